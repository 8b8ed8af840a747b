package dev.unreel.pipelines.cli;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.output.Folders;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.jspecify.annotations.Nullable;

/** Finds the files that a command's arguments name. */
final class Inputs {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][-a-zA-Z0-9+.]*:/");

  private Inputs() {}

  /** The inputs in the order given; the matches of a glob are in the order of their names. */
  static List<Input> find(List<String> patterns) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String pattern : patterns) {
      Path path = Folders.asLocal(pattern.equals("-") ? "/dev/stdin" : pattern);
      if (Files.isDirectory(path)) {
        throw new IOException(
            pattern
                + " is a folder\n  hint    to read its files, give '"
                + path.resolve("*")
                + "'");
      }
      List<? extends Input> found =
          Files.exists(path, LinkOption.NOFOLLOW_LINKS)
              ? List.of(LocalInput.of(readable(path)))
              : SCHEME.matcher(path.toString()).lookingAt()
                  ? remoteMatches(pattern)
                  : localMatches(path);
      if (found.isEmpty()) {
        throw new FileNotFoundException(
            "no file matches " + pattern + "\n  hint    check the path, and its letter case");
      }
      inputs.addAll(found);
    }
    return inputs;
  }

  /** Refuses a file that cannot be read, or that standard output would add to. */
  static Path readable(Path file) throws IOException {
    check(file, Files.readAttributes(file, BasicFileAttributes.class), standardOutput());
    return file;
  }

  /** What tells the file that standard output goes to from all others; null if it is no file. */
  private static @Nullable Object standardOutput() throws IOException {
    return Files.isRegularFile(STANDARD_OUTPUT)
        ? Files.readAttributes(STANDARD_OUTPUT, BasicFileAttributes.class).fileKey()
        : null;
  }

  private static void check(Path file, BasicFileAttributes found, @Nullable Object output)
      throws IOException {
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    if (found.isDirectory()) {
      throw new IOException(file + " is a folder\n  hint    name a file");
    }
    if (output != null && output.equals(found.fileKey())) {
      throw new FileAlreadyExistsException(
          file
              + " is both an input and standard output\n  hint    send the output to another file");
    }
  }

  /** Refuses inputs that are all empty, whose output would pass for a finished job's. */
  static void requireData(List<Input> inputs) throws IOException {
    if (inputs.stream().allMatch(input -> input.size() == 0)) {
      throw empty(inputs);
    }
  }

  static IOException empty(List<Input> inputs) {
    return new IOException(
        inputs.get(0).name()
            + ": it is empty"
            + (inputs.size() > 1 ? ", as is every other input" : "")
            + "\n  hint    check that it was copied in full, or that the job which made it ended");
  }

  /** The one input that an argument names, unless it is empty. */
  static Input one(String pattern) throws IOException {
    List<Input> inputs = find(List.of(pattern));
    if (inputs.size() > 1) {
      throw new IOException(
          pattern + " matches " + inputs.size() + " files\n  hint    name one of them");
    }
    requireData(inputs);
    return inputs.get(0);
  }

  /** Refuses pipes, for something that reads each input more than once. */
  static void requireFiles(List<Input> inputs, String reader) throws IOException {
    for (Input input : inputs) {
      if (input.size() == Input.UNKNOWN_SIZE) {
        throw new IOException(
            "%s can be read only once, which is too little for %s\n  hint    save it as a file first"
                .formatted(input.name(), reader));
      }
    }
  }

  static long bytes(List<Input> inputs) {
    return inputs.stream().mapToLong(input -> Math.max(0, input.size())).sum();
  }

  private static List<LocalInput> localMatches(Path pattern) throws IOException {
    Map<String, BasicFileAttributes> matches;
    try {
      matches = Glob.match(pattern);
    } catch (PatternSyntaxException e) {
      throw new IOException(
          pattern
              + " is neither a file nor a glob: "
              + e.getDescription()
              + "\n  hint    check the path",
          e);
    }
    Object output = standardOutput();
    List<LocalInput> inputs = new ArrayList<>();
    for (Map.Entry<String, BasicFileAttributes> match : matches.entrySet()) {
      Path file = Path.of(match.getKey());
      check(file, match.getValue(), output);
      inputs.add(LocalInput.of(file, match.getValue()));
    }
    if (inputs.isEmpty()) {
      // A folder that may not be searched hides its files.
      Path above = pattern.getParent();
      while (above != null && !Files.exists(above)) {
        above = above.getParent();
      }
      if (above != null && Files.isDirectory(above)) {
        above.getFileSystem().provider().checkAccess(above, AccessMode.READ, AccessMode.EXECUTE);
      }
    }
    return inputs;
  }

  private static List<FileSystemInput> remoteMatches(String pattern) throws IOException {
    try {
      return FileSystems.match(pattern, EmptyMatchTreatment.ALLOW).metadata().stream()
          .map(FileSystemInput::of)
          .sorted(Comparator.comparing(FileSystemInput::name))
          .toList();
    } catch (IllegalArgumentException e) {
      throw Folders.unreachable(pattern, e);
    }
  }
}
