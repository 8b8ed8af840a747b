package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;
import java.util.Locale;

/** The ways in which a conversion can fail, under their PL/I names. */
public enum Condition {
  /** The value does not fit a fixed-point target, or a field's length. */
  SIZE(703),
  /** The value is too large for a float. */
  OVERFLOW(705),
  /** The value is too small for a float, and is not zero. */
  UNDERFLOW(706),
  /** Characters are not what the target needs. Each fault of a number has an oncode of its own. */
  CONVERSION(403),
  /** The source is no value of its type, or there is no such conversion. */
  ERROR(415);

  private final int oncode;

  Condition(int oncode) {
    this.oncode = oncode;
  }

  /** This condition, to throw. {@code reason} can follow "but", as in "the value is negative". */
  @Internal
  public ConditionException because(String reason) {
    return new ConditionException(this, oncode, 0, reason);
  }

  int oncode() {
    return oncode;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
