package dev.unreel.connector.scan;

import dev.unreel.connector.input.Input;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A run of an input's records, which is the same on every attempt.
 *
 * @param index its position among the input's ranges
 * @param start null for the start of the input
 * @param records how many records it has, rejects included, or {@link #ALL}
 * @param recordBits how many bits of the input those records take; 0 if they were not counted
 * @param bytes about how much of the input as stored it covers
 */
public record Range(
    Input input, int index, @Nullable Checkpoint start, long records, long recordBits, long bytes)
    implements Serializable {

  /** The count of a range that is a whole input, and was not measured. */
  public static final long ALL = Long.MAX_VALUE;

  public static Range whole(Input input) {
    return new Range(input, 0, null, ALL, 0, Math.max(0, input.size()));
  }

  /** Whether no planning pass saw the input, so that reading this range makes its ledger. */
  public boolean isWhole() {
    return records == ALL;
  }
}
