package dev.unreel.pipelines.write.source;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.xerial.snappy.Snappy;

/** The ways in which the blocks of an Avro file that is read may be compressed. */
enum BlockCodec {
  NULL,
  DEFLATE,
  SNAPPY,
  BZIP2,
  ZSTANDARD;

  /** In bytes, as stored or decompressed. */
  static final int LARGEST_BLOCK = 1 << 28;

  /**
   * The largest block that the heap allows. A buffer doubles as it grows, and holds both arrays for
   * a moment.
   */
  static final long ROOM = RecordMemory.MOST_BYTES / 3;

  private static final int STEP = 1 << 16;

  /** Snappy's longest copy is 64 bytes for an element of three. */
  private static final int SNAPPY_RATIO = 22;

  static BlockCodec named(String name, String file) throws IOException {
    for (BlockCodec codec : values()) {
      if (Names.key(codec.name()).equals(name)) {
        return codec;
      }
    }
    throw new UnreelException(
        "%s has the Avro codec '%s'".formatted(file, name),
        "write it with null, deflate, snappy, bzip2 or zstandard");
  }

  /** A block's records: {@code stored} itself, or else {@code spare}, filled anew. */
  AvroBuffer expand(AvroBuffer stored, AvroBuffer spare) throws IOException {
    spare.setSize(0);
    InputStream bytes = new ByteArrayInputStream(stored.array(), 0, stored.size());
    return switch (this) {
      case NULL -> stored;
      case DEFLATE -> inflate(bytes, spare);
      case SNAPPY -> snappy(stored.array(), stored.size() - Integer.BYTES, spare);
      case BZIP2 -> drain(new BZip2CompressorInputStream(bytes, true), spare);
      case ZSTANDARD -> drain(new ZstdInputStreamNoFinalizer(bytes), spare);
    };
  }

  private static AvroBuffer inflate(InputStream bytes, AvroBuffer out) throws IOException {
    Inflater raw = new Inflater(true);
    try {
      return drain(new InflaterInputStream(bytes, raw, 1 << 13), out);
    } finally {
      raw.end();
    }
  }

  /** The checksum of the plain bytes follows the {@code size} that are compressed. */
  private static AvroBuffer snappy(byte[] stored, int size, AvroBuffer out) throws IOException {
    int length = size < 1 ? -1 : Snappy.uncompressedLength(stored, 0, size);
    if (length < 0 || length > Math.min(LARGEST_BLOCK, (long) size * SNAPPY_RATIO)) {
      throw new IOException("it claims an impossible size");
    }
    requireRoom(length);
    out.setSize(Snappy.uncompress(stored, 0, size, out.reserve(length), 0));
    CRC32 sum = new CRC32();
    sum.update(out.array(), 0, out.size());
    if ((int) sum.getValue() != ByteBuffer.wrap(stored).getInt(size)) {
      throw new IOException("its checksum is wrong");
    }
    return out;
  }

  private static AvroBuffer drain(InputStream plain, AvroBuffer out) throws IOException {
    try (plain) {
      for (int count; (count = plain.read(out.reserve(STEP), out.size(), STEP)) >= 0; ) {
        out.setSize(out.size() + count);
        if (out.size() > LARGEST_BLOCK - STEP) {
          throw new IOException("it would take 256 MiB or more");
        }
        requireRoom(out.size());
      }
    }
    return out;
  }

  private static void requireRoom(long bytes) {
    if (bytes > ROOM) {
      throw new RecordMemory.TooLargeException();
    }
  }
}
