package dev.unreel.pipelines.write;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Sources of which each gives one file of the output. */
public record SeparateFiles(List<Source> sources) implements Source {
  @Override
  public void plan(Consumer<Piece> pieces) throws IOException {
    for (int i = 0; i < sources.size(); i++) {
      FileStart.Origin origin = new FileStart.Origin(i, 0, "");
      pieces.accept(writer -> writer.enter(origin));
      sources.get(i).plan(pieces);
    }
  }

  @Override
  public boolean hasFiles() {
    return true;
  }
}
