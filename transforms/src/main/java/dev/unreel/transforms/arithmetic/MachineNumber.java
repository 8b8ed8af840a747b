package dev.unreel.transforms.arithmetic;

import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import java.math.BigDecimal;

/**
 * A number as a machine holds it. An operation with no result throws a {@link ConditionException}.
 * Both operands must be of one model: convert with {@link NumberModel#of(MachineNumber)} first.
 */
public sealed interface MachineNumber<N extends MachineNumber<N>> extends Comparable<N>
    permits MachineInteger, MachineFloat {

  NumberModel<N> model();

  N add(N other);

  N subtract(N other);

  N multiply(N other);

  /** The quotient. That of integers is cut toward zero. */
  N divide(N other);

  /** The remainder that has the sign of this number. */
  N rem(N other);

  /** The remainder that has the sign of the divisor. */
  N mod(N other);

  /** The exact power, rounded once. Anything to the power 0 is 1. */
  N pow(long power);

  N negate();

  N abs();

  /** The exact value. */
  Real toReal();

  default BigDecimal toBigDecimal() {
    return toReal().toBigDecimal();
  }

  /** The number in decimal, starting with a minus sign or a blank. */
  default String image() {
    return toReal().negative() ? toString() : " " + this;
  }

  /** The number in decimal, right-justified. It raises {@code size} if it needs more room. */
  default String put(int width) {
    return NumberImages.justify(toString(), width);
  }
}
