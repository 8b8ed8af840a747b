package dev.unreel.pipelines.files;

import dev.unreel.schemas.error.RefusedException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second job away from a local output. The operating system frees the lock when its process
 * ends, so the file that a killed job leaves blocks nobody. An object store has no such lock, and
 * there it is the commit that refuses the second job.
 */
final class JobLock implements Closeable {
  private static final int MOST_TRIES = 100;

  /** Closing any channel of a file frees the process's lock on it, so none is opened twice. */
  private static final Set<Object> HELD = new HashSet<>();

  private final Path file;
  private final Object identity;
  private final FileChannel channel;
  private final List<ResourceId> newFolders;

  private JobLock(Path file, Object identity, FileChannel channel, List<ResourceId> newFolders) {
    this.file = file;
    this.identity = identity;
    this.channel = channel;
    this.newFolders = newFolders;
  }

  /**
   * Locks an output by a hidden file in this folder, which is made if need be.
   *
   * @throws RefusedException if a job that is still running has the lock
   */
  static Closeable take(ResourceId folder, String name, String output) throws IOException {
    if (!Folders.isLocal(folder)) {
      return () -> {};
    }
    List<ResourceId> newFolders = Folders.missing(folder);
    Path file = Path.of(Folders.file(folder, Staging.HIDDEN + name).toString());
    JobLock lock;
    try (Shutdown.Delay unused = Shutdown.delay()) {
      lock = tryLock(file, newFolders);
    } catch (IOException e) {
      throw new WriteFailure(folder.toString(), e);
    }
    if (lock == null) {
      throw new RefusedException(
          "another job is writing to " + output,
          "wait until it has ended, or choose another output");
    }
    return lock;
  }

  /**
   * A job that ends deletes its file. So a lock counts only if the name led to the same file before
   * and after it was taken. A try that has to create the file therefore never counts, and is
   * repeated.
   */
  private static @Nullable JobLock tryLock(Path file, List<ResourceId> newFolders)
      throws IOException {
    synchronized (HELD) {
      for (int tries = 0; tries < MOST_TRIES; tries++) {
        Folders.makeFolder(Objects.requireNonNull(file.getParent()));
        Object identity = identity(file);
        if (HELD.contains(identity)) {
          return null;
        }
        FileChannel channel =
            FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        if (identity != null && !acquire(channel)) {
          channel.close();
          return null;
        } else if (identity != null && identity.equals(identity(file))) {
          HELD.add(identity);
          return new JobLock(file, identity, channel, newFolders);
        }
        channel.close();
      }
      return null;
    }
  }

  private static boolean acquire(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException noLocksHere) {
      // Some network file systems have none, and are then as safe as an object store.
      return true;
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  /** Frees the lock, and removes any folders that were made for it and hold nothing. */
  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      if (!channel.isOpen()) {
        return;
      }
      HELD.remove(identity);
      try (channel) {
        Files.deleteIfExists(file);
      }
    }
    for (ResourceId folder : newFolders) {
      Folders.removeIfEmpty(folder);
    }
  }
}
