package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.Closeable;
import java.io.IOException;
import org.apache.avro.Schema;

/** The records of one part, as Avro binary of the schema that they were read with. */
public interface PartReader extends Closeable {
  /** Appends the next record; false at the end. */
  boolean next(AvroBuffer out) throws IOException;

  /** Opens a part in the format that its content shows. */
  static PartReader open(Input file, Schema schema) throws IOException {
    FileSample sample = FileSample.of(file, FileSample.START_BYTES, FileSample.Choices.NONE);
    return sample.format(JsonSource.NAME).openPart(file, schema);
  }
}
