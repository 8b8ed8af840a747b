package dev.unreel.pipelines.output;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.io.fs.MoveOptions;
import org.apache.beam.sdk.io.fs.ResolveOptions.StandardResolveOptions;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.util.MimeTypes;

/** Folders on Beam's file systems. A local one is listed, since its name may look like a glob. */
public final class Folders {
  private static final int BUFFER_BYTES = 1 << 16;

  private Folders() {}

  /** A buffered stream to a new file, whose folder is made if need be. */
  public static OutputStream create(ResourceId file) throws IOException {
    if (!isLocal(file)) {
      return new BufferedOutputStream(
          Channels.newOutputStream(FileSystems.create(file, MimeTypes.BINARY)), BUFFER_BYTES);
    }
    // Beam's local channel would cut every block into writes of 8 KB.
    Path path = Path.of(file.toString()).toAbsolutePath();
    Path parent = path.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return new BufferedOutputStream(Files.newOutputStream(path), BUFFER_BYTES);
  }

  /**
   * A stream that writes from this byte on, and leaves the rest of a local file as it is. A file
   * that is not local can only be made anew.
   */
  public static OutputStream createAt(ResourceId file, long position) throws IOException {
    if (!isLocal(file) && position == 0) {
      return create(file);
    }
    Path path = Path.of(file.toString());
    Files.createDirectories(path.getParent());
    return Channels.newOutputStream(
        FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
            .position(position));
  }

  /** A buffered stream of a file's bytes. */
  public static InputStream open(ResourceId file) throws IOException {
    return new BufferedInputStream(Channels.newInputStream(FileSystems.open(file)), BUFFER_BYTES);
  }

  static ResourceId file(ResourceId directory, String name) {
    return directory.resolve(name, StandardResolveOptions.RESOLVE_FILE);
  }

  static ResourceId subfolder(ResourceId directory, String name) {
    return directory.resolve(name, StandardResolveOptions.RESOLVE_DIRECTORY);
  }

  static List<ResourceId> list(ResourceId directory) throws IOException {
    if (isLocal(directory)) {
      String[] names = new File(directory.toString()).list();
      return Arrays.stream(names == null ? new String[0] : names)
          .map(name -> file(directory, name))
          .toList();
    }
    return match(directory + "*");
  }

  /** The folders in one whose names start so. An object store has only those that hold a file. */
  static List<String> subfolders(ResourceId directory, String prefix) throws IOException {
    if (isLocal(directory)) {
      File[] found =
          new File(directory.toString())
              .listFiles(file -> file.getName().startsWith(prefix) && file.isDirectory());
      return Arrays.stream(found == null ? new File[0] : found).map(File::getName).toList();
    }
    int start = directory.toString().length();
    return match(directory + prefix + "*/*").stream()
        .map(ResourceId::toString)
        .map(name -> name.substring(start, name.indexOf('/', start)))
        .distinct()
        .toList();
  }

  public static boolean exists(ResourceId file) throws IOException {
    return isLocal(file) ? new File(file.toString()).exists() : !match(file.toString()).isEmpty();
  }

  public static void delete(List<ResourceId> files) throws IOException {
    FileSystems.delete(files, MoveOptions.StandardMoveOptions.IGNORE_MISSING_FILES);
  }

  static void removeIfEmpty(ResourceId directory) throws IOException {
    if (isLocal(directory) && list(directory).isEmpty()) {
      Files.deleteIfExists(Path.of(directory.toString()));
    }
  }

  public static boolean isLocal(ResourceId resource) {
    return resource.getScheme().equals("file");
  }

  private static List<ResourceId> match(String pattern) throws IOException {
    return FileSystems.match(pattern, EmptyMatchTreatment.ALLOW).metadata().stream()
        .map(MatchResult.Metadata::resourceId)
        .toList();
  }
}
