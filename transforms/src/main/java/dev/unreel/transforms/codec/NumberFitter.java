package dev.unreel.transforms.codec;

import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** Fits numbers to types, and raises the condition of one that does not fit. */
public final class NumberFitter {
  private NumberFitter() {}

  /**
   * The value rounded to the type's scale, so that its magnitude is that of the stored integer.
   *
   * @throws ConditionException {@code size}, if the type cannot hold the result
   */
  public static Rounded of(Value value, FixedPoint type, Rounding rounding) {
    Real real = Real.from(value);
    if (real.negative() && !real.isZero() && type.least().signum() == 0) {
      throw Condition.SIZE.because("the value is negative");
    }
    BigInteger greatest = type.greatest();
    Rounded rounded = rounding.toFixed(real, type.radix(), type.scale(), greatest.bitLength() + 1);
    BigInteger stored = rounded.value().integer();
    if (stored.compareTo(type.least()) < 0 || stored.compareTo(greatest) > 0) {
      throw Condition.SIZE.because("the value is too large for it");
    }
    return rounded;
  }

  /** The value, for a float that has no infinity. */
  static Real finite(Value value) {
    if (value == Value.Special.INFINITY || value == Value.Special.MINUS_INFINITY) {
      throw Condition.OVERFLOW.because("the value is infinite");
    }
    return Real.from(value);
  }

  /** Checks that an exponent fits so many bits of two's complement. */
  static void exponent(long exponent, int bits) {
    if (exponent >= 1L << (bits - 1)) {
      throw Condition.OVERFLOW.because("the value is too large for it");
    }
    if (exponent < -1L << (bits - 1)) {
      throw Condition.UNDERFLOW.because("the value is too small for it");
    }
  }

  /** The decimal digits of a magnitude, with zeros before them to make up {@code count}. */
  static String digits(Real number, int count) {
    String digits = number.magnitude().toString();
    return "0".repeat(count - digits.length()) + digits;
  }
}
