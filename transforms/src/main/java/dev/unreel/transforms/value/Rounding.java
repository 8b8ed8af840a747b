package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;
import java.math.BigInteger;

/**
 * How a number is rounded. The first three are modes, whose rule depends on the kind of target; the
 * rest are rules. A result is the exact value rounded once, and comes quickly for any exponent.
 *
 * <pre>{@code
 * Real cents = Rounding.HALF_EVEN.toFixed(price, 10, 2, 64).value();
 * }</pre>
 */
public enum Rounding {
  /** {@link #TRUNCATE} for fixed-point targets, and {@link #ROUND} for floats. */
  DEFAULT,
  /** To nearest. Ties go up in fixed binary, toward zero in float binary, and away in decimal. */
  ROUND,
  /** Toward zero, but in float binary toward minus infinity. */
  TRUNCATE,
  /** To nearest, ties away from zero. */
  HALF_AWAY,
  /** To nearest, ties to the even neighbour. */
  HALF_EVEN,
  /** To nearest, ties toward plus infinity. */
  HALF_UP,
  /** To nearest, ties toward zero. */
  HALF_DOWN,
  /** Toward minus infinity. */
  FLOOR,
  TOWARD_ZERO;

  /** The rule that this stands for in a fixed-point target. */
  Rounding forFixed(int radix) {
    return switch (this) {
      case DEFAULT, TRUNCATE -> TOWARD_ZERO;
      case ROUND -> radix == 2 ? HALF_UP : HALF_AWAY;
      default -> this;
    };
  }

  /** The rule that this stands for in a floating-point target. */
  @Internal
  public Rounding forFloat(int radix) {
    return switch (this) {
      case DEFAULT, ROUND -> radix == 2 ? HALF_DOWN : HALF_AWAY;
      case TRUNCATE -> radix == 2 ? FLOOR : TOWARD_ZERO;
      default -> this;
    };
  }

  /**
   * Rounds to {@code scale} places of {@code radix} after the point. The result's exponent is
   * -{@code scale}; it is minus zero only if the value was.
   *
   * @throws ConditionException {@code size}, if its magnitude needs more than {@code mostBits}
   */
  @Internal
  public Rounded toFixed(Real value, int radix, long scale, int mostBits) {
    if (value.isZero() || value.roughBits() + scale * Real.log2(radix) < mostBits + 4.0) {
      Scaled scaled = Scaled.of(value, radix, scale);
      BigInteger magnitude = forFixed(radix).round(scaled, value.negative());
      if (magnitude.bitLength() <= mostBits) {
        boolean negative = value.negative() && (magnitude.signum() != 0 || value.isZero());
        return new Rounded(new Real(negative, magnitude, radix, -scale), !scaled.isExact());
      }
    }
    throw Condition.SIZE.because("the value is too large for it");
  }

  /**
   * Rounds to {@code digits} significant places of {@code radix}, with no limit on the exponent.
   */
  @Internal
  public Rounded toFloat(Real value, int radix, int digits) {
    return toFloat(value, radix, digits, 1, Long.MIN_VALUE);
  }

  /**
   * Rounds to a fraction of {@code digits} places, times radix<sup>order</sup>. The result's
   * magnitude is that fraction as an integer, and its exponent is order - {@code digits}. The order
   * is the least multiple of {@code step} that leaves the fraction below 1.
   *
   * @param step the places that one step of the target's exponent moves: 4 for hexadecimal
   * @param leastOrder the order below which the fraction gets leading zeros instead, or {@link
   *     Long#MIN_VALUE}
   */
  @Internal
  public Rounded toFloat(Real value, int radix, int digits, int step, long leastOrder) {
    long order = Math.max(leastOrder, -Math.floorDiv(-value.order(radix), step) * step);
    Scaled scaled = Scaled.of(value, radix, digits - order);
    BigInteger magnitude = forFloat(radix).round(scaled, value.negative());
    BigInteger base = BigInteger.valueOf(radix);
    if (magnitude.equals(base.pow(digits))) {
      magnitude = magnitude.divide(base.pow(step));
      order += step;
    }
    return new Rounded(
        new Real(value.negative(), magnitude, radix, order - digits), !scaled.isExact());
  }

  private BigInteger round(Scaled scaled, boolean negative) {
    boolean away =
        switch (this) {
          case HALF_AWAY -> scaled.half();
          case HALF_EVEN -> scaled.half() && (scaled.more() || scaled.whole().testBit(0));
          case HALF_UP -> scaled.half() && (scaled.more() || !negative);
          case HALF_DOWN -> scaled.half() && scaled.more();
          case FLOOR -> negative && !scaled.isExact();
          case DEFAULT, ROUND, TRUNCATE, TOWARD_ZERO -> false;
        };
    return away ? scaled.whole().add(BigInteger.ONE) : scaled.whole();
  }
}
