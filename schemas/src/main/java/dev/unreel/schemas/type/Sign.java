package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/** Where a decimal keeps its sign. */
@Internal
public enum Sign {
  TRAILING,
  LEADING,
  /** There is a trailing place for a sign, but it is never minus. */
  UNSIGNED,
  /** There is no place for a sign. */
  SIGNLESS;

  public boolean canBeMinus() {
    return this == TRAILING || this == LEADING;
  }
}
