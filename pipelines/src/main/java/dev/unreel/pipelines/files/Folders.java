package dev.unreel.pipelines.files;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.unreel.connector.input.Glob;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.error.UnreelException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.CharConversionException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.io.fs.MoveOptions.StandardMoveOptions;
import org.apache.beam.sdk.io.fs.ResolveOptions.StandardResolveOptions;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.util.MimeTypes;

/**
 * Files and folders on Beam's file systems. Local ones are handled directly: Beam looks for a
 * missing file by taking its name as a glob, and would delete or rename whatever that matched.
 */
public final class Folders {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String LOCAL = "file://";
  private static final Pattern STAGED =
      Pattern.compile("/" + Pattern.quote(Staging.HIDDEN) + "[^/]*/[^/]*$");

  private Folders() {}

  /** The file or folder that a user named, in a form that serves on any worker. */
  public static ResourceId locate(String name, boolean isFolder) throws IOException {
    if (name.startsWith(LOCAL) || !name.contains("://")) {
      return FileSystems.matchNewResource(asLocal(name).toAbsolutePath().toString(), isFolder);
    }
    if (Glob.isGlob(name)) {
      throw new UnreelException(
          name + " would be taken for a glob", "choose a name without * ? [ or {");
    }
    try {
      return FileSystems.matchNewResource(name, isFolder);
    } catch (IllegalArgumentException e) {
      throw unreachable(name, e);
    }
  }

  /** A name as a local path. The name of a file on another file system gives a path to nothing. */
  public static Path asLocal(String name) {
    return Path.of(name.startsWith(LOCAL) ? name.substring(LOCAL.length()) : name);
  }

  /** The error for a name that Beam's file systems refuse. */
  public static IOException unreachable(String name, IllegalArgumentException cause) {
    return new UnreelException(
        Diagnostic.at(
            name,
            String.valueOf(cause.getMessage()),
            "check its spelling; gs:// comes with UNREEL_EXTRAS=dataflow"),
        cause);
  }

  /** A buffered stream to a new file, whose folder is made if need be. */
  public static OutputStream create(ResourceId file) throws IOException {
    try (Shutdown.Delay unused = Shutdown.delay()) {
      // Beam's local channel would cut every block into writes of 8 KB.
      OutputStream out =
          isLocal(file)
              ? Files.newOutputStream(withFolder(file))
              : Channels.newOutputStream(FileSystems.create(file, MimeTypes.BINARY));
      return new BufferedOutputStream(WriteFailure.naming(place(file), out), BUFFER_BYTES);
    } catch (IOException e) {
      throw new WriteFailure(place(file), e);
    }
  }

  /**
   * A stream that writes from this byte on, and leaves the rest of a local file as it is. A file
   * that is not local can only be made anew.
   */
  public static OutputStream createAt(ResourceId file, long position) throws IOException {
    if (!isLocal(file) && position == 0) {
      return create(file);
    }
    try (Shutdown.Delay unused = Shutdown.delay()) {
      FileChannel channel =
          FileChannel.open(withFolder(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      return WriteFailure.naming(place(file), Channels.newOutputStream(channel.position(position)));
    } catch (IOException e) {
      throw new WriteFailure(place(file), e);
    }
  }

  /** A buffered stream of a file's bytes. */
  public static InputStream open(ResourceId file) throws IOException {
    return new BufferedInputStream(Channels.newInputStream(FileSystems.open(file)), BUFFER_BYTES);
  }

  /** The content of a small file. */
  public static byte[] read(ResourceId file) throws IOException {
    try (InputStream in = open(file)) {
      return in.readAllBytes();
    }
  }

  /** The content of a file that should be JSON; a missing node if it is not there, or is not. */
  public static JsonNode json(ResourceId file) throws IOException {
    if (isLocal(file) ? !Files.isRegularFile(path(file)) : !exists(file)) {
      return MissingNode.getInstance();
    }
    try (InputStream in = open(file)) {
      return new ObjectMapper().readTree(in);
    } catch (JacksonException | CharConversionException notJson) {
      return MissingNode.getInstance();
    }
  }

  /** Whether a name is taken, if only by a link to nothing. */
  public static boolean exists(ResourceId file) throws IOException {
    return isLocal(file)
        ? Files.exists(path(file), LinkOption.NOFOLLOW_LINKS)
        : !match(file.toString()).isEmpty();
  }

  /** The size of a file that must exist. */
  public static long size(ResourceId file) throws IOException {
    return isLocal(file)
        ? Files.size(path(file))
        : FileSystems.matchSingleFileSpec(file.toString()).sizeBytes();
  }

  /** Renames a file, in place of any that has the new name. */
  public static void rename(ResourceId from, ResourceId to) throws IOException {
    try (Shutdown.Delay unused = Shutdown.delay()) {
      if (isLocal(from)) {
        Files.move(path(from), withFolder(to), StandardCopyOption.ATOMIC_MOVE);
      } else {
        FileSystems.rename(List.of(from), List.of(to));
      }
    } catch (IOException e) {
      throw new WriteFailure(place(to), e);
    }
  }

  /** Renames a file, and sees that both its content and its new name outlast a power cut. */
  public static void publish(ResourceId from, ResourceId to) throws IOException {
    flush(from);
    rename(from, to);
    flush(to.getCurrentDirectory());
  }

  /**
   * Forces a local file, or the names in a folder, to the disk. An object store does not need this.
   */
  public static void flush(ResourceId resource) throws IOException {
    try {
      if (isLocal(resource)) {
        flush(path(resource));
      }
    } catch (NoSuchFileException movedByAnotherAttempt) {
      // That attempt has flushed it. If the file was lost instead, the next step that needs it
      // fails.
    } catch (IOException e) {
      throw new WriteFailure(place(resource), e);
    }
  }

  private static void flush(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // A folder may take files but not be opened, and some file systems cannot flush one.
      boolean impossible =
          e instanceof AccessDeniedException
              || String.valueOf(e.getMessage()).matches("(?i).*(invalid argument|not supported).*");
      if (!impossible || !Files.isDirectory(path)) {
        throw e;
      }
    }
  }

  /** Renames files, but passes over any that another attempt has renamed or renames meanwhile. */
  static void renameRest(List<ResourceId> from, List<ResourceId> to) throws IOException {
    if (!from.isEmpty() && !isLocal(from.get(0))) {
      FileSystems.rename(from, to, StandardMoveOptions.IGNORE_MISSING_FILES);
      return;
    }
    for (int i = 0; i < from.size(); i++) {
      try {
        if (exists(from.get(i))) {
          rename(from.get(i), to.get(i));
        }
      } catch (WriteFailure e) {
        if (exists(from.get(i))) {
          throw e;
        }
      }
    }
  }

  /** Deletes those of some files that exist. All are on one file system. */
  public static void delete(List<ResourceId> files) throws IOException {
    try (Shutdown.Delay unused = Shutdown.delay()) {
      if (!files.isEmpty() && !isLocal(files.get(0))) {
        FileSystems.delete(files, StandardMoveOptions.IGNORE_MISSING_FILES);
        return;
      }
      for (ResourceId file : files) {
        if (Files.isDirectory(path(file.getCurrentDirectory()))) {
          Files.deleteIfExists(path(file));
        }
      }
    } catch (FileSystemException e) {
      throw new WriteFailure(String.valueOf(e.getFile()), e);
    }
  }

  static ResourceId file(ResourceId directory, String name) {
    return directory.resolve(step(name), StandardResolveOptions.RESOLVE_FILE);
  }

  public static ResourceId subfolder(ResourceId directory, String name) {
    return directory.resolve(step(name), StandardResolveOptions.RESOLVE_DIRECTORY);
  }

  /** Whether a name is one step of a path, and so stays inside the folder that it is put in. */
  public static boolean isStep(String name) {
    return !name.matches("\\.{0,2}") && name.indexOf('/') < 0 && name.indexOf('\0') < 0;
  }

  private static String step(String name) {
    if (!isStep(name)) {
      throw new IllegalArgumentException("'" + name + "' cannot name a file in a folder");
    }
    return name;
  }

  static List<ResourceId> list(ResourceId directory) throws IOException {
    if (isLocal(directory)) {
      String[] names = path(directory).toFile().list();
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
          path(directory)
              .toFile()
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

  /** This folder and those above it, from the inside out, as far as they have yet to be made. */
  static List<ResourceId> missing(ResourceId directory) {
    List<ResourceId> missing = new ArrayList<>();
    for (Path path = isLocal(directory) ? path(directory) : null;
        path != null && !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
        path = path.getParent()) {
      missing.add(FileSystems.matchNewResource(path.toString(), true));
    }
    return missing;
  }

  static void removeIfEmpty(ResourceId directory) throws IOException {
    if (isLocal(directory) && Files.isDirectory(path(directory), LinkOption.NOFOLLOW_LINKS)) {
      try {
        Files.deleteIfExists(path(directory));
      } catch (DirectoryNotEmptyException inUse) {
        // What it holds is not this job's.
      }
    }
  }

  /** Whether something other than a folder has this name. */
  static boolean isTaken(ResourceId directory) {
    return isLocal(directory)
        && Files.exists(path(directory), LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(path(directory));
  }

  static boolean isLink(ResourceId resource) {
    return isLocal(resource) && Files.isSymbolicLink(path(resource));
  }

  public static boolean isLocal(ResourceId resource) {
    return resource.getScheme().equals("file");
  }

  /** What to call a file in a message. A temporary one is known by the folder that it is for. */
  private static String place(ResourceId file) {
    return STAGED.matcher(file.toString()).replaceFirst("/");
  }

  private static Path path(ResourceId local) {
    return Path.of(local.toString());
  }

  private static Path withFolder(ResourceId file) throws IOException {
    makeFolder(path(file.getCurrentDirectory()));
    return path(file);
  }

  /** Makes a local folder and any above it, with their names on the disk. */
  static void makeFolder(Path folder) throws IOException {
    Path above = folder.getParent();
    if (above != null && !Files.isDirectory(folder)) {
      makeFolder(above);
      Files.createDirectories(folder);
      flush(above);
    }
  }

  private static List<ResourceId> match(String pattern) throws IOException {
    return FileSystems.match(pattern, EmptyMatchTreatment.ALLOW).metadata().stream()
        .map(MatchResult.Metadata::resourceId)
        .toList();
  }
}
