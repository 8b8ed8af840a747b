package dev.unreel.pipelines.write;

import dev.unreel.transforms.encode.adapt.FieldMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A source in one piece. Where each file has kinds of its own, a record cannot be encoded until the
 * files before it have been counted.
 */
record WholeSource(RecordSource source) implements RecordSource {
  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) throws IOException {
    List<Piece> all = new ArrayList<>();
    source.plan(splitBytes, all::add);
    if (!all.isEmpty()) {
      pieces.accept(new Joined(all));
    }
  }

  @Override
  public FieldMap map() {
    return source.map();
  }

  private record Joined(List<Piece> pieces) implements Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      for (Piece piece : pieces) {
        piece.encode(writer);
      }
    }
  }
}
