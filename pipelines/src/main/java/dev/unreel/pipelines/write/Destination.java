package dev.unreel.pipelines.write;

import dev.unreel.connector.OutputCompression;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.Originals;
import dev.unreel.pipelines.output.Shutdown;
import dev.unreel.pipelines.output.Staging;
import dev.unreel.pipelines.output.WholeFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.Compression;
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
  private volatile boolean committed;

  private Destination(String name, boolean numbered, Staging staging) {
    this.name = name;
    this.numbered = numbered;
    this.staging = staging;
  }

  /**
   * The output of this name, if it may be written. Its reels are {@code numbered}, as in {@code
   * tape-0001.aws}, if they have a size.
   *
   * @throws FileAlreadyExistsException if it would replace an original, or anything without leave
   */
  public static Destination claim(
      String name, boolean numbered, boolean overwrite, Originals originals) throws IOException {
    check(name, numbered, overwrite, originals);
    return new Destination(
        name, numbered, Staging.beside(WholeFile.locate(reel(name, numbered, 1))));
  }

  /** Claims a further file in the same folder, which shares the hidden one. */
  public Destination sibling(String other, boolean overwrite, Originals originals)
      throws IOException {
    check(other, false, overwrite, originals);
    return new Destination(other, false, staging);
  }

  private static void check(String name, boolean numbered, boolean overwrite, Originals originals)
      throws IOException {
    OutputCompression.of(name);
    Path path = Folders.asLocal(name);
    if (name.equals("-")
        || name.endsWith("/")
        || Files.isDirectory(path)
        || WholeFile.isStream(path)) {
      throw new FileAlreadyExistsException(
          "'" + name + "' is not a plain file\n  hint    give -o the name of the file to write");
    }
    for (String earlier : earlier(name, numbered)) {
      WholeFile.claim(earlier, overwrite, originals);
    }
  }

  /** The output's name as it was given. */
  public String name() {
    return name;
  }

  /** The name of a reel, from 1. */
  String reel(int number) {
    return reel(name, numbered, number);
  }

  /** The name of the file of rejects. */
  public String rejects() {
    return name + REJECTS;
  }

  /** Makes a staged file, and compresses what is written to it if the output's name says so. */
  OutputStream create(ResourceId staged) throws IOException {
    OutputStream out = Folders.create(staged);
    return !isCompressed()
        ? out
        : new BufferedOutputStream(
            Channels.newOutputStream(
                OutputCompression.of(name).writeCompressed(Channels.newChannel(out))));
  }

  /** A staged file of plain bytes, or a copy that is compressed as the output's name says. */
  public ResourceId compress(ResourceId plain) throws IOException {
    if (!isCompressed()) {
      return plain;
    }
    ResourceId copy = staging.temporary();
    try (InputStream in = Folders.open(plain);
        OutputStream out = create(copy)) {
      in.transferTo(out);
    }
    return copy;
  }

  private boolean isCompressed() {
    return OutputCompression.of(name) != Compression.UNCOMPRESSED;
  }

  /** Where its files are made. */
  public Staging staging() {
    return staging;
  }

  /**
   * Puts staged files in place of any earlier output. The first reel appears last. If there is
   * none, the earlier reels stay.
   */
  public void commit(List<ResourceId> reels, @Nullable ResourceId rejected) throws IOException {
    List<String> earlier = earlier(name, numbered);
    for (int number = 1; number <= reels.size(); number++) {
      if (!earlier.contains(reel(number)) && Folders.exists(WholeFile.locate(reel(number)))) {
        throw new FileAlreadyExistsException(
            reel(number)
                + " exists, and is no reel of an earlier output"
                + "\n  hint    move it away, or choose another name");
      }
    }
    List<ResourceId> stale = new ArrayList<>();
    for (String file : earlier) {
      // A rename replaces a lone file in one step.
      if (!file.equals(name) && (!reels.isEmpty() || file.equals(rejects()))) {
        stale.add(Folders.locate(file, false));
      }
    }
    try (Shutdown.Delay unused = Shutdown.delay()) {
      Folders.delete(stale);
      if (rejected != null) {
        Folders.rename(rejected, WholeFile.locate(rejects()));
      }
      for (int number = reels.size(); number > 0; number--) {
        Folders.rename(reels.get(number - 1), WholeFile.locate(reel(number)));
      }
      committed = !reels.isEmpty();
    }
  }

  /** Whether this process has put the output in place. */
  public boolean isCommitted() {
    return committed;
  }

  private static String reel(String name, boolean numbered, int number) {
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

  private static List<String> earlier(String name, boolean numbered) throws IOException {
    List<String> found = new ArrayList<>();
    for (int number = 1;
        (numbered || number == 1) && exists(reel(name, numbered, number));
        number++) {
      found.add(reel(name, numbered, number));
    }
    if (exists(name + REJECTS)) {
      found.add(name + REJECTS);
    }
    return found;
  }

  private static boolean exists(String file) throws IOException {
    return Folders.exists(Folders.locate(file, false));
  }
}
