package dev.unreel.connector;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.watch.Sighting;
import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.MatchResult;

/**
 * A file of one of Beam's file systems.
 *
 * @param modified milliseconds since 1970, as a match found them; else 0
 */
@Internal
public record FileSystemInput(String name, long size, long modified) implements Input {
  public FileSystemInput(String name, long size) {
    this(name, size, 0);
  }

  /** The file that a match found. One that is slow to seek in is read as a stream. */
  public static FileSystemInput of(MatchResult.Metadata file) {
    return new FileSystemInput(
        file.resourceId().toString(),
        file.isReadSeekEfficient() ? file.sizeBytes() : UNKNOWN_SIZE,
        file.lastModifiedMillis());
  }

  /** The file as a watch saw it. */
  public static FileSystemInput of(Sighting file) throws IOException {
    return new FileSystemInput(
        file.name(), canSeekIn(file) ? file.size() : UNKNOWN_SIZE, file.modified());
  }

  /** A sighting does not keep this. If the file has gone, its reader will say so. */
  static boolean canSeekIn(Sighting file) throws IOException {
    return FileSystems.match(file.name(), EmptyMatchTreatment.ALLOW).metadata().stream()
        .allMatch(MatchResult.Metadata::isReadSeekEfficient);
  }

  /** A file's size and time of modification, as a match found them. */
  static Sighting sighting(MatchResult.Metadata file) {
    return new Sighting(file.resourceId().toString(), file.sizeBytes(), file.lastModifiedMillis());
  }

  /** A file's size and time of modification now. */
  public static Sighting sighting(String name) throws IOException {
    return sighting(FileSystems.matchSingleFileSpec(name));
  }

  @Override
  public ReadableByteChannel open() throws IOException {
    return FileSystems.open(FileSystems.matchNewResource(name, false));
  }
}
