package dev.unreel.connector.label;

import dev.unreel.transforms.bits.Bits;

/** Writes the blocks of a Multics standard tape, as the format's description has them. */
final class MulticsImage {
  static final long LABEL = 0600000000000L;
  static final long END = 0500000000000L;
  static final long REPEAT = 0000014000000L;

  private MulticsImage() {}

  /** A block whose data is these words, and which ends {@code soFar} words into the tape. */
  static byte[] block(int room, long flags, int serial, int soFar, long... data) {
    return writtenAt(1, room, flags, serial, soFar, data);
  }

  /** A label that can be booted: eight words of instructions, and then a shorter block. */
  static byte[] bootLabel() {
    byte[] bytes = new byte[1040 * 9 / 2];
    for (int i = 0; i < 8; i++) {
      Bits.put(bytes, i * 36L, 36, i % 2 == 0 ? 04235000L : 0330710000L);
    }
    System.arraycopy(block(1016, LABEL, 0, 0), 0, bytes, 36, bytes.length - 36);
    return bytes;
  }

  /** A block with this first word of its unique identifier. */
  static byte[] writtenAt(long time, int room, long flags, int serial, int soFar, long... data) {
    long[] words = new long[room + 16];
    long[] header = {
      0670314355245L,
      time,
      serial,
      (long) serial << 18,
      data.length * 36L << 18 | room * 36L,
      flags,
      0,
      0512556146073L
    };
    long[] trailer = {
      0107463422532L, time, serial, soFar * 36L, 0777777777777L, 0, serial, 0265221631704L
    };
    System.arraycopy(header, 0, words, 0, 8);
    System.arraycopy(data, 0, words, 8, data.length);
    System.arraycopy(trailer, 0, words, room + 8, 8);
    long sum = 0;
    long carry = 0;
    for (int i = 0; i < 16; i++) {
      if (i != 6) {
        sum += carry + (i < 8 ? header[i] : trailer[i - 8]);
        carry = sum / (1L << 36);
        sum = sum % (1L << 35) * 2 + sum / (1L << 35) % 2;
      }
    }
    words[6] = sum + carry;
    byte[] bytes = new byte[words.length * 9 / 2];
    for (int i = 0; i < words.length; i++) {
      Bits.put(bytes, i * 36L, 36, words[i]);
    }
    return bytes;
  }
}
