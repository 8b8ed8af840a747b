package dev.unreel.transforms.store;

import dev.unreel.schemas.charset.CharacterSet;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.codec.Overpunch;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Zoned decimals in 8- or 9-bit codes whose digits are the first ten of a zone, eight at a time.
 *
 * @param zones the code of zero, in each byte
 * @param signs as {@link #signs(ZonedType)}
 */
record ZonedWriter(
    Unscaled number,
    int digits,
    int size,
    long zones,
    int[] signs,
    boolean leading,
    boolean separate)
    implements QuickWriter {
  /** What a minus adds to a digit, to make an index of the signs. */
  static final int MINUS = 10;

  /** Null for any other type. */
  static @Nullable ZonedWriter of(ZonedType type, Unscaled number) {
    CharacterSet set = type.charset();
    int zero = set.code('0');
    int[] signs = signs(type);
    boolean suits =
        (set.bits() == 8 || set.bits() == 9)
            && !set.hasSpareBits()
            && (zero & ~0xF0) == 0
            && IntStream.range(0, 10).allMatch(digit -> set.code('0' + digit) == zero + digit)
            && IntStream.of(signs).allMatch(code -> code >>> Byte.SIZE == 0);
    boolean leading = type.sign() == Sign.LEADING;
    return suits
        ? new ZonedWriter(
            number, type.digits(), set.bits(), zero * Eights.EACH, signs, leading, type.separate())
        : null;
  }

  /** The code at the sign's place, by the digit that is there; some may be lacking. */
  static int[] signs(ZonedType type) {
    CharacterSet set = type.charset();
    return IntStream.range(0, 2 * MINUS)
        .map(
            i ->
                type.separate()
                    ? set.code(i < MINUS ? '+' : '-')
                    : type.sign().canBeMinus()
                        ? Overpunch.code(set, i % MINUS, i >= MINUS, type.asciiSigns())
                        : set.code('0' + i % MINUS))
        .toArray();
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    int end = number.end(avro, from);
    long value = number.stored(avro, from, end);
    if (value == Unscaled.NONE) {
      return UNUSUAL;
    }
    int minus = (int) (value >> 63) & MINUS;
    long start = separate && leading ? at + size : at;
    if (start > at) {
      Eights.append(data, at, size, signs[minus]);
    }
    long rest = Math.abs(value);
    if (digits > Long.BYTES) {
      long upper = rest / Eights.DIGITS;
      writeUpper(upper, minus, data, start);
      rest -= upper * Eights.DIGITS;
    }
    int count = Math.min(digits, Long.BYTES);
    long codes = Eights.digits(rest) | zones;
    if (!separate && (!leading || count == digits)) {
      codes = punched(codes, leading ? count - 1 : 0, minus);
    }
    Eights.appendBytes(data, start + (long) (digits - count) * size, count, size, codes);
    if (separate && !leading) {
      Eights.append(data, at + (long) digits * size, size, signs[minus]);
    }
    return end;
  }

  /** Writes all the digits but the last eight. */
  private void writeUpper(long upper, int minus, byte[] data, long at) {
    int left = digits - Long.BYTES;
    long top = left > Long.BYTES ? upper / Eights.DIGITS : 0;
    for (long next = at; left > 0; ) {
      int count = (left - 1 & 7) + 1;
      left -= count;
      long part = left == 0 ? upper - top * Eights.DIGITS : left == Long.BYTES ? top : 0;
      long codes = Eights.digits(part) | zones;
      boolean signed = leading && !separate && next == at;
      Eights.appendBytes(
          data, next, count, size, signed ? punched(codes, count - 1, minus) : codes);
      next += (long) count * size;
    }
  }

  /** The codes with a sign over one of them, which is counted from the last. */
  private long punched(long codes, int place, int minus) {
    int code = (int) (codes >>> (place << 3)) & 0xFF;
    return codes ^ (long) (code ^ signs[(code & 0xF) + minus]) << (place << 3);
  }
}
