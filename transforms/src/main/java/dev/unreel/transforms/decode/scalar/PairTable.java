package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.specialize.InstanceCache;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Translates a field's codes to ASCII, two to a look-up and eight to a step. Any other character
 * becomes a byte with its high bit set.
 *
 * @param size the bits of a code
 * @param length how many codes the field has
 */
@SuppressWarnings("ArrayRecordComponent") // Equal tables are one array.
record PairTable(char[] pairs, int size, int length) {
  /** Building a table takes longer than a small file does, so each is kept. */
  private static final InstanceCache<ByteBuffer, char[]> TABLES = new InstanceCache<>(32);

  static boolean suits(TextType type) {
    return type.length() > 0 && type.charset().bits() <= 9 && !type.charset().hasSpareBits();
  }

  static PairTable of(TextType type) {
    CharacterSet charset = type.charset();
    byte[] ascii = Arrays.copyOf(TextReader.ascii(charset), 1 << charset.bits());
    char[] pairs = TABLES.get(ByteBuffer.wrap(ascii), unused -> pairs(ascii));
    return new PairTable(pairs, charset.bits(), type.length());
  }

  /** For two codes side by side, their characters with the first in the low byte. */
  private static char[] pairs(byte[] ascii) {
    char[] pairs = new char[ascii.length * ascii.length];
    for (int first = 0; first < ascii.length; first++) {
      if (first > 0 && ascii[first] == ascii[first - 1]) {
        System.arraycopy(
            pairs, (first - 1) * ascii.length, pairs, first * ascii.length, ascii.length);
      } else {
        fillRow(pairs, first * ascii.length, ascii[first] & 0xFF, ascii);
      }
    }
    return pairs;
  }

  private static void fillRow(char[] pairs, int row, int first, byte[] ascii) {
    for (int second = 0; second < ascii.length; second++) {
      pairs[row + second] = (char) (first | ascii[second] << 8);
    }
  }

  /** The eight characters of a step, the first in the lowest byte. */
  long translate(byte[] data, long at, int step) {
    if (size == 8 && (at & 7) == 0) {
      long codes = Long.reverseBytes(AvroBytes.eightAt(data, (int) (at >>> 3) + step * 8));
      return four(codes >>> 32) | four(codes) << 32;
    }
    long start = at + step * 8L * size;
    return four(Bits.get(data, start, 4 * size))
        | four(Bits.get(data, start + 4L * size, 4 * size)) << 32;
  }

  /** The characters of the last four codes. */
  private long four(long codes) {
    int mask = pairs.length - 1;
    return pairs[(int) (codes >>> (2 * size)) & mask] | (long) pairs[(int) codes & mask] << 16;
  }
}
