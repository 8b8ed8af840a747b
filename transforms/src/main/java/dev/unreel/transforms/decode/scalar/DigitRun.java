package dev.unreel.transforms.decode.scalar;

import dev.unreel.transforms.bits.Bits;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Some bytes of a packed or zoned number, whose digits are checked and added up all at once in a
 * long. A zoned digit is a packed byte whose high half must be its zone, and weighs ten, not 100.
 *
 * @param weight ten to the number of digits
 * @param base what a byte weighs
 */
record DigitRun(
    int offset,
    int bits,
    int padding,
    boolean nineBit,
    long fixedMask,
    long fixedBits,
    long digitMask,
    int digitShift,
    long weight,
    long base) {
  private static final long EIGHTS = 0x8888888888888888L;

  /**
   * The run from bit {@code from} of a field to the end of a byte at {@code to}. The field may
   * start after the one, and end before the other.
   */
  static DigitRun of(DecimalPlan.Shape shape, int from, int to) {
    int offset = Math.max(0, from);
    int end = Math.min(to, shape.bits());
    boolean nineBit = shape.byteBits() == 9;
    long digitMask = mask(shape.digits(), offset, end, to);
    return new DigitRun(
        offset,
        end - offset,
        to - end,
        nineBit,
        mask(shape.fixed(), offset, end, to),
        mask(shape.ones(), offset, end, to),
        digitMask,
        Long.numberOfTrailingZeros(nineBit ? squeezed(digitMask) : digitMask),
        BigInteger.TEN.pow(Long.bitCount(digitMask) / 4).longValueExact(),
        shape.zoned() ? 10 : 100);
  }

  private static long mask(BitSet set, int from, int end, int to) {
    long mask = 0;
    for (int bit = from; bit < end; bit++) {
      mask |= set.get(bit) ? 1L << (to - 1 - bit) : 0;
    }
    return mask;
  }

  /** The value of the digits, or -1 if a digit or a fixed bit is wrong. */
  long read(byte[] data, long at) {
    long word = Bits.get(data, at + offset, bits) << padding;
    long digits = word & digitMask;
    digits = (nineBit ? squeezed(digits) : digits) >>> digitShift;
    long aboveNine = digits & (digits << 1 | digits << 2) & EIGHTS;
    if ((aboveNine | ((word & fixedMask) ^ fixedBits)) != 0) {
      return -1;
    }
    // Each step joins pairs of lanes, by taking off how much more the upper one weighs in binary.
    if (base == 100) {
      digits -= (digits >>> 4 & 0x0F0F0F0F0F0F0F0FL) * 6;
    }
    long square = base * base;
    digits -= (digits >>> 8 & 0x00FF00FF00FF00FFL) * ((1L << 8) - base);
    digits -= (digits >>> 16 & 0x0000FFFF0000FFFFL) * ((1L << 16) - square);
    return bits + padding <= 32
        ? digits
        : digits - (digits >>> 32) * ((1L << 32) - square * square);
  }

  /** Up to six 9-bit bytes whose first bits are zero, as 8-bit bytes. */
  private static long squeezed(long word) {
    long pairs = (word & 0xFF003FC00FFL) | (word & 0x1FE007F801FE00L) >>> 1;
    return (pairs & 0xFFFFL) | (pairs >>> 2 & 0xFFFF0000L) | (pairs >>> 4 & 0xFFFF00000000L);
  }
}
