package dev.unreel.pipelines.format;

import dev.unreel.pipelines.extra.Extras;
import dev.unreel.schemas.source.Names;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.avro.Schema;

/** A format of output files. */
public enum Format implements PartFormat {
  AVRO,
  PARQUET,
  JSONL,
  CSV;

  /** Whether it is text, which may go to standard output. */
  public boolean isText() {
    return this == JSONL || this == CSV;
  }

  @Override
  public String extension() {
    return Names.key(name());
  }

  @Override
  public RecordWriter open(Schema schema, OutputStream out) throws IOException {
    return switch (this) {
      case PARQUET -> Extras.load("parquet", FormatExtra.class).open(schema, out);
      case CSV -> new CsvWriter(schema, out);
      case AVRO -> AvroCodec.SNAPPY.open(schema, out);
      case JSONL -> new JsonLinesWriter(schema, out);
    };
  }
}
