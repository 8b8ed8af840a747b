package dev.unreel.transforms.codec;

import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/**
 * Decimal floats. They have no normal form, so a decimal value keeps its own digits and exponent
 * where they fit, and is stored again just as it was read.
 */
record DecimalFloatCodec(DecimalFloatType type, Codec coefficient) implements Codec {
  DecimalFloatCodec(DecimalFloatType type) {
    this(type, Codec.of(type.coefficient()));
  }

  @Override
  public Value read(byte[] data, long at) {
    Real digits = (Real) coefficient.read(data, at + type.coefficientOffset());
    if (type.exponent() == DecimalFloatType.Exponent.BYTE
        && Bits.get(data, at + type.exponentOffset(0) - 1, 1) != 0) {
      throw new InvalidValueException("its exponent's byte does not start with a zero bit");
    }
    long exponent = -Bits.get(data, at + type.exponentOffset(0), 1);
    for (int bit = 1; bit < type.exponent().bits(); bit++) {
      exponent = exponent << 1 | Bits.get(data, at + type.exponentOffset(bit), 1);
    }
    return new Real(digits.negative(), digits.magnitude(), 10, exponent);
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Real given = NumberFitter.finite(value);
    int bits = type.exponent().bits();
    long greatest = (1L << (bits - 1)) - 1;
    long wanted =
        given.radix() == 10 ? Math.max(~greatest, Math.min(greatest, given.exponent())) : 0;
    Rounded rounded = rounding.toFloat(given, 10, type.coefficient().digits());
    BigInteger digits = rounded.value().magnitude();
    long exponent = given.isZero() ? wanted : rounded.value().exponent();
    while (exponent < wanted && digits.mod(BigInteger.TEN).signum() == 0) {
      digits = digits.divide(BigInteger.TEN);
      exponent++;
    }
    NumberFitter.exponent(exponent, bits);
    Bits.putBig(data, at, (int) type.bits(), BigInteger.ZERO);
    coefficient.write(
        new Real(given.negative(), digits, 10, 0), rounding, data, at + type.coefficientOffset());
    for (int bit = 0; bit < bits; bit++) {
      Bits.put(data, at + type.exponentOffset(bit), 1, exponent >> (bits - 1 - bit));
    }
    return rounded.inexact();
  }
}
