package dev.unreel.pipelines.files;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.RefusedException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.apache.beam.sdk.io.fs.ResourceId;

/** One file of output, which appears only when it is whole. */
@Experimental
public final class WholeFile {
  private static final Set<Path> DEVICES = Set.of(Path.of("/dev"), Path.of("/dev/fd"));

  /** Fills a stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Checks that a file may be written, as one must before {@link #write}.
   *
   * @throws RefusedException if it exists and may not be overwritten, or is one of the inputs
   */
  public static void claim(Path file, boolean overwrite, Collection<Path> inputs)
      throws IOException {
    ProtectedInputs originals = ProtectedInputs.of(List.of());
    inputs.forEach(originals::and);
    claim(file.toString(), overwrite, originals);
  }

  /** Gives back a file to be read, unless it is a folder or standard output would add to it. */
  public static Path readable(Path file) throws IOException {
    return InputFinder.readable(file);
  }

  /** Whether a name is that of a device or pipe, which is written to but never replaced. */
  public static boolean isStream(Path file) {
    Path parent = file.toAbsolutePath().normalize().getParent();
    return Files.exists(file)
        && !Files.isDirectory(file)
        && (!Files.isRegularFile(file) || (parent != null && DEVICES.contains(parent)));
  }

  /**
   * Checks that a file may be written.
   *
   * @throws RefusedException if that would replace an input, or any file without {@code overwrite}
   */
  @Internal
  public static void claim(String name, boolean overwrite, ProtectedInputs originals)
      throws IOException {
    if (Files.isDirectory(Folders.asLocal(name))) {
      throw new RefusedException(
          "'" + name + "' is a folder", "give the name of the file to write");
    }
    if (!Folders.exists(Folders.locate(name, false))) {
      return;
    }
    originals.requireNotAmong(name);
    if (!overwrite && !isStream(Folders.asLocal(name))) {
      throw new RefusedException(
          name + " exists", "give --overwrite to replace it, or choose another name");
    }
  }

  /** The file that output of this name replaces. A link stays, and leads to the new file. */
  @Internal
  public static ResourceId locate(String name) throws IOException {
    Path path = Folders.asLocal(name);
    boolean linked = Files.isSymbolicLink(path) && Files.exists(path);
    return Folders.locate(linked ? path.toRealPath().toString() : name, false);
  }

  /** Writes a file that has passed {@link #claim}. */
  public static void write(Path file, Content content) throws IOException {
    if (isStream(file)) {
      try (OutputStream out = Folders.create(Folders.locate(file.toString(), false))) {
        content.writeTo(out);
      }
      return;
    }
    ResourceId target = locate(file.toString());
    Staging staging = Staging.beside(target);
    try {
      ResourceId staged = staging.temporary();
      try (OutputStream out = Folders.create(staged)) {
        content.writeTo(out);
      }
      Folders.publish(staged, target);
    } finally {
      staging.remove();
    }
  }
}
