package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import java.math.BigDecimal;

/** Rounds exact numbers to doubles. */
final class DoubleRounding {
  private static final int FAR_ORDER = 2 * Double.MAX_EXPONENT;

  private DoubleRounding() {}

  /** The nearest double. One that differs is remarked on, and one out of range is invalid. */
  static double nearest(Real real, RemarkListener remarks) {
    if (real.magnitude().signum() == 0) {
      return real.negative() ? -0.0 : 0.0;
    }
    // A number that is far out of range is refused without working out its digits.
    BigDecimal exact = Math.abs(real.order(2)) > FAR_ORDER ? BigDecimal.ZERO : real.toBigDecimal();
    double nearest = Double.parseDouble(exact.toString());
    if (nearest == 0 || Double.isInfinite(nearest)) {
      throw new InvalidValueException("its value is beyond the range of a double");
    }
    if (new BigDecimal(nearest).compareTo(exact) != 0) {
      remarks.note(Remark.INEXACT);
    }
    return nearest;
  }
}
