package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.PackedRules;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** Decimals of two digits a byte. */
record PackedCodec(PackedType type) implements Codec {
  @Override
  public Value read(byte[] data, long at) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < type.digits(); i++) {
      int digit = place(data, at, type.firstDigitPlace() + i);
      if (digit > 9) {
        throw new InvalidValueException("digit %d is 0x%X".formatted(i + 1, digit));
      }
      digits.append(digit);
    }
    boolean negative = type.sign() != Sign.SIGNLESS && isMinus(place(data, at, type.signPlace()));
    if (type.startsWithSpare() && place(data, at, 0) != 0) {
      throw new InvalidValueException(
          "the spare half byte before its %d digits is 0x%X, not 0"
              .formatted(type.digits(), place(data, at, 0)));
    }
    for (int offset : type.zeroBits()) {
      if (Bits.get(data, at + offset, 1) != 0) {
        throw new InvalidValueException(
            "byte " + ((offset + 8) / 9 + 1) + " does not start with a zero bit");
      }
    }
    return new Real(negative, new BigInteger(digits.toString()), 10, -type.scale());
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Rounded rounded = NumberFitter.of(value, type, rounding);
    String digits = NumberFitter.digits(rounded.value(), type.digits());
    Bits.putBig(data, at, (int) type.bits(), BigInteger.ZERO);
    for (int i = 0; i < digits.length(); i++) {
      Bits.put(data, at + type.offset(type.firstDigitPlace() + i), 4, digits.charAt(i) - '0');
    }
    if (type.sign() != Sign.SIGNLESS) {
      PackedRules rules = type.rules();
      int signed = (rounded.value().negative() ? rules.minus() : rules.plus()).get(0);
      int sign = type.sign().canBeMinus() ? signed : rules.unsigned();
      Bits.put(data, at + type.offset(type.signPlace()), 4, sign);
    }
    return rounded.inexact();
  }

  private boolean isMinus(int sign) {
    boolean minus = type.rules().minus().contains(sign);
    if (minus && !type.sign().canBeMinus()) {
      throw new InvalidValueException("it is unsigned and its sign 0x%X is minus".formatted(sign));
    }
    if (!minus && !type.rules().plus().contains(sign)) {
      throw new InvalidValueException("its sign is 0x%X".formatted(sign));
    }
    return minus;
  }

  private int place(byte[] data, long at, int place) {
    return (int) Bits.get(data, at + type.offset(place), 4);
  }
}
