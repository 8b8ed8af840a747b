package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * The number &plusmn;magnitude &times; radix<sup>exponent</sup>. Zero keeps its sign.
 *
 * @param radix 2 or 10
 */
public record Real(boolean negative, BigInteger magnitude, int radix, long exponent)
    implements Value {

  public static final Real ZERO = of(BigInteger.ZERO, 10, 0);

  public Real {
    if ((radix != 2 && radix != 10) || magnitude.signum() < 0) {
      throw new IllegalArgumentException(
          "the radix must be 2 or 10, and the magnitude not negative");
    }
  }

  public static Real of(BigInteger integer, int radix, long exponent) {
    return new Real(integer.signum() < 0, integer.abs(), radix, exponent);
  }

  public static Real of(BigDecimal number) {
    return of(number.unscaledValue(), 10, -(long) number.scale());
  }

  /**
   * The value itself, for a target that holds only real numbers.
   *
   * @throws ConditionException if it is anything else
   */
  @Internal
  public static Real from(Value value) {
    if (value instanceof Real real) {
      return real;
    }
    if (value == Special.INFINITY || value == Special.MINUS_INFINITY) {
      throw Condition.SIZE.because("the value is infinite");
    }
    throw Condition.ERROR.because("the value is not a real number");
  }

  public boolean isZero() {
    return magnitude.signum() == 0;
  }

  /** The magnitude with its sign. */
  @Internal
  public BigInteger integer() {
    return negative ? magnitude.negate() : magnitude;
  }

  public Real abs() {
    return new Real(false, magnitude, radix, exponent);
  }

  /**
   * How many places of a radix stand before the point: the n for which base<sup>n-1</sup> &le;
   * |this| &lt; base<sup>n</sup>. It is 0 for zero.
   */
  @Internal
  public long order(int base) {
    if (isZero()) {
      return 0;
    }
    if (base == radix) {
      return places(magnitude, base) + exponent;
    }
    long below = (long) (roughBits() / log2(base)) - 4;
    return places(Scaled.of(this, base, -below).whole(), base) + below;
  }

  /**
   * The same number in decimal, which holds any binary fraction exactly. The cost grows with a
   * binary exponent, so where that may be huge use {@link Rounding} instead.
   */
  public BigDecimal toBigDecimal() {
    int power = isZero() && Math.abs(exponent) > Short.MAX_VALUE ? 0 : Math.toIntExact(exponent);
    if (radix == 10) {
      return new BigDecimal(integer(), -power);
    }
    return power >= 0
        ? new BigDecimal(integer().shiftLeft(power))
        : new BigDecimal(integer().multiply(BigInteger.valueOf(5).pow(-power)), -power);
  }

  /** The logarithm to base 2, or up to one more. */
  double roughBits() {
    return magnitude.bitLength() + exponent * log2(radix);
  }

  static double log2(int base) {
    return base == 2 ? 1 : Math.log(base) / Math.log(2);
  }

  private static int places(BigInteger integer, int base) {
    return base == 2 ? integer.bitLength() : new BigDecimal(integer).precision();
  }
}
