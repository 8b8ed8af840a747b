package dev.unreel.pipelines.format;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.avro.Schema;

/** A format whose libraries are in an extra. */
public interface FormatExtra {
  RecordWriter open(Schema schema, OutputStream out) throws IOException;
}
