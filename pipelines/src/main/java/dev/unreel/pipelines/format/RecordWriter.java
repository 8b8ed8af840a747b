package dev.unreel.pipelines.format;

import dev.unreel.schemas.api.Experimental;
import java.io.Closeable;
import java.io.IOException;

/** Writes records to one stream. Closing it closes the stream. */
@Experimental
public interface RecordWriter extends Closeable {
  /** Writes a record that is Avro binary at the start of an array, which the caller uses again. */
  void write(byte[] avro, int length) throws IOException;
}
