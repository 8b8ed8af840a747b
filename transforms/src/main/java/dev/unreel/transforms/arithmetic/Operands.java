package dev.unreel.transforms.arithmetic;

import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;

/** Checks the second operand of an operation: its model, and that a divisor is not zero. */
final class Operands {
  private Operands() {}

  static Real second(MachineNumber<?> first, MachineNumber<?> second) {
    if (!first.model().equals(second.model())) {
      throw new IllegalArgumentException(
          "the operands are of two types, %s and %s; convert one with model().of(number)"
              .formatted(first.model(), second.model()));
    }
    return second.toReal();
  }

  static Real divisor(MachineNumber<?> dividend, MachineNumber<?> divisor) {
    Real value = second(dividend, divisor);
    if (value.isZero()) {
      throw Condition.ERROR.because("the divisor is zero");
    }
    return value;
  }
}
