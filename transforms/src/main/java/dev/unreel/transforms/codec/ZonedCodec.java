package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.Arrays;

/** Decimals of one digit a character. Blanks before the first digit are zeros. */
record ZonedCodec(ZonedType type, CharacterSet charset, byte[] overpunch) implements Codec {
  ZonedCodec(ZonedType type) {
    this(type, type.charset(), Overpunch.table(type.charset()));
  }

  @Override
  public Value read(byte[] data, long at) {
    StringBuilder digits = new StringBuilder();
    boolean negative = false;
    for (int i = 0; i < type.characters(); i++) {
      int code = CharacterCodes.get(data, at, charset, i);
      int character = charset.character(code);
      boolean signPlace = i == type.signPlace();
      if (signPlace && type.separate()) {
        if (character != '+' && character != '-') {
          throw invalid("its sign", code, charset);
        }
        negative = character == '-';
      } else if (character >= '0' && character <= '9') {
        digits.append((char) character);
      } else if (signPlace && overpunch[code] != Overpunch.INVALID) {
        negative = overpunch[code] >= Overpunch.MINUS;
        digits.append(overpunch[code] % Overpunch.MINUS);
      } else if (character != ' ' || !digits.isEmpty()) {
        throw invalid("character " + (i + 1), code, charset);
      }
    }
    if (digits.isEmpty()) {
      throw new InvalidValueException("it has no digits");
    }
    if (negative && !type.sign().canBeMinus()) {
      throw new InvalidValueException("it is unsigned and its last digit is punched as minus");
    }
    return new Real(negative, new BigInteger(digits.toString()), 10, -type.scale());
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Rounded rounded = NumberFitter.of(value, type, rounding);
    boolean negative = rounded.value().negative();
    StringBuilder text = new StringBuilder(NumberFitter.digits(rounded.value(), type.digits()));
    int place = type.signPlace();
    if (type.separate()) {
      text.insert(place, negative ? '-' : '+');
    }
    int[] codes = text.chars().map(charset::code).toArray();
    if (!type.separate() && type.sign().canBeMinus()) {
      codes[place] = Overpunch.code(charset, text.charAt(place) - '0', negative, type.asciiSigns());
    }
    if (Arrays.stream(codes).anyMatch(code -> code == CharacterSet.NONE)) {
      throw Condition.ERROR.because(charset + " has no code for its sign or one of its digits");
    }
    for (int i = 0; i < codes.length; i++) {
      Bits.put(data, at + charset.offset(i), charset.bits(), codes[i]);
    }
    return rounded.inexact();
  }

  static InvalidValueException invalid(String place, int code, CharacterSet charset) {
    int character = charset.character(code);
    boolean printable = character != CharacterSet.NONE && !Character.isISOControl(character);
    return new InvalidValueException(
        place
            + " is "
            + (charset.bits() % 4 == 0 ? "0x%02X" : "0o%03o").formatted(code)
            + (printable ? " ('" + Character.toString(character) + "')" : ""));
  }
}
