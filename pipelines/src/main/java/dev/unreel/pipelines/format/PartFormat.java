package dev.unreel.pipelines.format;

import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.avro.Schema;

/**
 * A chosen {@link FileFormat} and codec, as the names that travel to a worker.
 *
 * @param extension the name of the format
 * @param codec empty for the format's default
 */
public record PartFormat(String extension, String codec) implements Serializable {
  public static final PartFormat AVRO = new PartFormat("avro", "");
  public static final PartFormat JSONL = new PartFormat("jsonl", "");

  /** The format and codec that a user named, in any letter case. */
  public static PartFormat of(String name, String codec) throws RefusedException {
    FileFormat format = provider(name);
    if (!codec.isEmpty() && !format.codecs().contains(Names.key(codec))) {
      throw new RefusedException(
          "the format " + format.name() + " has no codec '" + codec + "'",
          format.codecs().isEmpty()
              ? "leave the codec out"
              : "choose one of " + String.join(", ", format.codecs()));
    }
    return new PartFormat(format.name(), Names.key(codec));
  }

  public boolean isText() throws RefusedException {
    return provider(extension).isText();
  }

  public RecordWriter open(Schema schema, OutputStream out) throws IOException {
    FileFormat format = provider(extension);
    boolean chosen = !codec.isEmpty() || format.codecs().isEmpty();
    return format.open(schema, out, chosen ? codec : format.codecs().get(0));
  }

  private static FileFormat provider(String name) throws RefusedException {
    Providers<FileFormat> all = Providers.of(FileFormat.class);
    String more = all.named("parquet").isEmpty() ? "; parquet comes in the jar unreel-parquet" : "";
    return all.named(name)
        .orElseThrow(
            () ->
                new RefusedException(
                    "there is no format '" + name + "'",
                    "choose one of " + String.join(", ", all.names()) + more));
  }
}
