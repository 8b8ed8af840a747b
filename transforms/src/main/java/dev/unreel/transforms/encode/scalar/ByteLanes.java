package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.bits.Bits;

/** Works on eight bytes or digits at a time, for the {@linkplain QuickWriter quick writers}. */
final class ByteLanes {
  /** Multiplies a byte into all eight places. */
  static final long EACH = 0x0101010101010101L;

  static final long HIGH_BITS = EACH << 7;

  /** The least number of more than eight digits. */
  static final long DIGITS = 100_000_000;

  private static final long LOW_PAIRS = 0xFFFFL << 36 | 0xFFFFL;
  private static final long LOW_BYTES = 0xFFL << 54 | 0xFFL << 36 | 0xFFL << 18 | 0xFFL;

  private ByteLanes() {}

  /** Eight bytes, the first of them lowest. Any beyond the array are zeros. */
  static long lowFirst(byte[] bytes, int index) {
    return index <= bytes.length - Long.BYTES
        ? AvroBytes.eightAt(bytes, index)
        : last(bytes, index);
  }

  /** The same, with the first of them highest. */
  static long highFirst(byte[] bytes, int index) {
    return Long.reverseBytes(lowFirst(bytes, index));
  }

  /** Stores the low {@code count} bits of a value, from 1 to 64, and spoils up to 64 after them. */
  static void append(byte[] data, long at, int count, long value) {
    int index = (int) (at >>> 3);
    int used = (int) at & 7;
    long left = value << -count;
    // Only one byte is loaded: a long that overlaps the last store would have to wait for it.
    long kept = (long) (data[index] & 0xFF00 >> used) << 56;
    AvroBytes.putEight(data, index, Long.reverseBytes(kept | left >>> used));
    if (count > Bits.QUICK) {
      data[index + Long.BYTES] = (byte) (left << (8 - used));
    }
  }

  /** Appends the low {@code count} bytes, from 1 to 8, each in eight bits or in nine. */
  static void appendBytes(byte[] data, long at, int count, int size, long bytes) {
    if (size == Byte.SIZE) {
      append(data, at, count * size, bytes);
      return;
    }
    long nines = (bytes & 0xFFFFFFFFL) | (bytes >>> 32 & 0xFFFFFF) << 36;
    nines = (nines & LOW_PAIRS) | (nines & ~LOW_PAIRS) << 2;
    nines = (nines & LOW_BYTES) | (nines & ~LOW_BYTES) << 1;
    int first = count == Long.BYTES ? size : 0;
    if (first > 0) {
      append(data, at, first, bytes >>> 56);
    }
    append(data, at + first, count * size - first, nines);
  }

  /** The digits of a number below {@link #DIGITS}, one to a byte. */
  static long digits(long number) {
    // Each product and shift divides every part at once: by 10,000, by 100 and by 10.
    long high = (number * 109_951_163) >>> 40;
    long parts = high << 32 | (number - high * 10_000);
    high = (parts * 10_486) >>> 20 & 0x0000007F0000007FL;
    parts = high << 16 | (parts - high * 100);
    high = (parts * 103) >>> 10 & 0x000F000F000F000FL;
    return high << 8 | (parts - high * 10);
  }

  /** The same digits, two to a byte. */
  static long packedDigits(long number) {
    long digits = digits(number);
    digits = (digits | digits >>> 4) & 0x00FF00FF00FF00FFL;
    digits = (digits | digits >>> 8) & 0x0000FFFF0000FFFFL;
    return (digits | digits >>> 16) & 0xFFFFFFFFL;
  }

  /** The low {@code bits} of a value, with its bytes of this size in the order of storage. */
  static long inOrder(long value, int bits, Endian order, int size) {
    if (order == Endian.LITTLE && size == Byte.SIZE) {
      return Long.reverseBytes(value) >>> -bits;
    }
    int count = bits / size;
    long ordered = 0;
    for (int i = 0; i < count; i++) {
      long one = value >>> ((count - 1 - i) * size) & -1L >>> -size;
      ordered |= one << ((count - 1 - order.place(i, count)) * size);
    }
    return ordered;
  }

  private static long last(byte[] bytes, int index) {
    long eight = 0;
    for (int i = bytes.length - 1; i >= index; i--) {
      eight = eight << 8 | (bytes[i] & 0xFF);
    }
    return eight;
  }
}
