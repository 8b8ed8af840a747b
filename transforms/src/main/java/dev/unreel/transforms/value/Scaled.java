package dev.unreel.transforms.value;

import java.math.BigInteger;

/**
 * A magnitude times a power of 2 or 10, cut at the point. It holds all that any rounding rule asks.
 *
 * @param half whether the first bit after the point is set
 * @param more whether any later bit is set
 */
record Scaled(BigInteger whole, boolean half, boolean more) {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  /** Powers of five up to this one are always multiplied out. */
  private static final int SMALL_POWER = 2000;

  /** |value| &times; radix<sup>power</sup>, which the caller knows to be of modest size. */
  static Scaled of(Real value, int radix, long power) {
    double bits = value.roughBits() + power * Real.log2(radix);
    if (value.isZero() || bits < -2) {
      return new Scaled(BigInteger.ZERO, false, !value.isZero());
    }
    BigInteger magnitude = value.magnitude();
    long fives = (value.radix() == 10 ? value.exponent() : 0) + (radix == 10 ? power : 0);
    long twos = value.exponent() + power + 1;
    if (Math.abs(fives) <= SMALL_POWER + magnitude.bitLength() + bits) {
      return times(magnitude, FIVE.pow((int) Math.abs(fives)), fives < 0, twos);
    }
    // So large a power cannot cancel, and the product is never a multiple of a half. Bounds on the
    // power therefore settle the answer once they are tight enough.
    for (int precision = (int) bits + 128; ; precision *= 2) {
      Scaled low = bounded(magnitude, fives, twos, precision, BigInteger.ZERO);
      Scaled high = bounded(magnitude, fives, twos, precision, BigInteger.ONE);
      if (low.whole.equals(high.whole) && low.half == high.half) {
        return new Scaled(low.whole, low.half, true);
      }
    }
  }

  boolean isExact() {
    return !half && !more;
  }

  /** Keeps only the leading bits of the power of five, adding {@code slack} after each cut. */
  private static Scaled bounded(
      BigInteger magnitude, long fives, long twos, int precision, BigInteger slack) {
    long count = Math.abs(fives);
    BigInteger power = BigInteger.ONE;
    long dropped = 0;
    for (long bit = Long.highestOneBit(count); bit != 0; bit >>>= 1) {
      power = power.multiply(power).multiply((count & bit) == 0 ? BigInteger.ONE : FIVE);
      int excess = Math.max(0, power.bitLength() - precision);
      power = excess == 0 ? power : power.shiftRight(excess).add(slack);
      dropped = dropped * 2 + excess;
    }
    return times(magnitude, power, fives < 0, twos + (fives < 0 ? -dropped : dropped));
  }

  /** Half of magnitude &times; factor<sup>&plusmn;1</sup> &times; 2<sup>twos</sup>. */
  private static Scaled times(BigInteger magnitude, BigInteger factor, boolean divide, long twos) {
    int shift = Math.toIntExact(twos);
    if (!divide) {
      BigInteger product = magnitude.multiply(factor);
      BigInteger halves = product.shiftLeft(shift);
      return new Scaled(halves.shiftRight(1), halves.testBit(0), product.getLowestSetBit() < -twos);
    }
    BigInteger[] halves =
        magnitude
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(factor.shiftLeft(Math.max(0, -shift)));
    return new Scaled(halves[0].shiftRight(1), halves[0].testBit(0), halves[1].signum() != 0);
  }
}
