package dev.unreel.pipelines.transfer;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Consumer;

/** What the workers of a read job do. Each step may be repeated. */
interface RangeWork extends Serializable {
  /** Cuts a lot into pieces. */
  void plan(InputGroup lot, Consumer<Piece> out) throws IOException;

  /** Decodes ranges into temporary files. */
  Outcome.Decoded decode(Piece.Ranges piece) throws IOException;
}
