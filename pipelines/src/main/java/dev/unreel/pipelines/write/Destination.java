package dev.unreel.pipelines.write;

import dev.unreel.connector.OutputCompression;
import dev.unreel.pipelines.files.FileClaim;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.files.Shutdown;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.files.WholeFile;
import dev.unreel.schemas.error.RefusedException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** Only the process that made the claim commits. */
  private final transient FileClaim claim;

  private volatile boolean committed;

  private Destination(String name, FileClaim claim, Staging staging) {
    this.name = name;
    this.numbered = claim.numbered();
    this.claim = claim;
    this.staging = staging;
  }

  /**
   * The output of this name, if it may be written. Its reels are {@code numbered}, as in {@code
   * tape-0001.aws}, if they have a size.
   *
   * @throws RefusedException if it would replace an input, or any file while {@code overwrite} is
   *     false
   */
  public static Destination claim(
      String name, boolean numbered, boolean overwrite, ProtectedInputs inputs) throws IOException {
    FileClaim claim = check(name, numbered, overwrite, inputs);
    return new Destination(name, claim, Staging.beside(WholeFile.locate(reel(name, numbered, 1))));
  }

  /** Claims a further file beside this one. Both are made in the same hidden folder. */
  public Destination sibling(String other, boolean overwrite, ProtectedInputs inputs)
      throws IOException {
    return new Destination(other, check(other, false, overwrite, inputs), staging);
  }

  private static FileClaim check(
      String name, boolean numbered, boolean overwrite, ProtectedInputs inputs) throws IOException {
    OutputCompression.of(name);
    Path path = Folders.asLocal(name);
    if (name.equals("-")
        || name.endsWith("/")
        || Files.isDirectory(path)
        || WholeFile.isStream(path)) {
      throw new RefusedException(
          "'" + name + "' is not a plain file",
          "give the output (-o) the name of the file to write");
    }
    FileClaim claim =
        new FileClaim(
            number -> reel(name, numbered, number), numbered, name + REJECTS, overwrite, inputs);
    claim.check();
    return claim;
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

  /** Puts staged files in place, as {@link FileClaim#commit} does, and gives its warnings. */
  public List<String> commit(List<ResourceId> reels, @Nullable ResourceId rejected)
      throws IOException {
    try (Shutdown.Delay unused = Shutdown.delay()) {
      List<String> warnings = claim.commit(reels, rejected);
      committed = !reels.isEmpty();
      return warnings;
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
}
