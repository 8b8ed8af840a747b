package dev.unreel.cli;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.beam.sdk.io.FileSystem;
import org.apache.beam.sdk.io.FileSystemRegistrar;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.CreateOptions;
import org.apache.beam.sdk.io.fs.MatchResult;
import org.apache.beam.sdk.io.fs.MoveOptions;
import org.apache.beam.sdk.io.fs.ResolveOptions;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.options.PipelineOptions;

/**
 * A file system that gives no more than Beam's contract promises, kept in local files. It has no
 * folders, an object appears when it is closed, and a missing one cannot be renamed or deleted.
 * {@code store://BUCKET/tmp/a} is {@code /tmp/a}, and the bucket says what goes wrong.
 */
public final class ObjectStore extends FileSystem<ObjectStore.Name> {
  private static final Pattern NAME = Pattern.compile("store://(\\w+)(/.*)");
  private static final AtomicInteger ROOM = new AtomicInteger();
  private static final AtomicReference<Watcher> WATCHER = new AtomicReference<>((verb, file) -> {});

  /** What goes wrong. */
  public enum Bucket {
    SOUND,
    /** Only so many objects fit as {@link #leaveRoomFor} says. */
    FULL,
    DENIED,
    /** Reading fails after the first kilobytes. */
    BROKEN,
    /** Opening an object never ends. */
    STUCK,
    /** Objects are stored compressed, so their sizes are too small and seeking goes astray. */
    TRANSCODED;

    public String name(Path file) {
      return "store://" + name() + file.toAbsolutePath();
    }
  }

  /** Found by Beam as a service. */
  public static final class Registrar implements FileSystemRegistrar {
    @Override
    public Iterable<FileSystem<?>> fromOptions(PipelineOptions options) {
      return List.of(new ObjectStore());
    }
  }

  record Name(Bucket bucket, String path) implements ResourceId {
    @Override
    public ResourceId resolve(String other, ResolveOptions options) {
      boolean folder = options == ResolveOptions.StandardResolveOptions.RESOLVE_DIRECTORY;
      return new Name(bucket, path + other + (folder && !other.endsWith("/") ? "/" : ""));
    }

    @Override
    public ResourceId getCurrentDirectory() {
      return new Name(bucket, path.substring(0, path.lastIndexOf('/') + 1));
    }

    @Override
    public String getScheme() {
      return "store";
    }

    @Override
    public String getFilename() {
      return file().getFileName().toString();
    }

    @Override
    public boolean isDirectory() {
      return path.endsWith("/");
    }

    @Override
    public String toString() {
      return "store://" + bucket + path;
    }

    Path file() {
      return Path.of(path);
    }

    Path existing() throws FileNotFoundException {
      if (!Files.isRegularFile(file())) {
        throw new FileNotFoundException(toString());
      }
      return file();
    }

    Path toMake() throws IOException {
      Files.createDirectories(file().getParent());
      return file();
    }
  }

  /** Hears of each request before it is served, and may do what another program would. */
  public interface Watcher {
    void before(String verb, Path file) throws IOException;
  }

  /** Tells a watcher of every request, until the result is closed. */
  public static Closeable watch(Watcher watcher) {
    Watcher earlier = WATCHER.getAndSet(watcher);
    return () -> WATCHER.set(earlier);
  }

  public static void leaveRoomFor(int objects) {
    ROOM.set(objects);
  }

  @Override
  protected List<MatchResult> match(List<String> specs) throws IOException {
    List<MatchResult> results = new ArrayList<>();
    for (String spec : specs) {
      Name name = matchNewResource(spec, false);
      WATCHER.get().before("match", name.file());
      PathMatcher glob = name.file().getFileSystem().getPathMatcher("glob:" + name.path());
      List<MatchResult.Metadata> found = new ArrayList<>();
      collect(new File(name.path().replaceFirst("[^/]*[*?\\[].*", "")), name.bucket(), glob, found);
      results.add(
          found.isEmpty() && !FileSystems.hasGlobWildcard(spec)
              ? MatchResult.create(MatchResult.Status.NOT_FOUND, new FileNotFoundException(spec))
              : MatchResult.create(MatchResult.Status.OK, found));
    }
    return results;
  }

  private static void collect(
      File file, Bucket bucket, PathMatcher glob, List<MatchResult.Metadata> found) {
    if (file.isFile() && glob.matches(file.toPath())) {
      found.add(
          MatchResult.Metadata.builder()
              .setResourceId(new Name(bucket, file.getPath()))
              .setSizeBytes(file.length() / (bucket == Bucket.TRANSCODED ? 2 : 1))
              .setLastModifiedMillis(file.lastModified())
              .setIsReadSeekEfficient(bucket != Bucket.TRANSCODED)
              .build());
    }
    for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      collect(inner, bucket, glob, found);
    }
  }

  @Override
  protected WritableByteChannel create(Name name, CreateOptions options) {
    return Channels.newChannel(
        new ByteArrayOutputStream() {
          @Override
          public void close() throws IOException {
            if (name.bucket() == Bucket.FULL && ROOM.getAndDecrement() <= 0) {
              throw new IOException("No space left on device");
            }
            Files.write(name.toMake(), toByteArray());
          }
        });
  }

  @Override
  protected ReadableByteChannel open(Name name) throws IOException {
    WATCHER.get().before("open", name.file());
    while (name.bucket() == Bucket.STUCK) {
      LockSupport.park();
    }
    return switch (name.bucket()) {
      case DENIED -> throw new AccessDeniedException(name.toString());
      case BROKEN -> Channels.newChannel(failing(Files.newInputStream(name.existing())));
      default -> Files.newByteChannel(name.existing());
    };
  }

  private static InputStream failing(InputStream sound) {
    return new FilterInputStream(sound) {
      private int reads;

      @Override
      public int read(byte[] target, int from, int count) throws IOException {
        if (reads++ > 0) {
          throw new IOException("Input/output error");
        }
        return in.read(target, from, count);
      }
    };
  }

  @Override
  protected void copy(List<Name> from, List<Name> to) throws IOException {
    for (int i = 0; i < from.size(); i++) {
      Files.copy(from.get(i).existing(), to.get(i).toMake(), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @Override
  protected void rename(List<Name> from, List<Name> to, MoveOptions... options) throws IOException {
    if (options.length > 0) {
      throw new UnsupportedOperationException();
    }
    for (int i = 0; i < from.size(); i++) {
      WATCHER.get().before("rename", from.get(i).file());
      Files.move(from.get(i).existing(), to.get(i).toMake(), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  protected void delete(Collection<Name> names) throws IOException {
    for (Name name : names) {
      WATCHER.get().before("delete", name.file());
      Files.delete(name.existing());
    }
  }

  @Override
  protected Name matchNewResource(String spec, boolean isDirectory) {
    Matcher parts = NAME.matcher(spec);
    if (!parts.matches() || (!isDirectory && spec.endsWith("/"))) {
      throw new IllegalArgumentException(spec);
    }
    String slash = isDirectory && !spec.endsWith("/") ? "/" : "";
    return new Name(Bucket.valueOf(parts.group(1)), parts.group(2) + slash);
  }

  @Override
  protected String getScheme() {
    return "store";
  }
}
