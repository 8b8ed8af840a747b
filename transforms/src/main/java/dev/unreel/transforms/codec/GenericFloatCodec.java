package dev.unreel.transforms.codec;

import dev.unreel.schemas.type.GenericFloatType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** Binary floats with a whole word of exponent. Zero is all zero bits. */
final class GenericFloatCodec implements Codec {
  private static final int FRACTION_AT = 8;
  private static final int EXPONENT_AT = 72;
  private static final int WORD = 36;

  @Override
  public Value read(byte[] data, long at) {
    long fraction = Bits.get(data, at + FRACTION_AT, Long.SIZE);
    long exponent = Bits.get(data, at + EXPONENT_AT, WORD) << -WORD >> -WORD;
    return Real.of(BigInteger.valueOf(fraction), 2, exponent - GenericFloatType.PRECISION);
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Rounded rounded = rounding.toFloat(NumberFitter.finite(value), 2, GenericFloatType.PRECISION);
    long fraction = rounded.value().integer().longValueExact();
    long exponent = fraction == 0 ? 0 : rounded.value().exponent() + GenericFloatType.PRECISION;
    if (fraction == Long.MIN_VALUE / 2) {
      // In a normal fraction the first two bits differ, so minus a half becomes minus one.
      fraction *= 2;
      exponent--;
    }
    NumberFitter.exponent(exponent, WORD);
    Bits.put(data, at, FRACTION_AT, 0);
    Bits.put(data, at + FRACTION_AT, Long.SIZE, fraction);
    Bits.put(data, at + EXPONENT_AT, WORD, exponent);
    Bits.put(data, at + EXPONENT_AT + WORD, WORD, 0);
    return rounded.inexact();
  }
}
