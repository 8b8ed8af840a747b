package dev.unreel.pipelines.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;

/** Avro container files. */
public final class AvroFormat implements FileFormat {
  private static final int BLOCK_BYTES = 1 << 18;

  @Override
  public String name() {
    return "avro";
  }

  @Override
  public List<String> codecs() {
    return List.of("snappy", "null", "deflate", "zstd");
  }

  @Override
  public RecordWriter open(Schema schema, OutputStream out, String codec) throws IOException {
    DataFileWriter<Object> file = new DataFileWriter<>(new GenericDatumWriter<>());
    file.setCodec(compression(codec)).setSyncInterval(BLOCK_BYTES).create(schema, out);
    return new RecordWriter() {
      private int emptyRecords;

      @Override
      public void write(byte[] avro, int length) throws IOException {
        file.appendEncoded(ByteBuffer.wrap(avro, 0, length));
        // Records that take no bytes would never fill a block.
        if (length == 0 && ++emptyRecords % BLOCK_BYTES == 0) {
          file.sync();
        }
      }

      @Override
      public void close() throws IOException {
        try (out) {
          file.close();
        }
      }
    };
  }

  private static CodecFactory compression(String codec) {
    // Avro gives Zstandard blocks no checksum, but each frame may have its own.
    return codec.equals("zstd")
        ? CodecFactory.zstandardCodec(CodecFactory.DEFAULT_ZSTANDARD_LEVEL, /* useChecksum= */ true)
        : CodecFactory.fromString(codec);
  }
}
