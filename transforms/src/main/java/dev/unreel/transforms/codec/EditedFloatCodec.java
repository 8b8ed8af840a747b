package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.util.Arrays;
import java.util.stream.Stream;

/** Floats edited by a picture. One that is written starts with a digit other than zero. */
record EditedFloatCodec(EditedFloatType type, PictureDeEditor mantissa, PictureDeEditor exponent)
    implements Codec {

  EditedFloatCodec(EditedFloatType type) {
    this(
        type,
        new PictureDeEditor(type.mantissa(), type.charset()),
        new PictureDeEditor(type.exponent(), type.charset()));
  }

  @Override
  public Value read(byte[] data, long at) {
    CharacterSet charset = type.charset();
    int[] codes = CharacterCodes.getAll(data, at, type.characters(), charset);
    int split = type.mantissa().characters();
    Real digits = mantissa.read(codes, 0);
    if (!type.letter().isEmpty() && Character.toUpperCase(charset.character(codes[split])) != 'E') {
      throw ZonedCodec.invalid("character " + (split + 1), codes[split], charset);
    }
    long power = exponent.read(codes, split + type.letter().length()).integer().longValueExact();
    return new Real(digits.negative(), digits.magnitude(), 10, digits.exponent() + power);
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Real given = NumberFitter.finite(value);
    EditMask front = type.mantissa();
    EditMask back = type.exponent();
    if (given.negative() && !given.isZero() && !front.isSigned()) {
      throw Condition.SIZE.because("the value is negative");
    }
    Rounded rounded = rounding.toFloat(given, 10, front.digits());
    long power = given.isZero() ? 0 : rounded.value().exponent() + front.scale();
    String shown = Long.toString(Math.abs(power));
    if (shown.length() > back.digits() || (power < 0 && !back.isSigned())) {
      throw power > 0
          ? Condition.OVERFLOW.because("the value is too large for it")
          : Condition.UNDERFLOW.because("the value is too small for it");
    }
    CharacterSet charset = type.charset();
    String digits = NumberFitter.digits(rounded.value(), front.digits());
    int[] first = new PictureEditor(front, charset).codes(digits, given.negative());
    int[] letter = TextEncoder.encode(charset, type.letter());
    String powerDigits = "0".repeat(back.digits() - shown.length()) + shown;
    int[] last = new PictureEditor(back, charset).codes(powerDigits, power < 0);
    int[] codes = Stream.of(first, letter, last).flatMapToInt(Arrays::stream).toArray();
    CharacterCodes.put(codes, data, at, charset);
    return rounded.inexact();
  }
}
