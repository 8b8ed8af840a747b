package dev.unreel.pipelines.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.beam.sdk.io.fs.ResourceId;

/** One file of output, which appears only when it is whole. */
public final class WholeFile {
  private static final Set<Path> DEVICES = Set.of(Path.of("/dev"), Path.of("/dev/fd"));

  /** Fills a stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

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
   * @throws FileAlreadyExistsException if that would replace an original, or anything without leave
   */
  public static void claim(String name, boolean overwrite, ProtectedInputs originals)
      throws IOException {
    if (Files.isDirectory(Folders.asLocal(name))) {
      throw new FileAlreadyExistsException(
          "'" + name + "' is a folder\n  hint    give the name of the file to write");
    }
    if (!Folders.exists(Folders.locate(name, false))) {
      return;
    }
    originals.spare(name);
    if (!overwrite && !isStream(Folders.asLocal(name))) {
      throw new FileAlreadyExistsException(
          name + " exists\n  hint    give --overwrite to replace it, or choose another name");
    }
  }

  /** The file that output of this name replaces. A link stays, and leads to the new file. */
  public static ResourceId locate(String name) throws IOException {
    Path path = Folders.asLocal(name);
    boolean linked = Files.isSymbolicLink(path) && Files.exists(path);
    return Folders.locate(linked ? path.toRealPath().toString() : name, false);
  }

  /** Writes a file that has been claimed. */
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
