package dev.unreel.transforms.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.StringJoiner;

/** Reads and writes runs of bits. Bit 0 is the high bit of byte 0. */
public final class Bits {
  /** The most bits that lie within eight bytes wherever they start, and so move in one step. */
  public static final int QUICK = 57;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private Bits() {}

  /** How many bytes hold this many bits. */
  public static int bytesFor(long bits) {
    return Math.toIntExact((bits + 7) >>> 3);
  }

  /** From 1 to 64 bits, right-justified. */
  public static long get(byte[] data, long at, int count) {
    int index = (int) (at >>> 3);
    int skipped = (int) at & 7;
    if (index + Long.BYTES <= data.length && skipped + count <= Long.SIZE) {
      return (long) LONGS.get(data, index) << skipped >>> -count;
    }
    return getByBytes(data, index, skipped, count);
  }

  /** The 32 bits from a byte. */
  public static int intAt(byte[] data, int index) {
    return (int) INTS.get(data, index);
  }

  /** The 64 bits from a byte. */
  public static long longAt(byte[] data, int index) {
    return (long) LONGS.get(data, index);
  }

  public static void putLongAt(byte[] data, int index, long value) {
    LONGS.set(data, index, value);
  }

  private static long getByBytes(byte[] data, int first, int skipped, int count) {
    if (skipped + count > Long.SIZE) {
      long ninth = data[first + Long.BYTES] & 0xFF;
      return (longAt(data, first) << skipped | ninth >>> (8 - skipped)) >>> -count;
    }
    int index = first;
    long value = data[index++] & (0xFF >>> skipped);
    int missing = count - (8 - skipped);
    if (missing <= 0) {
      return value >>> -missing;
    }
    for (; missing >= 8; missing -= 8) {
      value = value << 8 | (data[index++] & 0xFF);
    }
    return missing == 0 ? value : value << missing | (data[index] & 0xFF) >>> (8 - missing);
  }

  /** Any number of bits, as an unsigned integer. */
  public static BigInteger getBig(byte[] data, long at, int count) {
    byte[] bytes = slice(data, at, count);
    return new BigInteger(1, bytes).shiftRight(bytes.length * 8 - count);
  }

  /** Stores the low {@code count} bits of a value, up to 64, and disturbs no others. */
  public static void put(byte[] data, long at, int count, long value) {
    int index = (int) (at >>> 3);
    int room = 8 - ((int) at & 7);
    if (count > room && count <= 56 + room && index + Long.BYTES <= data.length) {
      int after = 56 + room - count;
      long mask = -1L >>> -count << after;
      LONGS.set(data, index, ((long) LONGS.get(data, index) & ~mask) | (value << after & mask));
      return;
    }
    for (int left = count; left > 0; left -= room, room = 8) {
      int taken = Math.min(room, left);
      int mask = ((1 << taken) - 1) << (room - taken);
      int piece = (int) (value >>> (left - taken)) << (room - taken);
      data[index] = (byte) ((data[index] & ~mask) | (piece & mask));
      index++;
    }
  }

  /** Stores the low {@code count} bits of a value, which is in two's complement if negative. */
  public static void putBig(byte[] data, long at, int count, BigInteger value) {
    for (int done = 0; done < count; done += Long.SIZE) {
      int taken = Math.min(Long.SIZE, count - done);
      put(data, at + count - done - taken, taken, value.shiftRight(done).longValue());
    }
  }

  /** Copies bits between two arrays, or toward the start of one. */
  public static void copy(byte[] from, long fromAt, byte[] to, long toAt, long count) {
    long done = Math.min(count, -toAt & 7);
    if (done > 0) {
      put(to, toAt, (int) done, get(from, fromAt, (int) done));
    }
    int target = (int) ((toAt + done) >>> 3);
    int source = (int) ((fromAt + done) >>> 3);
    int whole = (int) ((count - done) >>> 3);
    int shift = (int) (fromAt + done) & 7;
    if (shift == 0) {
      System.arraycopy(from, source, to, target, whole);
    } else {
      int i = 0;
      for (; i + Long.BYTES <= whole; i += Long.BYTES) {
        long next = from[source + i + Long.BYTES] & 0xFF;
        LONGS.set(
            to, target + i, (long) LONGS.get(from, source + i) << shift | next >>> (8 - shift));
      }
      for (; i < whole; i++) {
        to[target + i] =
            (byte) (from[source + i] << shift | (from[source + i + 1] & 0xFF) >>> (8 - shift));
      }
    }
    done += whole * 8L;
    if (done < count) {
      put(to, toAt + done, (int) (count - done), get(from, fromAt + done, (int) (count - done)));
    }
  }

  /** A copy of some bits that starts on a byte, and is filled out with zeros. */
  public static byte[] slice(byte[] data, long at, long count) {
    byte[] copy = new byte[bytesFor(count)];
    copy(data, at, copy, 0, count);
    return copy;
  }

  /** Bytes of this size for people to read: in hexadecimal if they suit it, and else in octal. */
  public static String show(byte[] data, long at, long count, int byteBits) {
    int digitBits = byteBits % 4 == 0 ? 4 : 3;
    StringJoiner bytes = new StringJoiner(" ");
    for (long done = 0; done < count; done += byteBits) {
      int size = (int) Math.min(byteBits, count - done);
      String digits = getBig(data, at + done, size).toString(1 << digitBits);
      int width = (size + digitBits - 1) / digitBits;
      bytes.add("0".repeat(width - digits.length()) + digits.toUpperCase(Locale.ROOT));
    }
    return bytes.toString();
  }

  /** As {@link #show}, but after {@code mostBytes} an ellipsis stands for the rest. */
  public static String showStart(byte[] data, long at, long count, int byteBits, int mostBytes) {
    long shown = Math.min(count, (long) mostBytes * byteBits);
    return show(data, at, shown, byteBits) + (shown < count ? " ..." : "");
  }
}
