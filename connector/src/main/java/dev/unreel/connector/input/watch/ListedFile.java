package dev.unreel.connector.input.watch;

import dev.unreel.connector.input.FileVersion;
import dev.unreel.connector.input.Input;
import java.io.Serializable;

/**
 * A file as one listing showed it.
 *
 * @param size {@link Input#UNKNOWN_SIZE} for a link or folder that could not be followed
 * @param modified in milliseconds since 1970; 0 if the file system does not say
 */
public record ListedFile(String name, long size, long modified) implements Serializable {
  public static ListedFile of(Input file) {
    FileVersion version = file.version();
    return version == null
        ? unreachable(file.name())
        : new ListedFile(file.name(), version.size(), version.modified());
  }

  public static ListedFile unreachable(String name) {
    return new ListedFile(name, Input.UNKNOWN_SIZE, 0);
  }

  boolean wasReached() {
    return size != Input.UNKNOWN_SIZE;
  }
}
