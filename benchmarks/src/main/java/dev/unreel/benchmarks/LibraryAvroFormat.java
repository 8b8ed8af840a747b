package dev.unreel.benchmarks;

import dev.unreel.pipelines.format.FileFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;

/** Uncompressed Avro files by Avro's own writer, with blocks of the size that ours have. */
public final class LibraryAvroFormat implements UnreelPlugin, FileFormat {
  static final String NAME = "library.avro";

  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public RecordWriter open(Schema schema, OutputStream out, String codec) throws IOException {
    DataFileWriter<Object> file = new DataFileWriter<>(new GenericDatumWriter<>());
    file.setSyncInterval(1 << 18).create(schema, out);
    return new RecordWriter() {
      @Override
      public void write(byte[] avro, int length) throws IOException {
        file.appendEncoded(ByteBuffer.wrap(avro, 0, length));
      }

      @Override
      public void close() throws IOException {
        file.close();
      }
    };
  }
}
