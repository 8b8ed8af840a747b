package dev.unreel.transforms.avro;

import dev.unreel.transforms.bits.Bits;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Puts Avro values into an array that is known to have room. Each method gives the index after the
 * value, and may spoil the bytes that follow it, up to {@link #ROOM} from its start.
 */
public final class AvroBytes {
  /** The room that any one number needs. */
  public static final int ROOM = 24;

  private static final VarHandle LITTLE_LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long CONTINUED = 0x8080808080808080L;

  private AvroBytes() {}

  /** An int or a long. Up to 56 bits it takes no branch, for the size of data is unpredictable. */
  public static int putLong(byte[] out, int to, long value) {
    long zigzag = value << 1 ^ value >> 63;
    long spread = (zigzag & 0xFFFFFFFL) | (zigzag & 0xFFFFFFF0000000L) << 4;
    spread = (spread & 0x00003FFF00003FFFL) | (spread & 0x0FFFC0000FFFC000L) << 2;
    spread = (spread & 0x007F007F007F007FL) | (spread & 0x3F803F803F803F80L) << 1;
    if (zigzag >>> 56 != 0) {
      LITTLE_LONGS.set(out, to, spread | CONTINUED);
      out[to + 8] = (byte) (zigzag >>> 56);
      out[to + 9] = 1;
      return to + 9 + (int) (zigzag >>> 63);
    }
    int lastByteAt = (63 - Long.numberOfLeadingZeros(spread | 1)) & ~7;
    LITTLE_LONGS.set(out, to, spread | (CONTINUED & ((1L << lastByteAt) - 1)));
    return to + 1 + (lastByteAt >>> 3);
  }

  /** A decimal's unscaled value, in the fewest bytes. */
  public static int putDecimal(byte[] out, int to, long unscaled) {
    int length = length(unscaled);
    out[to] = (byte) (length << 1);
    Bits.putLongAt(out, to + 1, unscaled << -(length << 3));
    return to + 1 + length;
  }

  /** The same for a value of 128 bits in two's complement. */
  public static int putDecimal(byte[] out, int to, long high, long low) {
    if (high == low >> 63) {
      return putDecimal(out, to, low);
    }
    int length = length(high);
    out[to] = (byte) ((length + Long.BYTES) << 1);
    Bits.putLongAt(out, to + 1, high << -(length << 3));
    Bits.putLongAt(out, to + 1 + length, low);
    return to + 1 + length + Long.BYTES;
  }

  /** Eight bytes, the lowest first, as a double's are. */
  public static int putEight(byte[] out, int to, long bytes) {
    LITTLE_LONGS.set(out, to, bytes);
    return to + Long.BYTES;
  }

  /** Eight bytes, the lowest first. */
  public static long eightAt(byte[] data, int index) {
    return (long) LITTLE_LONGS.get(data, index);
  }

  private static int length(long value) {
    return ((Long.SIZE - Long.numberOfLeadingZeros(value ^ value >> 63)) >>> 3) + 1;
  }
}
