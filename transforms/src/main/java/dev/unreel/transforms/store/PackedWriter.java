package dev.unreel.transforms.store;

import dev.unreel.schemas.machine.PackedRules;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import org.jspecify.annotations.Nullable;

/**
 * Packed decimals that fill up to sixteen whole bytes, put together in two longs.
 *
 * @param digitShift how many bits lie after the last digit, if bytes are taken to have eight
 * @param signShift likewise after the sign
 */
record PackedWriter(
    Unscaled number, int bytes, int byteBits, int digitShift, int signShift, int plus, int minus)
    implements QuickWriter {
  /** Null for any other type. */
  static @Nullable PackedWriter of(PackedType type, Unscaled number) {
    int bytes = (int) (type.bits() / type.byteBits());
    if (type.isDigitAligned() || bytes > 2 * Long.BYTES) {
      return null;
    }
    boolean signless = type.sign() == Sign.SIGNLESS;
    return new PackedWriter(
        number,
        bytes,
        type.byteBits(),
        4 * (2 * bytes - type.firstDigitPlace() - type.digits()),
        signless ? 0 : 4 * (2 * bytes - 1 - type.signPlace()),
        signless ? 0 : sign(type, false),
        signless ? 0 : sign(type, true));
  }

  /** The code that is written for a sign. */
  static int sign(PackedType type, boolean minus) {
    PackedRules rules = type.rules();
    return type.sign().canBeMinus()
        ? (minus ? rules.minus() : rules.plus()).get(0)
        : rules.unsigned();
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    int end = number.end(avro, from);
    long value = number.stored(avro, from, end);
    if (value == Unscaled.NONE) {
      return UNUSUAL;
    }
    long sign = (plus ^ ((plus ^ minus) & value >> 63)) << signShift;
    long size = Math.abs(value);
    long upper = number.greatest() < Eights.DIGITS ? 0 : size / Eights.DIGITS;
    long digits = Eights.packedDigits(size - upper * Eights.DIGITS);
    if (bytes <= Long.BYTES) {
      digits |= number.greatest() < Eights.DIGITS ? 0 : Eights.packedDigits(upper) << 32;
      Eights.appendBytes(data, at, bytes, byteBits, digits << digitShift | sign);
      return end;
    }
    long top = upper / Eights.DIGITS;
    digits |= Eights.packedDigits(upper - top * Eights.DIGITS) << 32;
    long high = Eights.packedDigits(top) << digitShift | digits >>> 1 >>> (63 - digitShift);
    int first = bytes - Long.BYTES;
    boolean signFirst = signShift >= Long.SIZE;
    Eights.appendBytes(data, at, first, byteBits, high | (signFirst ? sign : 0));
    long low = digits << digitShift | (signFirst ? 0 : sign);
    Eights.appendBytes(data, at + (long) first * byteBits, Long.BYTES, byteBits, low);
    return end;
  }
}
