package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binary integers of up to 64 bits. */
final class BinaryWriter extends QuickWriter {
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  record Settings(
      UnscaledInteger number, int width, IntegerFormat negatives, Endian order, int byteBits) {
    static Settings of(BinaryType type, UnscaledInteger number) {
      IntegerFormat negatives = Objects.requireNonNullElse(type.negatives(), IntegerFormat.TWOS);
      return new Settings(number, type.width(), negatives, type.order(), type.byteBits());
    }
  }

  BinaryWriter(Settings given) {
    super(given);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    Settings type = CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
    int end = type.number().end(avro, from);
    long value = type.number().stored(avro, from, end);
    if (value == UnscaledInteger.NONE) {
      return UNUSUAL;
    }
    if (type.negatives() != IntegerFormat.TWOS) {
      long minus = value >> 63;
      value =
          type.negatives() == IntegerFormat.ONES
              ? value + minus
              : Math.abs(value) | minus << (type.width() - 1);
    }
    ByteLanes.append(
        data,
        at,
        type.width(),
        type.order() == Endian.BIG
            ? value
            : ByteLanes.inOrder(value, type.width(), type.order(), type.byteBits()));
    return end;
  }
}
