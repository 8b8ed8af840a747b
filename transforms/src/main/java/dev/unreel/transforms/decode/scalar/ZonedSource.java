package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Overpunch;

/** Zoned decimals of up to 18 digits, in any character set. */
final class ZonedSource implements IntegerSource {
  /** Added to the meaning of a letter that stands for a digit in a number with no sign. */
  static final int STRAY_PUNCH = 2 * Overpunch.MINUS;

  private final int size;
  private final int characters;
  private final int signPlace;
  private final boolean separate;
  private final byte[] digits;

  /** The meaning of each code at the sign's place, as in {@link Overpunch#table}. */
  private final byte[] signs;

  ZonedSource(ZonedType type) {
    CharacterSet charset = type.charset();
    size = charset.bits();
    characters = type.characters();
    signPlace = type.signPlace();
    separate = type.separate();
    digits = new byte[1 << size];
    signs = signs(type);
    for (int code = 0; code < digits.length; code++) {
      digits[code] =
          (byte) (isDigit(charset, code) ? charset.character(code) - '0' : Overpunch.INVALID);
    }
  }

  static boolean isDigit(CharacterSet charset, int code) {
    return charset.character(code) >= '0' && charset.character(code) <= '9';
  }

  static byte[] signs(ZonedType type) {
    byte[] signs = Overpunch.table(type.charset());
    for (int code = 0; code < signs.length; code++) {
      int character = type.charset().character(code);
      if (type.separate()) {
        int sign = character == '-' ? Overpunch.MINUS : 0;
        signs[code] = (byte) (character == '-' || character == '+' ? sign : Overpunch.INVALID);
      } else if (signs[code] >= Overpunch.MINUS && !type.sign().canBeMinus()) {
        signs[code] = Overpunch.INVALID;
      } else if (signs[code] >= 0
          && type.sign() == Sign.UNSIGNED
          && !isDigit(type.charset(), code)) {
        signs[code] |= STRAY_PUNCH;
      }
    }
    return signs;
  }

  @Override
  public long read(byte[] data, long at) {
    long value = 0;
    int seen = 0;
    for (int i = 0; i < characters; i++) {
      int code = (int) Bits.get(data, at + (long) i * size, size);
      int meaning = i == signPlace ? signs[code] : digits[code];
      seen |= meaning;
      if (i != signPlace || !separate) {
        value = value * 10 + (meaning & 0xF);
      }
    }
    if (seen < 0 || seen >= STRAY_PUNCH) {
      return UNUSUAL;
    }
    return seen >= Overpunch.MINUS ? -value : value;
  }
}
