package dev.unreel.pipelines.format;

import dev.unreel.schemas.source.Names;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/** Avro container files. */
public final class AvroFormat implements FileFormat {
  @Override
  public String name() {
    return "avro";
  }

  @Override
  public List<String> codecs() {
    return Stream.of(AvroCodec.values()).map(codec -> Names.key(codec.name())).toList();
  }

  @Override
  public RecordWriter open(Schema schema, OutputStream out, String codec) {
    return new AvroFileWriter(schema, AvroCodec.valueOf(codec.toUpperCase(Locale.ROOT)), out);
  }
}
