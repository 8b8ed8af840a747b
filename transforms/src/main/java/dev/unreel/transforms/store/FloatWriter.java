package dev.unreel.transforms.store;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormat.Role;
import dev.unreel.schemas.machine.Integers;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import org.jspecify.annotations.Nullable;

/** Doubles that are zero or normal numbers of a format, and need no rounding. */
final class FloatWriter implements QuickWriter {
  private static final int DOUBLE_BITS = 53;
  private static final long TOP = 1L << (DOUBLE_BITS - 1);

  private final FloatFormat format;
  private final int bits;
  private final int kept;
  private final int precision;
  private final int step;
  private final int least;
  private final int greatest;
  private final int fractionBits;
  private final int exponentMask;

  /** Where the sign and the exponent lie in the head, which is all that is before the fraction. */
  private final int signShift;

  private final int exponentShift;

  /** The field of the exponent 0, that of -1, and what each step below that adds to it. */
  private final int zeroField;

  private final int minusOneField;
  private final int fall;

  /** What a negative number complements: the fraction, and the exponent. Each is 0 or -1. */
  private final long fractionFlip;

  private final int exponentFlip;

  /** 1 if the fraction is in two's complement. */
  private final int carry;

  private final byte[] zero;

  private FloatWriter(FloatType type) {
    format = type.format();
    bits = format.bits();
    kept = type.precision();
    precision = format.precision();
    step = format.bitsPerStep();
    least = format.leastExponent();
    greatest = format.greatestExponent();
    fractionBits = format.bits(Role.FRACTION);
    exponentMask = (1 << format.bits(Role.EXPONENT)) - 1;
    boolean signFirst = format.offset(Role.SIGN) == 0;
    signShift = signFirst ? format.bits(Role.EXPONENT) : 0;
    exponentShift = signFirst ? 0 : 1;
    zeroField = format.field(0);
    minusOneField = format.field(-1);
    fall = format.field(-2) - minusOneField;
    boolean complements = format.negative() != Integers.MAGNITUDE;
    fractionFlip = complements ? -1 : 0;
    exponentFlip = complements && format.negation() == FloatFormat.Negation.WORD ? -1 : 0;
    carry = format.negative() == Integers.TWOS ? 1 : 0;
    zero = new byte[Bits.bytesFor(bits)];
    Codec.of(type).write(Real.ZERO, Rounding.DEFAULT, zero, 0);
  }

  /** Null unless the format has three parts, of which the last is a fraction that fits a long. */
  static @Nullable FloatWriter of(FloatType type) {
    FloatFormat format = type.format();
    boolean suits =
        format.parts().size() == 3
            && format.parts().get(2).role() == Role.FRACTION
            && format.precision() < Long.SIZE
            && format.bits() == type.bits()
            && (format.bits() <= Long.SIZE || format.order() == Endian.BIG)
            && format.point() % format.bitsPerStep() == 0;
    return suits ? new FloatWriter(type) : null;
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    long value = Eights.lowFirst(avro, from);
    if (value == 0) {
      Bits.copy(zero, 0, data, at, bits);
      return from + Double.BYTES;
    }
    int power = Math.getExponent(Double.longBitsToDouble(value));
    long significand = (value & (TOP - 1)) | TOP;
    int steps = step == 1 ? power + 1 : Math.floorDiv(power, step) + 1;
    int exponent = steps - (step == 1 ? format.point() : format.point() / step);
    int used = DOUBLE_BITS + steps * step - power - 1;
    long minus = value >> 63;
    if (power < Double.MIN_EXPONENT
        || power > Double.MAX_EXPONENT
        || exponent <= least
        || exponent > greatest
        || used - Long.numberOfTrailingZeros(significand) > kept
        || (significand == TOP && (minus & carry) != 0)) {
      return UNUSUAL;
    }
    long fraction =
        used > precision ? significand >>> (used - precision) : significand << (precision - used);
    // Signs follow no pattern, so masks stand in for branches.
    int below = exponent >> 31;
    int field = ((zeroField + exponent) & ~below) | ((minusOneField + ~exponent * fall) & below);
    long head = ((field ^ (minus & exponentFlip)) & exponentMask) << exponentShift;
    store(
        head | -minus << signShift,
        (fraction ^ (minus & fractionFlip)) + (minus & carry),
        data,
        at);
    return from + Double.BYTES;
  }

  private void store(long head, long fraction, byte[] data, long at) {
    if (bits > Long.SIZE) {
      Eights.append(data, at, bits - fractionBits, head);
      Eights.append(data, at + bits - fractionBits, fractionBits, fraction);
      return;
    }
    long word = head << fractionBits | (fraction & -1L >>> -fractionBits);
    Endian order = format.order();
    Eights.append(
        data,
        at,
        bits,
        order == Endian.BIG ? word : Eights.inOrder(word, bits, order, format.byteBits()));
  }
}
