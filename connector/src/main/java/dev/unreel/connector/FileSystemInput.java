package dev.unreel.connector;

import dev.unreel.connector.input.FileVersion;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.jspecify.annotations.Nullable;

/** A file of one of Beam's file systems. */
@Internal
public record FileSystemInput(String name, long size, @Nullable FileVersion version)
    implements Input {
  /** A file that the job itself made, and that nothing else will change. */
  public FileSystemInput(String name, long size) {
    this(name, size, null);
  }

  /** The file that a match found. One that is slow to seek in is read as a stream. */
  public static FileSystemInput of(MatchResult.Metadata file) {
    // Some stores put a checksum in quotes, but not in every kind of answer.
    String checksum = Objects.requireNonNullElse(file.checksum(), "").replace("\"", "");
    return new FileSystemInput(
        file.resourceId().toString(),
        file.isReadSeekEfficient() ? file.sizeBytes() : UNKNOWN_SIZE,
        new FileVersion(file.sizeBytes(), file.lastModifiedMillis(), checksum));
  }

  /** The file as a listing saw it. If it has changed or gone since, its reader will say so. */
  public static Input of(ListedFile file) throws IOException {
    Path path = LocalInput.path(file.name());
    Input now = path != null ? LocalInput.of(path) : lookUp(file.name());
    FileVersion present = now == null ? null : now.version();
    FileVersion seen =
        new FileVersion(
            file.size(),
            // Beam's usual coder of a match drops its time.
            file.modified() == 0 && present != null ? present.modified() : file.modified(),
            present == null ? "" : present.stamp());
    if (path != null) {
      return new LocalInput(file.name(), path.toAbsolutePath().toString(), seen);
    }
    boolean seeks = now == null || now.size() != UNKNOWN_SIZE;
    return new FileSystemInput(file.name(), seeks ? file.size() : UNKNOWN_SIZE, seen);
  }

  private static @Nullable Input lookUp(String name) throws IOException {
    MatchResult.Metadata found = ObjectNames.lookUp(name);
    return found == null ? null : of(found);
  }

  @Override
  public ReadableByteChannel open() throws IOException {
    return FileSystems.open(FileSystems.matchNewResource(name, false));
  }

  @Override
  public void requireUnchanged() throws IOException {
    if (version != null) {
      Input now = lookUp(name);
      version.requireSame(name, now == null ? null : now.version());
    }
  }
}
