package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.charset.CharacterSet;

/**
 * Decimal digits of one character each. The sign is punched over the first or last digit, or is a
 * {@code separate} character.
 *
 * @param asciiSigns whether a punched digit is written as Micro Focus and GnuCOBOL write it: plain
 *     for plus, and {@code p} to {@code y} for minus. Either style is read.
 */
@Internal
public record ZonedType(
    int digits, int scale, Sign sign, boolean separate, CharacterSet charset, boolean asciiSigns)
    implements DecimalType {

  ZonedType(int digits, int scale, Sign sign, boolean separate, CharacterSet charset) {
    this(digits, scale, sign, separate, charset, false);
  }

  @Override
  public long bits() {
    return charset.offset(characters());
  }

  @Override
  public int period() {
    return charset.period();
  }

  @Override
  public Type startingAt(long offset) {
    return new ZonedType(digits, scale, sign, separate, charset.startingAt(offset), asciiSigns);
  }

  public int characters() {
    return digits + (separate ? 1 : 0);
  }

  /** Which character may carry a sign, or -1. */
  public int signPlace() {
    return switch (sign) {
      case LEADING -> 0;
      case TRAILING, UNSIGNED -> characters() - 1;
      case SIGNLESS -> -1;
    };
  }

  @Override
  public Representation representation() {
    return Representation.ZONED;
  }
}
