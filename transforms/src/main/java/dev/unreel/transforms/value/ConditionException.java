package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;

/** A value that cannot be read or stored. It has no stack trace: bad data is common, not a bug. */
public sealed class ConditionException extends RuntimeException permits InvalidValueException {
  private static final long serialVersionUID = 1L;

  private final Condition condition;
  private final int oncode;
  private final int position;

  /** {@code reason} can follow "but", as in "digit 4 is 0xE". */
  @Internal
  public ConditionException(Condition condition, int oncode, int position, String reason) {
    super(reason, null, false, false);
    this.condition = condition;
    this.oncode = oncode;
    this.position = position;
  }

  public final Condition condition() {
    return condition;
  }

  /** The number that Multics gives this fault. */
  public final int oncode() {
    return oncode;
  }

  /** Which character is at fault, from 1; or 0 if none is. */
  public final int position() {
    return position;
  }

  @Internal
  public final String reason() {
    return String.valueOf(getMessage());
  }
}
