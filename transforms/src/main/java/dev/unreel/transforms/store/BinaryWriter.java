package dev.unreel.transforms.store;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Integers;
import dev.unreel.schemas.type.BinaryType;
import java.util.Objects;

/** Binary integers of up to 64 bits. */
record BinaryWriter(Unscaled number, int width, Integers negatives, Endian order, int byteBits)
    implements QuickWriter {
  static BinaryWriter of(BinaryType type, Unscaled number) {
    Integers negatives = Objects.requireNonNullElse(type.negatives(), Integers.TWOS);
    return new BinaryWriter(number, type.width(), negatives, type.order(), type.byteBits());
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    int end = number.end(avro, from);
    long value = number.stored(avro, from, end);
    if (value == Unscaled.NONE) {
      return UNUSUAL;
    }
    if (negatives != Integers.TWOS) {
      long minus = value >> 63;
      value = negatives == Integers.ONES ? value + minus : Math.abs(value) | minus << (width - 1);
    }
    Eights.append(
        data,
        at,
        width,
        order == Endian.BIG ? value : Eights.inOrder(value, width, order, byteBits));
    return end;
  }
}
