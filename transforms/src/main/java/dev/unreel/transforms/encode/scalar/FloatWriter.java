package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormat.Role;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.specialize.Specializer;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Doubles that are zero or normal numbers of a format, and need no rounding. */
final class FloatWriter extends QuickWriter {
  private static final int DOUBLE_BITS = 53;
  private static final long TOP = 1L << (DOUBLE_BITS - 1);
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  /**
   * What the type fixes.
   *
   * @param kept how many bits of the precision a value may use
   * @param zeroHigh the stored bits of zero before its last 64, which are {@code zeroLow}
   */
  record Settings(
      FloatFormat format,
      int bits,
      int kept,
      int precision,
      int fractionBits,
      Head head,
      long zeroHigh,
      long zeroLow) {
    /** Null unless the format has three parts, of which the last is a fraction that fits a long. */
    static @Nullable Settings of(FloatType type) {
      FloatFormat format = type.format();
      int bits = format.bits();
      if (format.parts().size() != 3
          || format.parts().get(2).role() != Role.FRACTION
          || format.precision() >= Long.SIZE
          || bits != type.bits()
          || (bits > Long.SIZE && format.order() != Endian.BIG)
          || format.point() % format.bitsPerStep() != 0) {
        return null;
      }
      byte[] image = new byte[Bits.bytesFor(bits)];
      Codec.of(type).write(Real.ZERO, Rounding.DEFAULT, image, 0);
      BigInteger zero = Bits.getBig(image, 0, bits);
      return new Settings(
          format,
          bits,
          type.precision(),
          format.precision(),
          format.bits(Role.FRACTION),
          Head.of(format),
          zero.shiftRight(Long.SIZE).longValue(),
          zero.longValue());
    }
  }

  /**
   * The sign and the exponent, which come before the fraction.
   *
   * @param zero the field of the exponent 0
   * @param minusOne that of -1
   * @param fall what each step below -1 adds to it
   * @param flip the bits of the field that a negative number complements
   */
  record Head(
      int bits,
      boolean signFirst,
      int least,
      int greatest,
      int zero,
      int minusOne,
      int fall,
      int flip) {
    static Head of(FloatFormat format) {
      boolean flips =
          format.negative() != IntegerFormat.MAGNITUDE
              && format.negation() == FloatFormat.Negation.WORD;
      return new Head(
          format.offset(Role.FRACTION),
          format.offset(Role.SIGN) == 0,
          format.leastExponent(),
          format.greatestExponent(),
          format.field(0),
          format.field(-1),
          format.field(-2) - format.field(-1),
          flips ? -1 : 0);
    }

    /** Signs follow no pattern, so masks stand in for branches: {@code minus} is 0 or -1. */
    long spell(int exponent, long minus) {
      int below = exponent >> 31;
      int field = ((zero + exponent) & ~below) | ((minusOne + ~exponent * fall) & below);
      long stored = (field ^ (minus & flip)) & ((1L << (bits - 1)) - 1);
      return signFirst ? -minus << (bits - 1) | stored : stored << 1 | -minus;
    }
  }

  FloatWriter(Settings given) {
    super(given);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    Settings type = type();
    long value = ByteLanes.lowFirst(avro, from);
    if (value == 0) {
      writeZero(data, at);
      return from + Double.BYTES;
    }
    int step = type.format().bitsPerStep();
    int power = Math.getExponent(Double.longBitsToDouble(value));
    long significand = (value & (TOP - 1)) | TOP;
    // The addend makes the dividend positive, so that the quotient is rounded down.
    int steps = (power + step * 1024) / step - 1023;
    int exponent = steps - type.format().point() / step;
    int used = DOUBLE_BITS + steps * step - power - 1;
    long minus = value >> 63;
    IntegerFormat negatives = type.format().negative();
    long carry = negatives == IntegerFormat.TWOS ? -minus : 0;
    if (power < Double.MIN_EXPONENT
        || power > Double.MAX_EXPONENT
        || exponent <= type.head().least()
        || exponent > type.head().greatest()
        || used - Long.numberOfTrailingZeros(significand) > type.kept()
        || (significand == TOP && carry != 0)) {
      return UNUSUAL;
    }
    int spare = type.precision() - used;
    long fraction = spare < 0 ? significand >>> -spare : significand << spare;
    fraction = negatives == IntegerFormat.MAGNITUDE ? fraction : (fraction ^ minus) + carry;
    store(type.head().spell(exponent, minus), fraction, data, at);
    return from + Double.BYTES;
  }

  private void writeZero(byte[] data, long at) {
    Settings type = type();
    int first = Math.max(0, type.bits() - Long.SIZE);
    if (first > 0) {
      ByteLanes.append(data, at, first, type.zeroHigh());
    }
    ByteLanes.append(data, at + first, type.bits() - first, type.zeroLow());
  }

  private void store(long head, long fraction, byte[] data, long at) {
    Settings type = type();
    if (type.bits() > Long.SIZE) {
      ByteLanes.append(data, at, type.head().bits(), head);
      ByteLanes.append(data, at + type.head().bits(), type.fractionBits(), fraction);
      return;
    }
    long word = head << type.fractionBits() | (fraction & -1L >>> -type.fractionBits());
    Endian order = type.format().order();
    ByteLanes.append(
        data,
        at,
        type.bits(),
        order == Endian.BIG
            ? word
            : ByteLanes.inOrder(word, type.bits(), order, type.format().byteBits()));
  }

  private Settings type() {
    return CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
  }
}
