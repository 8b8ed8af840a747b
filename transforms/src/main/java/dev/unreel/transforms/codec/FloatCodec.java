package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormat.Negation;
import dev.unreel.schemas.machine.FloatFormat.Role;
import dev.unreel.schemas.machine.FloatFormat.Specials;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/**
 * Binary and hexadecimal floats. They are read whether normalised or not, and written normalised.
 *
 * @param precision how many bits of the significand a written value keeps
 */
record FloatCodec(FloatFormat format, int precision) implements Codec {
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  @Override
  public Value read(byte[] data, long at) {
    FloatFields fields = FloatFields.read(format, data, at);
    int exponent = format.exponent(fields.field());
    BigInteger significand = fields.fraction();
    if (format.isIndefinite(fields.field())) {
      return Value.Special.NAN;
    }
    if (exponent > format.greatestExponent()) {
      if (format.specials() == Specials.IEEE && significand.signum() != 0) {
        return Value.Special.NAN;
      }
      return fields.negative() ? Value.Special.MINUS_INFINITY : Value.Special.INFINITY;
    }
    if (format.specials() == Specials.DEC && fields.field() == 0) {
      if (fields.negative()) {
        throw new InvalidValueException("it is a reserved operand: minus, with an exponent of 0");
      }
      significand = BigInteger.ZERO;
    } else if (format.hasHiddenBit() && fields.field() != 0) {
      significand = significand.setBit(format.precision() - 1);
    }
    long order = order(Math.max(exponent, format.leastExponent()));
    return new Real(fields.negative(), significand, 2, order - format.precision());
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    if (value instanceof Value.Special special) {
      special(special).write(format, data, at);
      return false;
    }
    Real real = Real.from(value);
    if (real.isZero()) {
      zero(real.negative()).write(format, data, at);
      return false;
    }
    Rounded rounded = round(inBinaryIfExact(real), rounding);
    fields(rounded.value()).write(format, data, at);
    return rounded.inexact();
  }

  /**
   * The same number, which rounds with no further division if it is in binary. The exact text of a
   * float always can be, since m &times; 10<sup>-k</sup> is m / 5<sup>k</sup> &times;
   * 2<sup>-k</sup>.
   */
  private static Real inBinaryIfExact(Real real) {
    long fives = -real.exponent();
    if (real.radix() == 2 || fives < 0 || fives > real.magnitude().bitLength()) {
      return real;
    }
    BigInteger[] parts = real.magnitude().divideAndRemainder(FIVE.pow((int) fives));
    return parts[1].signum() == 0 ? new Real(real.negative(), parts[0], 2, real.exponent()) : real;
  }

  /**
   * A number too small to normalise is subnormal in IEEE. Other formats with an excess take it
   * unnormalised if no bit is lost, so that all that was read can be written. Honeywell's has none,
   * and raises underflow as Multics does.
   */
  private Rounded round(Real real, Rounding rounding) {
    int step = format.bitsPerStep();
    long least = order(format.leastExponent());
    if (real.order(2) <= least
        && format.excess().isPresent()
        && format.specials() != Specials.DEC) {
      Rounded small = rounding.toFloat(real, 2, precision, step, least);
      if (format.specials() == Specials.IEEE || !small.inexact()) {
        return small;
      }
    }
    return rounding.toFloat(real, 2, precision, step, Long.MIN_VALUE);
  }

  private FloatFields fields(Real rounded) {
    int step = format.bitsPerStep();
    long exponent = (rounded.exponent() + precision - format.point()) / step;
    BigInteger significand = rounded.magnitude().shiftLeft(format.precision() - precision);
    boolean reachesMinusOne =
        format.negative() == IntegerFormat.TWOS && format.negation() == Negation.FRACTION;
    if (rounded.negative()
        && reachesMinusOne
        && significand.shiftLeft(step).equals(BigInteger.ONE.shiftLeft(format.precision()))) {
      // A fraction of -1 is the normal form of these powers.
      significand = significand.shiftLeft(step);
      exponent--;
    }
    if (exponent > format.greatestExponent()) {
      throw Condition.OVERFLOW.because("the value is too large for it");
    }
    if (exponent < format.leastExponent() || rounded.isZero()) {
      throw Condition.UNDERFLOW.because("the value is too small for it");
    }
    int field = format.field((int) exponent);
    if (!format.hasHiddenBit()) {
      return new FloatFields(rounded.negative(), field, significand);
    }
    int hidden = format.precision() - 1;
    return new FloatFields(
        rounded.negative(), significand.testBit(hidden) ? field : 0, significand.clearBit(hidden));
  }

  private FloatFields zero(boolean negative) {
    boolean signed = format.negative() != IntegerFormat.TWOS && format.specials() != Specials.DEC;
    boolean least = format.excess().isEmpty() && format.exponents() == IntegerFormat.TWOS;
    return new FloatFields(
        negative && signed, least ? format.field(format.leastExponent()) : 0, BigInteger.ZERO);
  }

  private FloatFields special(Value.Special special) {
    boolean nan = special == Value.Special.NAN;
    if (format.specials() != Specials.IEEE && format.specials() != Specials.CDC) {
      throw nan
          ? Condition.ERROR.because("the value is not a number, which it cannot hold")
          : Condition.OVERFLOW.because("the value is infinite");
    }
    int greatest = format.field(format.greatestExponent() + 1);
    if (!nan) {
      return new FloatFields(special == Value.Special.MINUS_INFINITY, greatest, BigInteger.ZERO);
    }
    return format.specials() == Specials.CDC
        ? new FloatFields(false, format.field(0) - 1, BigInteger.ZERO)
        : new FloatFields(
            false, greatest, BigInteger.ONE.shiftLeft(format.bits(Role.FRACTION) - 1));
  }

  /** The power of two that every significand with this exponent lies below. */
  private long order(int exponent) {
    return (long) exponent * format.bitsPerStep() + format.point();
  }
}
