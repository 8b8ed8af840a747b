package dev.unreel.pipelines.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.avro.Schema;

/** How the parts of an output folder are written: a {@link Format}, or Avro with a given codec. */
public interface PartFormat extends Serializable {
  String extension();

  RecordWriter open(Schema schema, OutputStream out) throws IOException;
}
