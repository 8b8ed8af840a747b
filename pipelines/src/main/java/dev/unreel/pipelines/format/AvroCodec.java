package dev.unreel.pipelines.format;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.xerial.snappy.Snappy;

/** The ways in which the blocks of an Avro file are compressed, the default first. */
enum AvroCodec {
  SNAPPY("snappy"),
  NULL("null"),
  DEFLATE("deflate"),
  ZSTD("zstandard");

  /** What a file's header calls it. */
  final String avroName;

  AvroCodec(String avroName) {
    this.avroName = avroName;
  }

  /** A block as it is stored: {@code plain} itself, or else {@code scratch}, filled anew. */
  AvroBuffer compress(AvroBuffer plain, AvroBuffer scratch) throws IOException {
    scratch.setSize(0);
    return switch (this) {
      case NULL -> plain;
      case SNAPPY -> snappy(plain, scratch);
      case DEFLATE -> deflate(plain, scratch);
      case ZSTD -> zstd(plain, scratch);
    };
  }

  private static AvroBuffer snappy(AvroBuffer plain, AvroBuffer out) throws IOException {
    byte[] bytes = out.reserve(Snappy.maxCompressedLength(plain.size()) + Integer.BYTES);
    int size = Snappy.compress(plain.array(), 0, plain.size(), bytes, 0);
    CRC32 sum = new CRC32();
    sum.update(plain.array(), 0, plain.size());
    ByteBuffer.wrap(bytes).putInt(size, (int) sum.getValue());
    out.setSize(size + Integer.BYTES);
    return out;
  }

  private static AvroBuffer deflate(AvroBuffer plain, AvroBuffer out) {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    try {
      deflater.setInput(plain.array(), 0, plain.size());
      deflater.finish();
      while (!deflater.finished()) {
        byte[] bytes = out.reserve(1 << 12);
        out.setSize(out.size() + deflater.deflate(bytes, out.size(), bytes.length - out.size()));
      }
    } finally {
      deflater.end();
    }
    return out;
  }

  private static AvroBuffer zstd(AvroBuffer plain, AvroBuffer out) {
    byte[] bytes = out.reserve(Math.toIntExact(Zstd.compressBound(plain.size())));
    // Avro gives these blocks no checksum, but the frame may have its own.
    try (ZstdCompressCtx zstd = new ZstdCompressCtx().setChecksum(true)) {
      out.setSize(zstd.compressByteArray(bytes, 0, bytes.length, plain.array(), 0, plain.size()));
    }
    return out;
  }
}
