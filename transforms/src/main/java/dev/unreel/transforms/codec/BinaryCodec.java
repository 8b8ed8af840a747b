package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** Binary integers of any width. */
record BinaryCodec(BinaryType type) implements Codec {
  @Override
  public Value read(byte[] data, long at) {
    BigInteger stored = stored(data, at);
    int width = type.width();
    IntegerFormat negatives = type.negatives();
    if (negatives == null || !stored.testBit(width - 1)) {
      return new Real(false, stored, type.radix(), -type.scale());
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft(width);
    BigInteger magnitude =
        switch (negatives) {
          case TWOS -> modulus.subtract(stored);
          case ONES -> modulus.subtract(stored).subtract(BigInteger.ONE);
          case MAGNITUDE -> stored.clearBit(width - 1);
        };
    return new Real(true, magnitude, type.radix(), -type.scale());
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Rounded rounded = NumberFitter.of(value, type, rounding);
    BigInteger stored = rounded.value().magnitude();
    IntegerFormat negatives = type.negatives();
    if (negatives != null && rounded.value().negative()) {
      stored =
          switch (negatives) {
            case TWOS -> stored.negate();
            case ONES -> stored.not();
            case MAGNITUDE -> stored.setBit(type.width() - 1);
          };
    }
    int piece = type.order() == Endian.BIG ? type.width() : type.byteBits();
    int count = type.width() / piece;
    for (int i = 0; i < count; i++) {
      long place = at + (long) type.order().place(i, count) * piece;
      Bits.putBig(data, place, piece, stored.shiftRight((count - 1 - i) * piece));
    }
    return rounded.inexact();
  }

  private BigInteger stored(byte[] data, long at) {
    if (type.order() == Endian.BIG) {
      return Bits.getBig(data, at, type.width());
    }
    BigInteger stored = BigInteger.ZERO;
    int size = type.byteBits();
    int count = type.width() / size;
    for (int i = 0; i < count; i++) {
      long place = at + (long) type.order().place(i, count) * size;
      stored = stored.shiftLeft(size).or(Bits.getBig(data, place, size));
    }
    return stored;
  }
}
