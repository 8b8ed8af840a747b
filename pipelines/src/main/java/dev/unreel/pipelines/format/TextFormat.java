package dev.unreel.pipelines.format;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.avro.Schema;

/** A format of lines of text, which has no codecs. */
public record TextFormat(String name, Opener opener) implements FileFormat {
  public static final TextFormat JSON_LINES = new TextFormat("jsonl", JsonLinesWriter::new);
  public static final TextFormat CSV = new TextFormat("csv", CsvWriter::new);

  interface Opener {
    RecordWriter open(Schema schema, OutputStream out) throws IOException;
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public RecordWriter open(Schema schema, OutputStream out, String codec) throws IOException {
    return opener.open(schema, out);
  }
}
