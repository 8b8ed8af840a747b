package dev.unreel.connector.input;

import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Several reels that are read as one input, in this order.
 *
 * @param warnings what the user should know of how they were put in order
 */
public record ReelSet(List<Input> reels, List<String> warnings) implements Input {
  @Override
  public String name() {
    return reels.stream().map(Input::name).collect(Collectors.joining(" + "));
  }

  @Override
  public long size() {
    return reels.stream().anyMatch(reel -> reel.size() == UNKNOWN_SIZE)
        ? UNKNOWN_SIZE
        : reels.stream().mapToLong(Input::size).sum();
  }

  @Override
  public void requireUnchanged() throws IOException {
    for (Input reel : reels) {
      reel.requireUnchanged();
    }
  }

  /** Opens the first reel. */
  @Override
  public ReadableByteChannel open() throws IOException {
    return reels.get(0).open();
  }
}
