package dev.unreel.connector.input;

import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The forms of compression that are recognised. */
@SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
enum Compression {
  GZIP("1f8b08", ".gz"),
  BZIP2("425a683[1-9](314159265359|177245385090)", ".bz2"),
  ZSTD("28b52ffd|5.2a4d18", ".zst");

  /** Enough of a file to hold the first block of any of them. */
  private static final int SAMPLE_BYTES = 1 << 21;

  private static final int MAGIC_BYTES = 10;

  /**
   * Forms that are not decompressed, by their extensions. Their bytes must not pass for records.
   */
  private static final Map<String, String> FOREIGN =
      Map.of(".zip", "504b0304", ".xz", "fd377a585a00", ".7z", "377abcaf271c", ".z", "1f9d");

  private final Pattern magic;
  private final String extension;

  Compression(String magic, String extension) {
    this.magic = Pattern.compile(magic);
    this.extension = extension;
  }

  /** The form of a file that is at its start; null if it is plain, or may be an {@code archive}. */
  static @Nullable Compression of(ByteReader stored, boolean archive) throws IOException {
    String start = HexFormat.of().formatHex(stored.peek(MAGIC_BYTES));
    // The names of the archives that it lies in say nothing of it.
    String name =
        stored.name().substring(stored.name().lastIndexOf("!/") + 1).toLowerCase(Locale.ROOT);
    for (Compression form : values()) {
      if (form.magic.matcher(start).lookingAt()
          && form.isConfirmedBy(name, stored.peek(SAMPLE_BYTES))) {
        return form;
      }
    }
    if (!archive
        && FOREIGN.entrySet().stream()
            .anyMatch(f -> name.endsWith(f.getKey()) && start.startsWith(f.getValue()))) {
      throw new UnreelException(
          stored.name() + " is compressed in a form that cannot be read",
          name.endsWith(".zip")
              ? "unpack it first; or, to read a zip of legacy files, choose members with --member"
              : "unpack it first, or into a pipe; gzip, bzip2 and zstd are read as they are");
    }
    return null;
  }

  /** The plain bytes of the file that has this name. */
  InputStream open(String name, InputStream stored) throws IOException {
    try {
      return decompress(stored);
    } catch (IOException e) {
      throw damaged(name, e);
    }
  }

  static IOException damaged(String name, IOException cause) {
    return new UnreelException(
        Diagnostic.of(
            name + " is compressed, and is damaged or cut short: " + InputDamage.of(cause).reason(),
            "copy it again, or decompress what is left of it and read that"),
        cause);
  }

  /** Data may start with a magic number by chance: the name or a trial must bear it out. */
  private boolean isConfirmedBy(String name, byte[] sample) {
    if (name.contains(extension)) {
      return true;
    }
    try (InputStream trial = decompress(new ByteArrayInputStream(sample))) {
      trial.readNBytes(1 << 12);
      return true;
    } catch (IOException notCompressed) {
      return false;
    }
  }

  InputStream decompress(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in, 1 << 16);
    return switch (this) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(buffered)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(buffered, true);
      case ZSTD -> new ZstdCompressorInputStream(buffered);
    };
  }
}
