package dev.unreel.connector.limit;

import dev.unreel.connector.input.Input;
import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An input of some bytes, then others again and again, then some more. It takes no memory. */
record Repeated(String name, byte[] head, byte[] body, int times, byte[] tail) implements Input {
  static Repeated of(String name, byte[] head, byte[] body, int times) {
    return new Repeated(name, head, body, times, new byte[0]);
  }

  @Override
  public long size() {
    return head.length + (long) body.length * times + tail.length;
  }

  @Override
  public ReadableByteChannel open() {
    List<ByteArrayInputStream> pieces =
        IntStream.rangeClosed(0, times + 1)
            .mapToObj(i -> new ByteArrayInputStream(i == 0 ? head : i > times ? tail : body))
            .toList();
    return Channels.newChannel(new SequenceInputStream(Collections.enumeration(pieces)));
  }
}
