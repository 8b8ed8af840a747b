package dev.unreel.pipelines.write;

import dev.unreel.transforms.encode.adapt.FieldMap;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;

/** Where the records of a {@link WriteJob} come from. Its methods run on workers. */
public interface RecordSource extends Serializable {
  /** Cuts it into pieces of about this many bytes, in order, and alike on every attempt. */
  void plan(long splitBytes, Consumer<Piece> pieces) throws IOException;

  /** Whether its pieces may say where files of the output start. */
  default boolean hasFiles() {
    return false;
  }

  /** Where the target's fields are found in the records. */
  default FieldMap map() {
    return FieldMap.BY_NAME;
  }

  /** A run of records. */
  interface Piece extends Serializable {
    long UNCOUNTED = -1;

    /** Gives each record to the writer, in order. */
    void encode(PieceWriter writer) throws IOException;

    /** How many records it gives if none is rejected or filtered out, or {@link #UNCOUNTED}. */
    default long mostRecords() {
      return UNCOUNTED;
    }
  }

  /** A piece that knows how many records it gives. */
  record Counted(long mostRecords, Piece piece) implements Piece {
    @Override
    public void encode(PieceWriter writer) throws IOException {
      piece.encode(writer);
    }
  }
}
