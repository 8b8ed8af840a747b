package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.math.BigInteger;
import java.util.Map;

/**
 * The integers of a word of {@code bits}, the sign included. Only two's complement has a number
 * whose negation does not fit. Minus zero counts as zero.
 */
public record IntegerModel(int bits, @Internal IntegerFormat form)
    implements NumberModel<MachineInteger> {
  @Internal
  public IntegerModel {
    ArithmeticLimits.require("an integer's bits", bits, 1, ArithmeticLimits.MOST_BITS);
  }

  /** The integer itself. It raises {@code size} if that is out of range. */
  public MachineInteger of(BigInteger value) {
    if ((form == IntegerFormat.TWOS ? value : value.abs()).bitLength() >= bits) {
      throw outOfRange();
    }
    return new MachineInteger(this, value);
  }

  /** The nearest integer, or the even one of two. */
  @Override
  public MachineInteger of(Real value) {
    return of(value, Rounding.HALF_EVEN);
  }

  /** The integer that a rule picks: {@link Rounding#TOWARD_ZERO} is FORTRAN's. */
  public MachineInteger of(Real value, Rounding rounding) {
    if (value.order(2) > bits) {
      throw outOfRange();
    }
    return of(rounding.toFixed(value, 2, 0, bits + 1).value().integer());
  }

  /** Reads decimal digits, or a based number such as {@code 8#777#}, with an optional sign. */
  @Override
  public Reading<MachineInteger> get(String text) {
    Reading<Real> reading = new NumeralParser(text).integer();
    return new Reading<>(of(reading.item().integer()), reading.last());
  }

  @Override
  public MachineInteger first() {
    BigInteger largest = last().toBigInteger();
    return of(form == IntegerFormat.TWOS ? largest.not() : largest.negate());
  }

  @Override
  public MachineInteger last() {
    return of(BigInteger.ONE.shiftLeft(bits - 1).subtract(BigInteger.ONE));
  }

  @Override
  @Internal
  public Map<String, Object> attributes() {
    return TypeAttribute.all(this);
  }

  ConditionException outOfRange() {
    return Condition.SIZE.because(
        "the value is outside the " + bits + "-bit range, " + first() + " to " + last());
  }
}
