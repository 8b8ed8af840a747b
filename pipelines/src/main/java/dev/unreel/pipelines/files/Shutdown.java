package dev.unreel.pipelines.files;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Lets a process end while its jobs are at work. Their threads run on until it is gone, so they
 * must be kept from making files after the tidying is done.
 */
public final class Shutdown {
  private static final int LONGEST_WAIT_SECONDS = 20;
  private static final ReadWriteLock FILES = new ReentrantReadWriteLock();
  private static final Set<Staging> DISPOSABLE = ConcurrentHashMap.newKeySet();

  /** While it is open, a shutdown waits, so that a change to files is not cut short. */
  public interface Delay extends AutoCloseable {
    @Override
    void close();
  }

  private Shutdown() {}

  /** Puts off {@link #begin}. Once that has happened, this never returns. */
  @SuppressWarnings("LockNotBeforeTry") // The caller's try holds it.
  public static Delay delay() {
    FILES.readLock().lock();
    return FILES.readLock()::unlock;
  }

  /**
   * Waits for any commit, stops other threads at the next file that they would make, rename or
   * delete, and removes the temporary files that no later job can use.
   */
  public static void begin() throws IOException {
    try {
      if (!FILES.writeLock().tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException("files were still being moved into place");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the wait for a commit was cut short", e);
    }
    for (Staging staging : DISPOSABLE) {
      staging.remove();
    }
  }

  static void disposeOf(Staging staging) {
    DISPOSABLE.add(staging);
  }
}
