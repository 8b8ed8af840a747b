package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import java.math.BigInteger;

/** A number that is a stored integer &times; radix<sup>-scale</sup>. */
@Internal
public sealed interface FixedPoint extends Type permits BinaryType, DecimalType {
  /** 2 or 10. */
  int radix();

  /** How many places of the radix follow the point; it may be negative. */
  int scale();

  /** The least integer that can be stored. */
  BigInteger least();

  /** The greatest integer that can be stored. */
  BigInteger greatest();

  /** How many decimal places hold every value exactly. */
  default int decimalScale() {
    return Math.max(0, scale());
  }

  /** What turns the stored integer into the value &times; 10<sup>{@link #decimalScale}</sup>. */
  default BigInteger decimalMultiplier() {
    return scale() < 0
        ? BigInteger.valueOf(radix()).pow(-scale())
        : BigInteger.valueOf(10 / radix()).pow(scale());
  }

  /** How many bits beside a sign hold every value &times; 10<sup>{@link #decimalScale}</sup>. */
  default int decimalBits() {
    BigInteger multiplier = decimalMultiplier();
    return Math.max(
        least().multiply(multiplier).bitLength(), greatest().multiply(multiplier).bitLength());
  }
}
