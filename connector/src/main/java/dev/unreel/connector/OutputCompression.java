package dev.unreel.connector;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.util.Locale;
import org.apache.beam.sdk.io.Compression;

/** Chooses how a file that is written is compressed, by the end of its name. */
@Internal
public final class OutputCompression {
  private OutputCompression() {}

  /**
   * The compression that a name promises.
   *
   * @throws DescriptorException if it promises one that cannot be written
   */
  public static Compression of(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case ".gz", ".gzip" -> Compression.GZIP;
      case ".bz2" -> Compression.BZIP2;
      case ".zst", ".zstd" -> Compression.ZSTD;
      case ".zip", ".xz", ".7z", ".lz4", ".lzo", ".snappy", ".deflate" ->
          throw new DescriptorException(
              new Location(fileName, 0),
              "the name says that it is compressed, but " + extension + " cannot be written",
              "end it in .gz, .bz2 or .zst, or leave it plain");
      default -> Compression.UNCOMPRESSED;
    };
  }
}
