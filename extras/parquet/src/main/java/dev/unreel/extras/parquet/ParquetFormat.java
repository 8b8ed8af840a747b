package dev.unreel.extras.parquet;

import dev.unreel.pipelines.format.FormatExtra;
import dev.unreel.pipelines.format.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.avro.Schema;

/** The provider of {@code --format parquet}. */
public final class ParquetFormat implements FormatExtra {
  @Override
  public RecordWriter open(Schema schema, OutputStream out) throws IOException {
    return new ParquetPart(schema, out);
  }
}
