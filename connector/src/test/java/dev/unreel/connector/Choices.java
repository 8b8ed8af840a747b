package dev.unreel.connector;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** A fuzzer's bytes, taken as a series of choices. Once they are used up, every choice is 0. */
public final class Choices {
  private static final int LONGEST = 1 << 14;

  private final ByteBuffer bytes;

  public Choices(byte[] data) {
    bytes = ByteBuffer.wrap(data);
  }

  public boolean remain() {
    return bytes.hasRemaining();
  }

  /** A number from 0 that is less than {@code bound}. */
  public int below(int bound) {
    int number = 0;
    for (int reach = 1; reach < bound; reach <<= Byte.SIZE) {
      number = number << Byte.SIZE | (remain() ? bytes.get() & 0xFF : 0);
    }
    return number % bound;
  }

  public <T> T of(List<T> options) {
    return options.get(below(options.size()));
  }

  /** Up to {@code most} bytes, as they stand. */
  public byte[] bytes(int most) {
    byte[] taken = new byte[Math.min(below(most + 1), bytes.remaining())];
    bytes.get(taken);
    return taken;
  }

  /** A copy of an image, with every remaining choice spent on damage. */
  public byte[] damage(byte[] sound) {
    byte[] image = sound;
    while (remain() && image.length < LONGEST) {
      int at = below(image.length + 1);
      image =
          switch (below(6)) {
            case 0 -> splice(image, at, below(256), new byte[0]);
            case 1 -> splice(image, at, 0, bytes(255));
            case 2 -> overwrite(image, at, bytes(7));
            case 3 -> overwrite(image, at, filled(below(256), below(256)));
            case 4 -> splice(image, at, 0, Arrays.copyOfRange(image, at, at + below(256)));
            default -> splice(image, at, image.length, bytes(255));
          };
    }
    return image;
  }

  private static byte[] filled(int length, int value) {
    byte[] run = new byte[length];
    Arrays.fill(run, (byte) value);
    return run;
  }

  private static byte[] overwrite(byte[] image, int at, byte[] patch) {
    return splice(image, at, patch.length, patch);
  }

  private static byte[] splice(byte[] image, int at, int lost, byte[] added) {
    int kept = Math.max(0, image.length - at - lost);
    return ByteBuffer.allocate(at + added.length + kept)
        .put(image, 0, at)
        .put(added)
        .put(image, image.length - kept, kept)
        .array();
  }
}
