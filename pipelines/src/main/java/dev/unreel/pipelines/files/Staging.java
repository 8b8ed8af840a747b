package dev.unreel.pipelines.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.error.RefusedException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder where a job makes its files. It lies beside their final places, so that a rename
 * puts each there whole. It is made with its first file, as are any folders above it.
 */
public final class Staging implements Serializable {
  static final String HIDDEN = ".unreel-";
  private static final long serialVersionUID = 1L;

  private final ResourceId folder;
  private final List<ResourceId> newParents;
  private transient @Nullable Closeable lock;

  private Staging(ResourceId parent, String name) {
    this.folder = Folders.subfolder(parent, name);
    this.newParents = Folders.missing(parent);
  }

  /** The staging folder of this name, which every attempt at a job finds again. */
  static Staging named(ResourceId parent, String name) {
    return new Staging(parent, HIDDEN + name);
  }

  /** A staging folder that no other job has. */
  public static Staging fresh(ResourceId parent, String purpose) {
    return named(parent, purpose + "-" + UUID.randomUUID());
  }

  /**
   * A fresh staging folder for one file, which also locks that file until it is removed. It
   * replaces any that a killed job left.
   *
   * @throws RefusedException if another job is making that file
   */
  public static Staging beside(ResourceId file) throws IOException {
    byte[] name = String.valueOf(file.getFilename()).getBytes(UTF_8);
    String hash = UUID.nameUUIDFromBytes(name).toString().substring(0, 8);
    ResourceId parent = file.getCurrentDirectory();
    Staging staging = fresh(parent, "write-" + hash).disposable();
    staging.lock = JobLock.take(parent, "lock-" + hash, file.toString());
    for (Staging left : leftIn(parent, "write-" + hash)) {
      left.remove();
    }
    return staging;
  }

  /**
   * The staging folders of this purpose that jobs have left. A link does not count, nor does a
   * folder that has neither a name from {@link #fresh} nor a job's state.
   */
  static List<Staging> leftIn(ResourceId parent, String purpose) throws IOException {
    String prefix = HIDDEN + purpose + "-";
    List<Staging> found = new ArrayList<>();
    for (String name : Folders.subfolders(parent, prefix)) {
      Staging left = new Staging(parent, name);
      boolean named = name.substring(prefix.length()).matches("\\p{XDigit}{8}-[-\\p{XDigit}]{27}");
      if (!Folders.isLink(left.folder) && (named || Folders.exists(left.file(OutputFolder.JOB)))) {
        found.add(left);
      }
    }
    return found;
  }

  boolean isSameAs(Staging other) {
    return folder.toString().equals(other.folder.toString());
  }

  /** Has it removed at a {@link Shutdown}, since no later job could use it. */
  public Staging disposable() {
    Shutdown.disposeOf(this);
    return this;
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

  /** A new file that holds these, end to end. */
  public ResourceId join(List<ResourceId> files) throws IOException {
    ResourceId joined = temporary();
    try (OutputStream out = Folders.create(joined)) {
      for (ResourceId file : files) {
        try (InputStream in = Folders.open(file)) {
          in.transferTo(out);
        }
      }
    }
    return joined;
  }

  /** Writes the file of this name, whole or not at all. */
  public void keep(String name, String text) throws IOException {
    Folders.rename(stage(text), file(name));
  }

  /** The names of the files that it holds. */
  public List<String> names() throws IOException {
    return Folders.list(folder).stream().map(file -> String.valueOf(file.getFilename())).toList();
  }

  /** Removes it, and any folders that were made for it and hold nothing else. */
  public void remove() throws IOException {
    try (Closeable unused = lock) {
      if (!Folders.isLink(folder)) {
        // Without its state, the job that had the folder can no longer commit or be resumed.
        Folders.delete(List.of(file(OutputFolder.JOB)));
        Folders.delete(Folders.list(folder));
        Folders.removeIfEmpty(folder);
      }
    }
    for (ResourceId parent : newParents) {
      Folders.removeIfEmpty(parent);
    }
  }
}
