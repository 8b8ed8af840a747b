package dev.unreel.connector.input;

import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What tells one content of a file from another, without reading it.
 *
 * @param size as stored
 * @param modified in milliseconds since 1970; 0 if the file system does not say
 * @param stamp what a copy cannot preserve, as it can the size and time: the time of a local file's
 *     last change of status, or an object's checksum; empty if there is none
 */
public record FileVersion(long size, long modified, String stamp) implements Serializable {
  /**
   * Checks that the file of this name is still this version.
   *
   * @param now null if the file has gone
   */
  public void requireSame(String name, @Nullable FileVersion now) throws IOException {
    String difference = now == null ? "it was moved or deleted" : differenceFrom(now);
    if (difference != null) {
      throw new ChangedInputException(name, difference);
    }
  }

  /** How a later version differs, in words; null if it does not. */
  public @Nullable String differenceFrom(FileVersion now) {
    if (size != now.size) {
      return String.format(Locale.ROOT, "its size went from %,d to %,d bytes", size, now.size);
    }
    if (!isSameTime(now.modified)) {
      return "it has another time of modification";
    }
    return stamp.isEmpty() || now.stamp.isEmpty() || stamp.equals(now.stamp)
        ? null
        : "it was replaced or rewritten, or its links or permissions were changed";
  }

  /** Some stores give milliseconds in a listing, but whole seconds for a single object. */
  private boolean isSameTime(long other) {
    return modified == other || modified == other / 1000 * 1000 || other == modified / 1000 * 1000;
  }
}
