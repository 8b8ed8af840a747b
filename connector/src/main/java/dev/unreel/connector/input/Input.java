package dev.unreel.connector.input;

import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file, or a member of an archive, that can be opened on any worker. */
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

  /** Whether it lies in an archive. Damage then ends its data early, and does not fail the job. */
  default boolean isMember() {
    return false;
  }

  /** Whether it stands for an archive itself, which has bits to account for but no records. */
  default boolean isArchive() {
    return false;
  }

  /** What is wrong with a member's data; null if nothing is. To find out may take a whole pass. */
  default @Nullable InputDamage damage() throws IOException {
    return null;
  }

  /** The keys of the descriptor that are overridden for it, as in {@code Descriptor.with}. */
  default Map<String, String> settings() {
    return Map.of();
  }

  /** The reels of a set, or else this input alone. */
  default List<Input> reels() {
    return List.of(this);
  }
}
