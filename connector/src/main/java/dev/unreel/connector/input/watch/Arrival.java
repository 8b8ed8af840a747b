package dev.unreel.connector.input.watch;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A file that has settled.
 *
 * @param number its position among the arrivals of one watch
 * @param changed whether its name arrived before, so that it is not to be read
 */
public record Arrival(int number, ListedFile file, boolean changed) implements Serializable {
  /** Why it is not to be read; null if it is. */
  public @Nullable String objection() {
    if (!file.wasReached()) {
      return "it is a link that leads to nothing, or a folder that may not be looked into";
    }
    return changed
        ? "it changed after it arrived, and is not read again; deliver new records under a new name"
        : null;
  }
}
