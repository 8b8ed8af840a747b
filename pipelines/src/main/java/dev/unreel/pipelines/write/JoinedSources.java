package dev.unreel.pipelines.write;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * Several sources, one after another.
 *
 * @param hasFiles whether each gives one file of the output
 */
public record JoinedSources(List<RecordSource> sources, boolean hasFiles) implements RecordSource {
  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
    for (int i = 0; i < sources.size(); i++) {
      if (hasFiles) {
        FileStart.Origin origin = new FileStart.Origin(i, 0, "");
        pieces.accept(writer -> writer.enter(origin));
      }
      sources.get(i).plan(splitBytes, pieces);
    }
  }
}
