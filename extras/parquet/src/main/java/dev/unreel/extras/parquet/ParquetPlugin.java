package dev.unreel.extras.parquet;

import dev.unreel.pipelines.format.FileFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.avro.Schema;

/** Adds the file format {@code parquet}. */
public final class ParquetPlugin implements UnreelPlugin, FileFormat {
  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "parquet";
  }

  @Override
  public RecordWriter open(Schema schema, OutputStream out, String codec) throws IOException {
    return new ParquetWriter(schema, out);
  }
}
