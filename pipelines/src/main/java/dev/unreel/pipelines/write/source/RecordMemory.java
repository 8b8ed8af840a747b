package dev.unreel.pipelines.write.source;

import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.util.concurrent.Semaphore;

/**
 * Estimates the memory that one record takes while it is read as objects, so that a record that is
 * too large is named before the heap runs out. Only one thread at a time may hold a large record.
 * An instance serves one thread.
 */
final class RecordMemory implements AutoCloseable {
  /** What one record may take. The rest of the heap is for its bits, and for other threads. */
  static final long MOST_BYTES = Math.min(1L << 32, Runtime.getRuntime().maxMemory() / 5 * 3);

  static final String HINT = "allow more memory, as in JAVA_OPTS=-Xmx4g";

  /** A number or a string, less its characters, with its places in two lists. */
  static final int VALUE_BYTES = 56;

  /** The two maps that hold a group, as it is read and as it is matched. */
  static final int GROUP_BYTES = 320;

  /** A member's entries in those two maps. */
  static final int MEMBER_BYTES = 120;

  private static final long LARGE_BYTES = MOST_BYTES / 64;
  private static final Semaphore TURN = new Semaphore(1);

  private long used;

  /** A record has outgrown the memory. */
  static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException() {
      super("it is too large for the memory");
    }

    /** The error that stops a job, for the record at this place. */
    IOException at(String place) {
      return new UnreelException(place, String.valueOf(getMessage()), HINT);
    }
  }

  /** Adds to the record's size; throws {@link TooLargeException} if that is too much. */
  void take(long bytes) {
    if (!isLarge() && used + bytes > LARGE_BYTES) {
      TURN.acquireUninterruptibly();
    }
    used += bytes;
    if (used > MOST_BYTES) {
      throw new TooLargeException();
    }
  }

  /** Whether there may be no room for a copy of the record. */
  boolean isLarge() {
    return used > LARGE_BYTES;
  }

  /** Ends the record, so that the next one starts at nothing. */
  @Override
  public void close() {
    if (isLarge()) {
      TURN.release();
    }
    used = 0;
  }
}
