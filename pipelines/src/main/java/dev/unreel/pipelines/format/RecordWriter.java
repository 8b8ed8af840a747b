package dev.unreel.pipelines.format;

import dev.unreel.transforms.avro.AvroBuffer;
import java.io.Closeable;
import java.io.IOException;

/** Writes records, given as Avro binary, to one stream. Closing it closes the stream. */
public interface RecordWriter extends Closeable {
  /** Writes the one record that the buffer holds. */
  void write(AvroBuffer record) throws IOException;
}
