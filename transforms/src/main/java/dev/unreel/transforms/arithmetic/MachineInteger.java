package dev.unreel.transforms.arithmetic;

import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An integer that never wraps around: a result outside its model's range raises {@code size}.
 *
 * <pre>{@code
 * IntegerModel word = Arithmetic.DEFAULT.integer();
 * long four = word.of(-11).mod(word.of(5)).toLong();
 * }</pre>
 */
public final class MachineInteger implements MachineNumber<MachineInteger> {
  private final IntegerModel model;
  private final BigInteger value;

  MachineInteger(IntegerModel model, BigInteger value) {
    this.model = model;
    this.value = value;
  }

  @Override
  public IntegerModel model() {
    return model;
  }

  @Override
  public MachineInteger add(MachineInteger other) {
    return model.of(value.add(operand(other)));
  }

  @Override
  public MachineInteger subtract(MachineInteger other) {
    return model.of(value.subtract(operand(other)));
  }

  @Override
  public MachineInteger multiply(MachineInteger other) {
    return model.of(value.multiply(operand(other)));
  }

  @Override
  public MachineInteger divide(MachineInteger other) {
    return model.of(value.divide(divisor(other)));
  }

  @Override
  public MachineInteger rem(MachineInteger other) {
    return model.of(value.remainder(divisor(other)));
  }

  @Override
  public MachineInteger mod(MachineInteger other) {
    MachineInteger remainder = rem(other);
    return remainder.value.signum() == -other.value.signum() ? remainder.add(other) : remainder;
  }

  /** A negative power raises {@code error}, whatever the base. */
  @Override
  public MachineInteger pow(long power) {
    if (power < 0) {
      throw Condition.ERROR.because("an integer has no negative power");
    }
    int doublings = value.abs().bitLength() - 1;
    if (doublings <= 0) {
      return model.of(value.pow(power == 0 ? 0 : (int) (2 - power % 2)));
    }
    if (power > model.bits() / doublings) {
      throw model.outOfRange();
    }
    return model.of(value.pow((int) power));
  }

  @Override
  public MachineInteger negate() {
    return model.of(value.negate());
  }

  @Override
  public MachineInteger abs() {
    return model.of(value.abs());
  }

  @Override
  public int compareTo(MachineInteger other) {
    return value.compareTo(operand(other));
  }

  @Override
  public Real toReal() {
    return Real.of(value, 2, 0);
  }

  public BigInteger toBigInteger() {
    return value;
  }

  /** The same number. It raises {@code size} if a {@code long} cannot hold it. */
  public long toLong() {
    if (value.bitLength() >= Long.SIZE) {
      throw Condition.SIZE.because("the value is too large for a long");
    }
    return value.longValue();
  }

  /** {@link #toString(int)}, right-justified. It raises {@code size} if it needs more room. */
  public String put(int width, int base) {
    return NumberImages.justify(toString(base), width);
  }

  /** The number in a base from 2 to 16, such as {@code -8#777#}. Decimal has no marks. */
  public String toString(int base) {
    return NumberImages.integer(value, base);
  }

  @Override
  public String toString() {
    return value.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MachineInteger that
        && model.equals(that.model)
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  private BigInteger divisor(MachineInteger other) {
    return Operands.divisor(this, other).integer();
  }

  private BigInteger operand(MachineInteger other) {
    return Operands.second(this, other).integer();
  }
}
