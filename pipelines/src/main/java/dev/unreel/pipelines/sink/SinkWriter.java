package dev.unreel.pipelines.sink;

import java.io.IOException;
import java.io.Serializable;

/**
 * Writes the records that one range has for one table, on one thread. It ends with {@link
 * #complete}, or with {@link #abort} if anything fails before that has returned.
 */
public interface SinkWriter<R extends Serializable> {
  /** Writes a record that is Avro binary at the start of an array, which the caller uses again. */
  void write(byte[] avro, int length) throws IOException;

  /** Makes what it wrote durable, and gives what the commit needs to find it. */
  R complete() throws IOException;

  /** Frees what it holds, and removes what it wrote. */
  void abort() throws IOException;
}
