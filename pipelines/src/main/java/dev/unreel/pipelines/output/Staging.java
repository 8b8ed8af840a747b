package dev.unreel.pipelines.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * A hidden folder where a job makes its files. It lies beside their final places, so that a rename
 * puts each there whole.
 */
public final class Staging implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String HIDDEN = ".unreel-";

  private final ResourceId folder;

  private Staging(ResourceId folder) {
    this.folder = folder;
  }

  /** The one of this name, which every attempt at a job finds again. */
  static Staging named(ResourceId parent, String name) {
    return new Staging(Folders.subfolder(parent, HIDDEN + name));
  }

  /** One that no other job has. It is made when its first file is. */
  public static Staging fresh(ResourceId parent, String purpose) {
    return named(parent, purpose + "-" + UUID.randomUUID());
  }

  /** The {@link #fresh} ones of this purpose that hold what some job left. */
  public static List<Staging> leftIn(ResourceId parent, String purpose) throws IOException {
    return Folders.subfolders(parent, HIDDEN + purpose + "-").stream()
        .map(name -> new Staging(Folders.subfolder(parent, name)))
        .toList();
  }

  public ResourceId file(String name) {
    return Folders.file(folder, name);
  }

  /** A new name for a file. No two attempts share one. */
  public ResourceId temporary() {
    return file(UUID.randomUUID().toString());
  }

  /** A new file that holds this text and a line end. */
  public ResourceId stage(String text) throws IOException {
    ResourceId file = temporary();
    try (OutputStream out = Folders.create(file)) {
      out.write((text + "\n").getBytes(UTF_8));
    }
    return file;
  }

  /** Writes the file of this name, whole or not at all. */
  public void keep(String name, String text) throws IOException {
    FileSystems.rename(List.of(stage(text)), List.of(file(name)));
  }

  /** The names of the files that it holds. */
  public List<String> names() throws IOException {
    return Folders.list(folder).stream().map(file -> String.valueOf(file.getFilename())).toList();
  }

  public void remove() throws IOException {
    Folders.delete(Folders.list(folder));
    Folders.removeIfEmpty(folder);
  }
}
