package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.transforms.bits.Bits;
import org.jspecify.annotations.Nullable;

/** Binary integers of up to 64 bits. */
record BinarySource(
    int width, int byteBits, Endian order, @Nullable IntegerFormat negatives, long blanks)
    implements IntegerSource {
  BinarySource(BinaryType type, long blanks) {
    this(type.width(), type.byteBits(), type.order(), type.negatives(), blanks);
  }

  @Override
  public long read(byte[] data, long at) {
    long stored = order == Endian.BIG ? Bits.get(data, at, width) : reordered(data, at);
    // Blanks are the same in any order of bytes.
    if (blanks != BlankBinaryReader.NONE && stored == blanks) {
      return UNUSUAL;
    }
    if (negatives == null) {
      return stored;
    }
    long extended = stored << -width >> -width;
    if (extended >= 0 || negatives == IntegerFormat.TWOS) {
      return extended;
    }
    long value = negatives == IntegerFormat.ONES ? extended + 1 : (1L << (width - 1)) - stored;
    return value == 0 ? UNUSUAL : value;
  }

  private long reordered(byte[] data, long at) {
    long stored = 0;
    int count = width / byteBits;
    for (int i = 0; i < count; i++) {
      stored =
          stored << byteBits
              | Bits.get(data, at + (long) order.place(i, count) * byteBits, byteBits);
    }
    return stored;
  }
}
