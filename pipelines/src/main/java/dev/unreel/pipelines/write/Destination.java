package dev.unreel.pipelines.write;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.Staging;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * The output of a {@link WriteJob}: one file or numbered reels, and a file of rejects beside it.
 * All are made in a hidden folder there, and renamed once they are whole.
 */
public final class Destination implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String REJECTS = ".rejects.jsonl";
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(\\.[a-z0-9]{1,4})?(\\.(gz|bz2|zst))?$");

  private final String name;
  private final boolean numbered;
  private final Staging staging;

  private Destination(String name, boolean numbered) {
    this.name = name;
    this.numbered = numbered;
    this.staging = Staging.fresh(file(name).getCurrentDirectory(), "write");
  }

  /**
   * The output of this name, if it may be written. Its reels are {@code numbered}, as in {@code
   * tape-0001.aws}, if they have a size.
   *
   * @throws FileAlreadyExistsException if it would replace an input, or anything without leave
   */
  public static Destination claim(
      String name, boolean numbered, boolean overwrite, List<Input> inputs) throws IOException {
    if (name.isEmpty()
        || name.equals("-")
        || name.endsWith("/")
        || (!isRemote(name)
            && Files.exists(Path.of(name))
            && !Files.isRegularFile(Path.of(name)))) {
      throw new FileAlreadyExistsException(
          "'" + name + "' is not a plain file\n  hint    give -o the name of the file to write");
    }
    Destination destination = new Destination(name, numbered);
    for (String earlier : destination.earlier()) {
      for (Input input : inputs) {
        if (isSame(earlier, input.name())) {
          throw new FileAlreadyExistsException(
              earlier + " is also an input\n  hint    write to another file");
        }
      }
      if (!overwrite) {
        throw new FileAlreadyExistsException(
            earlier + " exists\n  hint    give --overwrite to replace it, or choose another name");
      }
    }
    return destination;
  }

  /** The output's name as it was given. */
  public String name() {
    return name;
  }

  /** The name of a reel, from 1. */
  public String reel(int number) {
    Matcher extension = EXTENSION.matcher(name);
    return numbered && extension.find()
        ? String.format(
            Locale.ROOT,
            "%s-%04d%s",
            name.substring(0, extension.start()),
            number,
            extension.group())
        : name;
  }

  /** The name of the file of rejects. */
  public String rejects() {
    return name + REJECTS;
  }

  /** Where its files are made. */
  public Staging staging() {
    return staging;
  }

  /** Puts staged files in place of any earlier output. The first reel appears last. */
  public void commit(List<ResourceId> reels, @Nullable ResourceId rejected) throws IOException {
    List<String> stale = new ArrayList<>(earlier());
    if (!numbered) {
      // The rename replaces it in one step.
      stale.remove(name);
    }
    Folders.delete(stale.stream().map(Destination::file).toList());
    if (rejected != null) {
      FileSystems.rename(List.of(rejected), List.of(file(rejects())));
    }
    for (int number = reels.size(); number > 0; number--) {
      FileSystems.rename(List.of(reels.get(number - 1)), List.of(file(reel(number))));
    }
  }

  private List<String> earlier() throws IOException {
    List<String> found = new ArrayList<>();
    for (int number = 1;
        (numbered || number == 1) && Folders.exists(file(reel(number)));
        number++) {
      found.add(reel(number));
    }
    if (Folders.exists(file(rejects()))) {
      found.add(rejects());
    }
    return found;
  }

  private static boolean isSame(String one, String other) throws IOException {
    return (isRemote(one) || isRemote(other))
        ? one.equals(other)
        : Files.isSameFile(Path.of(one), Path.of(other));
  }

  private static boolean isRemote(String file) {
    return file.contains("://");
  }

  private static ResourceId file(String file) {
    return FileSystems.matchNewResource(
        isRemote(file) ? file : Path.of(file).toAbsolutePath().toString(), false);
  }
}
