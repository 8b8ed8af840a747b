package dev.unreel.cli;

import dev.unreel.connector.FileListing;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.pipelines.files.Folders;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the files that a command's arguments name, each once, and warns of what it passes over. */
final class Inputs {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private final List<String> passedOver = new ArrayList<>();
  private final FileListing listing;

  Inputs(Consumer<String> warnings) {
    Consumer<String> told = warnings.andThen(passedOver::add);
    this.listing = new FileListing(other -> told.accept(other.message()));
  }

  /** The warnings so far, for a report. */
  List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /** The inputs in the order given; the matches of a glob are in the order of their names. */
  List<Input> named(List<String> patterns) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String pattern : patterns) {
      try {
        inputs.addAll(listing.add(pattern.equals("-") ? "/dev/stdin" : pattern));
      } catch (InvalidPathException e) {
        throw e;
      } catch (IllegalArgumentException e) {
        throw Folders.unreachable(pattern, e);
      }
    }
    Object output = standardOutput();
    for (Input input : inputs) {
      if (input instanceof LocalInput local) {
        check(input.name(), Path.of(local.absolutePath()), output);
      }
    }
    return inputs;
  }

  /** Refuses a file that cannot be read, or that standard output would add to. */
  static Path readable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder\n  hint    name a file");
    }
    check(file.toString(), file, standardOutput());
    return file;
  }

  /** What tells the file that standard output goes to from all others; null if it is no file. */
  private static @Nullable Object standardOutput() throws IOException {
    return Files.isRegularFile(STANDARD_OUTPUT)
        ? Files.readAttributes(STANDARD_OUTPUT, BasicFileAttributes.class).fileKey()
        : null;
  }

  private static void check(String name, Path file, @Nullable Object output) throws IOException {
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    if (output != null
        && output.equals(Files.readAttributes(file, BasicFileAttributes.class).fileKey())) {
      throw new FileAlreadyExistsException(
          name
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
  Input one(String pattern) throws IOException {
    List<Input> inputs = named(List.of(pattern));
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
}
