package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.codec.Overpunch;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Zoned decimals in 8- or 9-bit codes whose digits are the first ten of a zone, eight at a time.
 */
final class ZonedWriter extends QuickWriter {
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  /**
   * What the type fixes.
   *
   * @param zones the code of zero, in each byte
   * @param signs as {@link #signCodes}, in a form that can be compared
   */
  record Settings(
      UnscaledInteger number,
      int digits,
      int size,
      long zones,
      String signs,
      boolean leading,
      boolean separate) {
    /** What a minus adds to a digit, to make an index of the signs. */
    static final int MINUS = 10;

    /** Null for any other type. */
    static @Nullable Settings of(ZonedType type, UnscaledInteger number) {
      CharacterSet set = type.charset();
      int zero = set.code('0');
      int[] signs = signCodes(type);
      boolean suits =
          (set.bits() == 8 || set.bits() == 9)
              && !set.hasSpareBits()
              && (zero & ~0xF0) == 0
              && IntStream.range(0, 10).allMatch(digit -> set.code('0' + digit) == zero + digit)
              && IntStream.of(signs).allMatch(code -> code >>> Byte.SIZE == 0);
      if (!suits) {
        return null;
      }
      boolean leading = type.sign() == Sign.LEADING;
      String codes = new String(signs, 0, signs.length);
      return new Settings(
          number,
          type.digits(),
          set.bits(),
          zero * ByteLanes.EACH,
          codes,
          leading,
          type.separate());
    }

    /** The code at the sign's place, by the digit that is there; some may be lacking. */
    static int[] signCodes(ZonedType type) {
      return IntStream.range(0, 2 * MINUS)
          .map(i -> signCode(type, i % MINUS, i >= MINUS))
          .toArray();
    }

    private static int signCode(ZonedType type, int digit, boolean minus) {
      if (type.separate()) {
        return type.charset().code(minus ? '-' : '+');
      }
      return type.sign().canBeMinus()
          ? Overpunch.code(type.charset(), digit, minus, type.asciiSigns())
          : type.charset().code('0' + digit);
    }
  }

  ZonedWriter(Settings given) {
    super(given);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    Settings type = type();
    int end = type.number().end(avro, from);
    long value = type.number().stored(avro, from, end);
    if (value == UnscaledInteger.NONE) {
      return UNUSUAL;
    }
    int minus = (int) (value >> 63) & Settings.MINUS;
    long start = type.separate() && type.leading() ? at + type.size() : at;
    if (start > at) {
      ByteLanes.append(data, at, type.size(), type.signs().charAt(minus));
    }
    long rest = Math.abs(value);
    if (type.digits() > Long.BYTES) {
      long upper = rest / ByteLanes.DIGITS;
      writeUpper(upper, minus, data, start);
      rest -= upper * ByteLanes.DIGITS;
    }
    int count = Math.min(type.digits(), Long.BYTES);
    long codes = ByteLanes.digits(rest) | type.zones();
    if (!type.separate() && (!type.leading() || count == type.digits())) {
      codes = punched(codes, type.leading() ? count - 1 : 0, minus);
    }
    ByteLanes.appendBytes(
        data, start + (long) (type.digits() - count) * type.size(), count, type.size(), codes);
    if (type.separate() && !type.leading()) {
      ByteLanes.append(
          data, at + (long) type.digits() * type.size(), type.size(), type.signs().charAt(minus));
    }
    return end;
  }

  /** Writes all the digits but the last eight. */
  private void writeUpper(long upper, int minus, byte[] data, long at) {
    Settings type = type();
    int left = type.digits() - Long.BYTES;
    long top = left > Long.BYTES ? upper / ByteLanes.DIGITS : 0;
    for (long next = at; left > 0; ) {
      int count = (left - 1 & 7) + 1;
      left -= count;
      long part = left == 0 ? upper - top * ByteLanes.DIGITS : left == Long.BYTES ? top : 0;
      long codes = ByteLanes.digits(part) | type.zones();
      boolean signed = type.leading() && !type.separate() && next == at;
      ByteLanes.appendBytes(
          data, next, count, type.size(), signed ? punched(codes, count - 1, minus) : codes);
      next += (long) count * type.size();
    }
  }

  /** The codes with a sign over one of them, which is counted from the last. */
  private long punched(long codes, int place, int minus) {
    int code = (int) (codes >>> (place << 3)) & 0xFF;
    return codes ^ (long) (code ^ type().signs().charAt((code & 0xF) + minus)) << (place << 3);
  }

  private Settings type() {
    return CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
  }
}
