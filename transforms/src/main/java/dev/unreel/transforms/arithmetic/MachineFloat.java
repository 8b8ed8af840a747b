package dev.unreel.transforms.arithmetic;

import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * A float whose every operation gives the exact result, rounded once by its model.
 *
 * <pre>{@code
 * FloatModel real = Arithmetic.DEFAULT.longFloat();
 * String field = real.value("1.05").pow(30).put(10, 4, 0); // "    4.3219"
 * }</pre>
 */
public final class MachineFloat implements MachineNumber<MachineFloat> {
  private static final FloatModel DOUBLE =
      new FloatModel(
          53, 2, Double.MIN_EXPONENT + 1, Double.MAX_EXPONENT + 1, true, Rounding.HALF_EVEN);

  private final FloatModel model;

  /** Its magnitude is the normalised fraction, so equal numbers have equal values here. */
  private final Real value;

  MachineFloat(FloatModel model, Real value) {
    this.model = model;
    this.value = value;
  }

  @Override
  public FloatModel model() {
    return model;
  }

  @Override
  public MachineFloat add(MachineFloat other) {
    return model.of(BinaryReals.sum(value, Operands.second(this, other), workingBits()));
  }

  @Override
  public MachineFloat subtract(MachineFloat other) {
    return add(other.negate());
  }

  @Override
  public MachineFloat multiply(MachineFloat other) {
    return model.of(BinaryReals.product(value, Operands.second(this, other)));
  }

  @Override
  public MachineFloat divide(MachineFloat other) {
    return model.of(BinaryReals.quotient(value, Operands.divisor(this, other), workingBits()));
  }

  @Override
  public MachineFloat rem(MachineFloat other) {
    return model.of(BinaryReals.remainder(value, Operands.divisor(this, other)));
  }

  @Override
  public MachineFloat mod(MachineFloat other) {
    Real divisor = Operands.divisor(this, other);
    Real remainder = BinaryReals.remainder(value, divisor);
    boolean opposite = !remainder.isZero() && remainder.negative() != divisor.negative();
    return model.of(opposite ? BinaryReals.sum(remainder, divisor, workingBits()) : remainder);
  }

  @Override
  public MachineFloat pow(long power) {
    if (value.isZero() && power < 0) {
      throw Condition.ERROR.because("zero has no negative power");
    }
    // The exact power may be too long to write down. Bounds that round alike settle it, and they
    // do once they are tight: a power that lies on a boundary is short enough to become exact.
    for (int bits = workingBits() + 2 * Long.SIZE; ; bits *= 2) {
      Real one = model.round(BinaryReals.powerBound(value, power, bits, false));
      Real other = model.round(BinaryReals.powerBound(value, power, bits, true));
      if (one.equals(other) || (one.isZero() && other.isZero())) {
        return model.of(one);
      }
    }
  }

  @Override
  public MachineFloat negate() {
    return new MachineFloat(model, Real.of(value.integer().negate(), 2, value.exponent()));
  }

  @Override
  public MachineFloat abs() {
    return new MachineFloat(model, value.abs());
  }

  @Override
  public int compareTo(MachineFloat other) {
    return BinaryReals.sum(value, Operands.second(this, other.negate()), workingBits())
        .integer()
        .signum();
  }

  @Override
  public Real toReal() {
    return value;
  }

  /** The nearest double. It raises {@code overflow} beyond the largest one. */
  public double toDouble() {
    Real nearest = DOUBLE.of(value).value;
    return Math.scalb(nearest.integer().doubleValue(), (int) nearest.exponent());
  }

  /** {@link #toString(int, int)}, right-justified. It raises {@code size} if it needs more room. */
  public String put(int width, int aft, int exp) {
    return NumberImages.justify(toString(aft, exp), width);
  }

  /**
   * The number in decimal, rounded with ties to even.
   *
   * @param aft the digits after the point; there is always one
   * @param exp the least length of the exponent with its sign, or 0 for no exponent
   */
  public String toString(int aft, int exp) {
    return NumberImages.real(value, aft, exp);
  }

  @Override
  public String toString() {
    return toString(model.defaultAft(), FloatModel.DEFAULT_EXP);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MachineFloat that
        && model.equals(that.model)
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /** The fraction, a digit that may cancel, and a guard bit. */
  private int workingBits() {
    return model.fractionBits() + model.step() + 1;
  }
}
