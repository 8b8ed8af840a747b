package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.PackedRules;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Packed decimals that fill up to sixteen whole bytes, put together in two longs. */
final class PackedWriter extends QuickWriter {
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  /**
   * What the type fixes.
   *
   * @param digitShift how many bits lie after the last digit, if bytes are taken to have eight
   * @param signShift likewise after the sign
   */
  record Settings(
      UnscaledInteger number,
      int bytes,
      int byteBits,
      int digitShift,
      int signShift,
      int plus,
      int minus) {
    /** Null for any other type. */
    static @Nullable Settings of(PackedType type, UnscaledInteger number) {
      int bytes = (int) (type.bits() / type.byteBits());
      if (type.isDigitAligned() || bytes > 2 * Long.BYTES) {
        return null;
      }
      boolean signless = type.sign() == Sign.SIGNLESS;
      return new Settings(
          number,
          bytes,
          type.byteBits(),
          4 * (2 * bytes - type.firstDigitPlace() - type.digits()),
          signless ? 0 : 4 * (2 * bytes - 1 - type.signPlace()),
          signless ? 0 : signCode(type, false),
          signless ? 0 : signCode(type, true));
    }

    /** The code that is written for a sign. */
    static int signCode(PackedType type, boolean minus) {
      PackedRules rules = type.rules();
      return type.sign().canBeMinus()
          ? (minus ? rules.minus() : rules.plus()).get(0)
          : rules.unsigned();
    }
  }

  PackedWriter(Settings given) {
    super(given);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    Settings type = CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
    UnscaledInteger number = type.number();
    int end = number.end(avro, from);
    long value = number.stored(avro, from, end);
    if (value == UnscaledInteger.NONE) {
      return UNUSUAL;
    }
    long sign = (type.plus() ^ ((type.plus() ^ type.minus()) & value >> 63)) << type.signShift();
    long size = Math.abs(value);
    long upper = number.greatest() < ByteLanes.DIGITS ? 0 : size / ByteLanes.DIGITS;
    long digits = ByteLanes.packedDigits(size - upper * ByteLanes.DIGITS);
    if (type.bytes() <= Long.BYTES) {
      digits |= number.greatest() < ByteLanes.DIGITS ? 0 : ByteLanes.packedDigits(upper) << 32;
      ByteLanes.appendBytes(
          data, at, type.bytes(), type.byteBits(), digits << type.digitShift() | sign);
      return end;
    }
    long top = upper / ByteLanes.DIGITS;
    digits |= ByteLanes.packedDigits(upper - top * ByteLanes.DIGITS) << 32;
    long high =
        ByteLanes.packedDigits(top) << type.digitShift()
            | digits >>> 1 >>> (63 - type.digitShift());
    int first = type.bytes() - Long.BYTES;
    boolean signFirst = type.signShift() >= Long.SIZE;
    ByteLanes.appendBytes(data, at, first, type.byteBits(), high | (signFirst ? sign : 0));
    long low = digits << type.digitShift() | (signFirst ? 0 : sign);
    ByteLanes.appendBytes(
        data, at + (long) first * type.byteBits(), Long.BYTES, type.byteBits(), low);
    return end;
  }
}
