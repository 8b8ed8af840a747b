package dev.unreel.transforms.decode;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.bits.Bits;

/** Follows the bits of a record that no field covers, and finds whether they hold data. */
final class UnreadBits {
  private static final long EACH_BYTE = 0x0101010101010101L;

  private final CharacterSet charset;
  private final int blank;

  /** How many there are so far. */
  long count;

  /**
   * The first that is in neither a blank nor a code of zero bits, or {@link DecodeState#ABSENT}.
   */
  long firstData;

  UnreadBits(CharacterSet charset) {
    this.charset = charset;
    this.blank = Math.max(0, charset.blank());
  }

  void reset() {
    count = 0;
    firstData = DecodeState.ABSENT;
  }

  /** Adds the bits between two positions of a record that begins at {@code start}. */
  void add(byte[] data, long start, long from, long to) {
    count += to - from;
    if (firstData == DecodeState.ABSENT) {
      firstData = findData(data, start, passUniformBytes(data, from, to), to);
    }
  }

  private long passUniformBytes(byte[] data, long from, long to) {
    if (charset.wordBits() != Byte.SIZE || from % Byte.SIZE != 0) {
      return from;
    }
    long at = from;
    for (; at + Long.SIZE <= to; at += Long.SIZE) {
      long eight = Bits.longAt(data, (int) (at / Byte.SIZE));
      if (eight != 0 && eight != blank * EACH_BYTE) {
        break;
      }
    }
    return at;
  }

  /** The first and last codes may be cut, and a word's spare bits go with the code before them. */
  private long findData(byte[] data, long start, long from, long to) {
    long index = charset.codesIn(from - start);
    index -= start + charset.offset(index) > from ? 1 : 0;
    for (long at = from; at < to; index++) {
      long codeStart = start + charset.offset(index);
      long codeEnd = start + charset.offset(index + 1);
      long end = Math.min(to, codeEnd);
      int bits = (int) (end - at);
      long padded = (long) blank << (codeEnd - codeStart - charset.bits());
      long found = Bits.get(data, at, bits);
      if (found != 0 && found != (padded >>> (codeEnd - end) & (-1L >>> -bits))) {
        return at;
      }
      at = end;
    }
    return DecodeState.ABSENT;
  }
}
