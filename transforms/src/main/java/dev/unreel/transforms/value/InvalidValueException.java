package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;

/** Bits that are no value of their type: the {@code error} condition, raised by a source. */
@Internal
public final class InvalidValueException extends ConditionException {
  private static final long serialVersionUID = 1L;

  /** {@code reason} can follow "but", as in "digit 4 is 0xE". */
  public InvalidValueException(String reason) {
    super(Condition.ERROR, Condition.ERROR.oncode(), 0, reason);
  }
}
