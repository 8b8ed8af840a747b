package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.type.FixedPoint;
import java.math.BigInteger;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Finds the integer that a fixed-point field stores for an Avro number, if both fit a long and no
 * rounding is needed.
 *
 * @param decimal whether the number comes as a decimal's bytes, and not as an int or a long
 */
record UnscaledInteger(boolean decimal, long multiplier, long least, long greatest) {
  /** The answer for any other number. */
  static final long NONE = Long.MIN_VALUE;

  private static final BigInteger MOST = BigInteger.valueOf(Long.MAX_VALUE);

  /** Null if the type's step is too large or too fine for a long. */
  static @Nullable UnscaledInteger of(FixedPoint type) {
    return type.decimalMultiplier().compareTo(MOST) > 0
        ? null
        : new UnscaledInteger(
            AvroTypes.of(type).getType() == Schema.Type.BYTES,
            type.decimalMultiplier().longValue(),
            type.least().max(MOST.negate()).longValue(),
            type.greatest().min(MOST).longValue());
  }

  /** The index after the number, if it is one that {@link #stored} takes. */
  int end(byte[] avro, int from) {
    long first = ByteLanes.lowFirst(avro, from);
    if (decimal) {
      return from + 1 + ((int) first >> 1 & 0x3F);
    }
    long stops = ~first & ByteLanes.HIGH_BITS;
    return stops != 0
        ? from + 1 + (Long.numberOfTrailingZeros(stops) >>> 3)
        : from + 9 + ((int) ByteLanes.lowFirst(avro, from + 8) >> 7 & 1);
  }

  /** The integer to store for the number between two indices, or {@link #NONE}. */
  long stored(byte[] avro, int from, int end) {
    long value = decimal ? bytes(avro, from, end - from - 1) : zigzag(avro, from, end - from);
    if (multiplier != 1) {
      long quotient = value / multiplier;
      value = value != NONE && quotient * multiplier == value ? quotient : NONE;
    }
    return value >= least && value <= greatest ? value : NONE;
  }

  private static long bytes(byte[] avro, int from, int length) {
    return length > 0 && length <= Long.BYTES && avro[from] == length << 1
        ? ByteLanes.highFirst(avro, from + 1) >> -(length << 3)
        : NONE;
  }

  private static long zigzag(byte[] avro, int from, int length) {
    long bits = ByteLanes.lowFirst(avro, from) & -1L >>> -(Math.min(length, Long.BYTES) << 3);
    bits = (bits & 0x007F007F007F007FL) | (bits & 0x7F007F007F007F00L) >>> 1;
    bits = (bits & 0x00003FFF00003FFFL) | (bits & 0x3FFF00003FFF0000L) >>> 2;
    bits = (bits & 0x0FFFFFFFL) | (bits >>> 32) << 28;
    if (length > Long.BYTES) {
      long rest = ByteLanes.lowFirst(avro, from + Long.BYTES) & (length == 9 ? 0xFF : 0xFFFF);
      if (rest >= 0x200) {
        return NONE;
      }
      bits |= (rest & 0x7F) << 56 | rest >>> 8 << 63;
    }
    return bits >>> 1 ^ -(bits & 1);
  }
}
