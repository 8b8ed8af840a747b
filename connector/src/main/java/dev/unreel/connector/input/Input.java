package dev.unreel.connector.input;

import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** A file that can be opened on any worker. */
public interface Input extends Serializable {
  /** The size of something that can be read only once, such as a pipe. */
  long UNKNOWN_SIZE = -1;

  /** The name that messages and rejects give. */
  String name();

  /** Its size as stored, or {@link #UNKNOWN_SIZE}. */
  long size();

  /** Opens it at its start. Only an input with a {@link SeekableByteChannel} is split. */
  ReadableByteChannel open() throws IOException;

  /** What it was when it was found; null unless it is one file that others could change. */
  default @Nullable FileVersion version() {
    return null;
  }

  /**
   * Checks that it is still what it was when it was found. A {@link ByteReader} does so when it is
   * closed, so all bytes that were read without failure are of one version.
   *
   * @throws ChangedInputException if it is not
   */
  default void requireUnchanged() throws IOException {}
}
