package dev.unreel.pipelines.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;

/** Keeps the encoded records of one piece, until the output is put together. */
interface SpoolWriter extends Closeable {
  /** How many bytes are written or read at once. */
  int BATCH_BYTES = 1 << 18;

  /** Where the records of a piece were kept. */
  sealed interface Spool extends Serializable permits UnframedRecords, BareRecords {}

  /** Keeps the bits that start an array. */
  void add(byte[] data, long bits, int kind) throws IOException;

  /** Its records, once it is closed. */
  Spool spool();
}
