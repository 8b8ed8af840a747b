package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The start of an input whose container is to be found, and all else that bears on the question.
 *
 * @param in stands at the input's start, and must be left there
 * @param whole whether the bytes are all of the input
 * @param named the container whose extension the input has, if any
 */
public record ImageSample(
    ByteReader in,
    byte[] bytes,
    boolean whole,
    @Nullable ContainerProvider named,
    Leaning leaning,
    Predicate<Block> isLabel) {
  /** What the descriptor's framing says of a file that could be either a tape image or flat. */
  public enum Leaning {
    TAPE,
    NEITHER,
    FLAT
  }
}
