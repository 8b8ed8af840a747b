package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Big-endian integers of two longs, unsigned or in two's complement, with no scale. */
final class WideIntegerWriter extends QuickWriter {
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  record Settings(int highBits, boolean signed) {
    /** Null for any other type. */
    static @Nullable Settings of(BinaryType type) {
      boolean suits =
          type.width() < 2 * Long.SIZE
              && type.scale() == 0
              && type.order() == Endian.BIG
              && (type.negatives() == null || type.negatives() == IntegerFormat.TWOS);
      return suits ? new Settings(type.width() - Long.SIZE, type.negatives() != null) : null;
    }
  }

  WideIntegerWriter(Settings given) {
    super(given);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    Settings type = CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
    int zigzag = (byte) ByteLanes.lowFirst(avro, from);
    int length = zigzag >> 1;
    if (length <= 0 || length > 2 * Long.BYTES || (zigzag & 1) != 0) {
      return UNUSUAL;
    }
    int end = from + 1 + length;
    // A long is shifted by the low six bits of the distance, so this serves for either half.
    long first = ByteLanes.highFirst(avro, from + 1) >> -(length << 3);
    long high = length > Long.BYTES ? first : first >> 63;
    long low = length > Long.BYTES ? ByteLanes.highFirst(avro, end - Long.BYTES) : first;
    if (type.signed()
        ? high >> (type.highBits() - 1) != high >> 63
        : high >>> type.highBits() != 0) {
      return UNUSUAL;
    }
    ByteLanes.append(data, at, type.highBits(), high);
    ByteLanes.append(data, at + type.highBits(), Long.SIZE, low);
    return end;
  }
}
