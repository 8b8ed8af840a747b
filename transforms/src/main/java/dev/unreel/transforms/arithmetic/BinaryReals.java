package dev.unreel.transforms.arithmetic;

import dev.unreel.transforms.value.Real;
import java.math.BigInteger;

/**
 * Operations on binary {@link Real}s whose cost does not grow with their exponents. Where a method
 * takes {@code bits}, its result may stand in for the exact one: both round alike to fewer bits.
 */
final class BinaryReals {
  static final Real ZERO = Real.of(BigInteger.ZERO, 2, 0);
  private static final Real ONE = Real.of(BigInteger.ONE, 2, 0);

  private BinaryReals() {}

  /** The sum of two numbers, neither of more than {@code bits}. */
  static Real sum(Real a, Real b, int bits) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (a.order(2) < b.order(2)) {
      return sum(b, a, bits);
    }
    long sticky = a.order(2) - bits - 2;
    Real lesser = b.order(2) > sticky ? b : new Real(b.negative(), BigInteger.ONE, 2, sticky);
    long exponent = Math.min(a.exponent(), lesser.exponent());
    return Real.of(aligned(a, exponent).add(aligned(lesser, exponent)), 2, exponent);
  }

  static Real product(Real a, Real b) {
    return Real.of(a.integer().multiply(b.integer()), 2, a.exponent() + b.exponent());
  }

  static Real quotient(Real a, Real b, int bits) {
    int shift = bits + b.magnitude().bitLength();
    BigInteger[] parts = a.magnitude().shiftLeft(shift).divideAndRemainder(b.magnitude());
    BigInteger sticky = BigInteger.valueOf(parts[1].signum());
    return new Real(
        a.negative() != b.negative(),
        parts[0].shiftLeft(1).or(sticky),
        2,
        a.exponent() - b.exponent() - shift - 1);
  }

  /** The exact remainder, with the sign of {@code a}. */
  static Real remainder(Real a, Real b) {
    if (a.isZero() || a.order(2) < b.order(2)) {
      return a;
    }
    long exponent = Math.min(a.exponent(), b.exponent());
    BigInteger divisor = aligned(b, exponent).abs();
    BigInteger scale = BigInteger.TWO.modPow(BigInteger.valueOf(a.exponent() - exponent), divisor);
    return Real.of(a.integer().multiply(scale).remainder(divisor), 2, exponent);
  }

  /**
   * One of two bounds on a power, from products cut to {@code bits}. A power that no float can hold
   * stops at the first such product, which is out of range on the same side.
   */
  static Real powerBound(Real base, long power, int bits, boolean upward) {
    BigInteger count = BigInteger.valueOf(power).abs();
    Real bound = ONE;
    for (int bit = count.bitLength() - 1; bit >= 0 && isWithinReach(bound); bit--) {
      bound = product(product(bound, bound), count.testBit(bit) ? base : ONE);
      bound = cut(bound, bits, upward);
    }
    Real signed =
        new Real(base.negative() && count.testBit(0), bound.magnitude(), 2, bound.exponent());
    return power < 0 ? quotient(ONE, signed, bits) : signed;
  }

  private static boolean isWithinReach(Real value) {
    return Math.abs(value.order(2)) < 2 * ArithmeticLimits.MOST_ORDER;
  }

  /** The leading bits of a magnitude, and one more in the last place if it must not shrink. */
  private static Real cut(Real value, int bits, boolean upward) {
    int excess = Math.max(0, value.magnitude().bitLength() - bits);
    BigInteger kept = value.magnitude().shiftRight(excess);
    boolean raise = upward && !kept.shiftLeft(excess).equals(value.magnitude());
    return Real.of(raise ? kept.add(BigInteger.ONE) : kept, 2, value.exponent() + excess);
  }

  private static BigInteger aligned(Real value, long exponent) {
    return value.integer().shiftLeft(Math.toIntExact(value.exponent() - exponent));
  }
}
