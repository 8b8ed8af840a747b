package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/**
 * The floats &plusmn;fraction &times; radix<sup>exponent</sup>, whose fraction is below 1 and has a
 * first digit that is not zero. A result too large raises {@code overflow}, and one too small is
 * zero. There is one zero, and no infinity.
 *
 * @param fractionBits the bits of the fraction, with a hidden one and without the sign
 * @param machineRadix 2, or a power of it up to 256
 * @param gradual whether the least exponent also takes fractions with leading zeros, as in IEEE 754
 */
public record FloatModel(
    int fractionBits,
    int machineRadix,
    long machineEmin,
    long machineEmax,
    boolean gradual,
    Rounding rounding)
    implements NumberModel<MachineFloat> {

  /** The length of an image's exponent, with its sign, unless another is asked for. */
  static final int DEFAULT_EXP = 3;

  @Internal
  public FloatModel {
    ArithmeticLimits.require("a float's radix", machineRadix, 2, 256);
    if (Integer.bitCount(machineRadix) != 1) {
      throw new IllegalArgumentException(
          "a float's radix must be a power of two, not " + machineRadix);
    }
    int step = Integer.numberOfTrailingZeros(machineRadix);
    long most = ArithmeticLimits.MOST_ORDER / step;
    ArithmeticLimits.require("a fraction's bits", fractionBits, step, ArithmeticLimits.MOST_BITS);
    ArithmeticLimits.require("the least exponent", machineEmin, -most, most);
    ArithmeticLimits.require("the greatest exponent", machineEmax, machineEmin, most);
  }

  /** Binary floats with exponents from -128 to 127. */
  static FloatModel ofFraction(int bits) {
    return new FloatModel(bits, 2, -128, 127, false, Rounding.HALF_EVEN);
  }

  /** The numbers of a stored format. */
  static FloatModel of(FloatFormat format) {
    if (format.point() % format.bitsPerStep() != 0) {
      throw new IllegalArgumentException(
          "the point of the float '%s' is inside a digit; arithmetic needs it at a multiple of %d bits"
              .formatted(format.name(), format.bitsPerStep()));
    }
    long wholeDigits = format.point() / format.bitsPerStep();
    return new FloatModel(
        format.precision(),
        format.base(),
        format.leastExponent() + wholeDigits,
        format.greatestExponent() + wholeDigits,
        format.specials() == FloatFormat.Specials.IEEE,
        Rounding.HALF_EVEN);
  }

  FloatModel withFraction(int bits) {
    return new FloatModel(bits, machineRadix, machineEmin, machineEmax, gradual, rounding);
  }

  FloatModel withRounding(Rounding rule) {
    return new FloatModel(fractionBits, machineRadix, machineEmin, machineEmax, gradual, rule);
  }

  @Override
  public MachineFloat of(Real value) {
    Real rounded = round(value);
    long order = rounded.exponent() + fractionBits;
    if (rounded.isZero() || order < leastOrder()) {
      return new MachineFloat(this, BinaryReals.ZERO);
    }
    if (order > emax()) {
      throw Condition.OVERFLOW.because("the value is beyond the largest float, " + last());
    }
    return new MachineFloat(this, rounded);
  }

  /** Reads decimal digits with an optional sign, point and exponent, and rounds them once. */
  @Override
  public Reading<MachineFloat> get(String text) {
    Reading<Real> reading = new NumeralParser(text).real();
    return new Reading<>(of(reading.item()), reading.last());
  }

  @Override
  public MachineFloat first() {
    return last().negate();
  }

  @Override
  public MachineFloat last() {
    BigInteger ones = BigInteger.ONE.shiftLeft(fractionBits).subtract(BigInteger.ONE);
    return of(Real.of(ones, 2, emax() - fractionBits));
  }

  /** The same as {@link #last}. */
  public MachineFloat large() {
    return last();
  }

  /** The least positive number that has all its digits. */
  public MachineFloat small() {
    return of(Real.of(BigInteger.ONE, 2, leastOrder() - step()));
  }

  /** The gap between 1 and the next number. */
  public MachineFloat epsilon() {
    return of(Real.of(BigInteger.ONE, 2, (long) step() - fractionBits));
  }

  /** The whole decimal digits in the bits that are always significant, or 1. */
  public int digits() {
    int bits = fractionBits - step() + 1;
    return Math.max(1, new BigDecimal(BigInteger.ONE.shiftLeft(bits)).precision() - 1);
  }

  /** The digits after an image's point, unless others are asked for. */
  public int defaultAft() {
    return Math.max(1, digits() - 1);
  }

  /** The power of two that all numbers are below. */
  public long emax() {
    return machineEmax * step();
  }

  /** The same as {@link #emax}. */
  public long safeEmax() {
    return emax();
  }

  /** The whole digits of the radix in the fraction. */
  public int machineMantissa() {
    return fractionBits / step();
  }

  /** Whether a result too large raises a condition, as it always does. */
  public boolean machineOverflows() {
    return true;
  }

  /** Whether results go to the nearest number. */
  public boolean machineRounds() {
    Rounding rule = rounding.forFloat(2);
    return rule != Rounding.FLOOR && rule != Rounding.TOWARD_ZERO;
  }

  @Override
  @Internal
  public Map<String, Object> attributes() {
    return TypeAttribute.all(this);
  }

  /** The value cut to the fraction's length, which may be out of range. */
  Real round(Real value) {
    long floor = gradual ? leastOrder() : Long.MIN_VALUE;
    return rounding.toFloat(value, 2, fractionBits, step(), floor).value();
  }

  /** The bits of one digit of the radix. */
  int step() {
    return Integer.numberOfTrailingZeros(machineRadix);
  }

  private long leastOrder() {
    return machineEmin * step();
  }
}
