package dev.unreel.connector;

import dev.unreel.connector.input.Input;
import java.nio.channels.ReadableByteChannel;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** An input that is in memory, and can be split. */
public record HeldInput(String name, byte[] bytes) implements Input {
  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public ReadableByteChannel open() {
    return new SeekableInMemoryByteChannel(bytes);
  }
}
