package dev.unreel.schemas.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads a descriptor's files and remembers them, so that the descriptor can be resolved again on a
 * worker that cannot see them.
 */
@Internal
public final class Sources implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<String, byte[]> files;

  /** False in a deserialised copy, which must resolve just as the original did. */
  private final transient boolean readsDisk;

  public Sources() {
    this(Map.of(), true);
  }

  private Sources(Map<String, byte[]> files, boolean readsDisk) {
    this.files = new TreeMap<>(files);
    this.readsDisk = readsDisk;
  }

  /** Sources that have these {@link #contents} and no others. */
  public static Sources of(Map<String, String> contents) {
    Map<String, byte[]> files = new TreeMap<>();
    contents.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.ISO_8859_1)));
    return new Sources(files, false);
  }

  /** The files that were read, with one character for each byte. */
  public Map<String, String> contents() {
    Map<String, String> contents = new TreeMap<>();
    files.forEach((name, b) -> contents.put(name, new String(b, StandardCharsets.ISO_8859_1)));
    return contents;
  }

  /** A copy that may read further files without changing this one. */
  public Sources copy() {
    return new Sources(files, true);
  }

  /** The names of the files that were read. */
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  /** A SHA-256, in hexadecimal, of the files' contents and of some further texts. */
  public String digest(List<String> more) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    Stream.concat(files.values().stream(), more.stream().map(text -> text.getBytes(UTF_8)))
        .forEach(
            bytes -> {
              digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
              digest.update(bytes);
            });
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Supplies a file's text in place of the disk. */
  public void add(String name, String text) {
    files.put(name, text.getBytes(UTF_8));
  }

  /** The file of this name; {@code blamed} is the place that asked for it. */
  public SourceText read(String name, Location blamed) {
    return load(name, blamed)
        .orElseThrow(
            () ->
                new DescriptorException(
                    blamed,
                    "there is no file " + name,
                    "check the path; one inside a descriptor starts from the descriptor's folder"));
  }

  /** The file that {@code from} imports by a path relative to its own folder. */
  public SourceText imported(String path, Location from) {
    return read(beside(path, from), from);
  }

  /** As {@link #imported}, but empty if there is no such file, or if it is a folder. */
  public Optional<SourceText> find(String path, Location from) {
    String name = beside(path, from);
    return readsDisk && Files.isDirectory(Path.of(name)) ? Optional.empty() : load(name, from);
  }

  private static String beside(String path, Location from) {
    try {
      return Path.of(from.file()).resolveSibling(path).normalize().toString();
    } catch (InvalidPathException e) {
      throw new DescriptorException(from, "this is not a path: " + e.getReason(), "correct it");
    }
  }

  private Optional<SourceText> load(String name, Location blamed) {
    if (!files.containsKey(name) && readsDisk && Files.exists(Path.of(name))) {
      try (InputStream in = Files.newInputStream(Path.of(name))) {
        files.put(name, SourceText.bytes(in));
      } catch (IOException e) {
        throw new DescriptorException(
            blamed, "cannot read " + name, "check that it is a file and that you may read it");
      }
    }
    return Optional.ofNullable(files.get(name))
        .map(bytes -> filled(SourceText.decode(name, bytes)));
  }

  /** A failed transfer leaves an empty file, and to include that would shift every later field. */
  private static SourceText filled(SourceText file) {
    if (file.text().isBlank()) {
      throw new DescriptorException(
          file.line(0),
          "the file is empty",
          "copy it again; if it is meant to declare nothing, put a comment in it");
    }
    return file;
  }
}
