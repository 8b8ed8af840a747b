package dev.unreel.pipelines.files;

import dev.unreel.connector.FileListing;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the files that a job's names and globs stand for, each once, and warns of the rest. */
public final class InputFinder {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
  private static final long SMALLEST_DEFAULT_SPLIT = 4L << 20;
  private static final long LARGEST_DEFAULT_SPLIT = 64L << 20;
  private static final int RANGES_WANTED = 32;

  private final List<String> passedOver = new ArrayList<>();
  private final FileListing listing;

  public InputFinder(Consumer<String> warnings) {
    Consumer<String> told = warnings.andThen(passedOver::add);
    this.listing = new FileListing(other -> told.accept(other.message()));
  }

  /** The warnings so far, for a report. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /**
   * The inputs in the order given; the matches of a glob are in the order of their names. The name
   * {@code -} is standard input.
   */
  public List<Input> named(List<String> patterns) throws IOException {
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

  /** The one input that a name or glob stands for, unless it is empty. */
  public Input one(String pattern) throws IOException {
    List<Input> inputs = named(List.of(pattern));
    if (inputs.size() > 1) {
      throw new UnreelException(
          pattern + " matches " + inputs.size() + " files", "name one of them");
    }
    requireData(inputs);
    return inputs.get(0);
  }

  /** Refuses a file that cannot be read, or that standard output would add to. */
  public static Path readable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new UnreelException(file + " is a folder", "name a file");
    }
    check(file.toString(), file, standardOutput());
    return file;
  }

  /** Refuses inputs that are all empty, whose output would pass for a finished job's. */
  public static void requireData(List<Input> inputs) throws IOException {
    if (inputs.stream().allMatch(input -> input.size() == 0)) {
      throw empty(inputs);
    }
  }

  public static IOException empty(List<Input> inputs) {
    return new UnreelException(
        inputs.get(0).name(),
        "it is empty" + (inputs.size() > 1 ? ", as is every other input" : ""),
        "check that it was copied in full, or that the job which made it ended");
  }

  /** Refuses pipes, for something that reads each input more than once. */
  public static void requireFiles(List<Input> inputs, String reader) throws IOException {
    for (Input input : inputs) {
      if (input.size() == Input.UNKNOWN_SIZE) {
        throw new UnreelException(
            input.name() + " can be read only once, which is too little for " + reader,
            "save it as a file first");
      }
    }
  }

  /** The same inputs, with each set of reels taken apart. */
  public static List<Input> reels(List<Input> inputs) {
    return inputs.stream().flatMap(input -> input.reels().stream()).toList();
  }

  /** The size of all inputs but pipes. */
  public static long bytes(List<Input> inputs) {
    return inputs.stream().mapToLong(input -> Math.max(0, input.size())).sum();
  }

  /**
   * The split size that the user chose. If that is 0, one that depends on the inputs alone, so that
   * every attempt at a job has the same ranges.
   */
  public static long splitBytes(long chosen, List<Input> inputs) {
    long even = bytes(inputs) / RANGES_WANTED;
    return chosen > 0
        ? chosen
        : Math.max(SMALLEST_DEFAULT_SPLIT, Math.min(LARGEST_DEFAULT_SPLIT, even));
  }

  /** The identity of the file that standard output goes to; null if it goes to no file. */
  private static @Nullable Object standardOutput() throws IOException {
    return Files.isRegularFile(STANDARD_OUTPUT)
        ? Files.readAttributes(STANDARD_OUTPUT, BasicFileAttributes.class).fileKey()
        : null;
  }

  private static void check(String name, Path file, @Nullable Object output) throws IOException {
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    if (output != null
        && output.equals(Files.readAttributes(file, BasicFileAttributes.class).fileKey())) {
      throw new RefusedException(
          name + " is both an input and standard output", "send the output to another file");
    }
  }
}
