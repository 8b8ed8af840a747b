package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormat.Negation;
import dev.unreel.schemas.machine.FloatFormat.Part;
import dev.unreel.schemas.machine.FloatFormat.Role;
import dev.unreel.transforms.decode.specialize.InstanceCache;
import java.nio.DoubleBuffer;

/**
 * Where the parts of a float lie. All that depends on the exponent is looked up in a table.
 *
 * @param headBits how many bits are read as the first of two runs; the second is all fraction
 * @param modulus what the fraction of a negative number is taken from; 0 if it is a magnitude
 * @param blanks the pattern of a {@link BlankBinaryReader}
 * @param units for each exponent field, the value of the fraction's last bit; 0 if it is no usual
 *     one
 */
@SuppressWarnings("ArrayRecordComponent") // Equal tables are one array.
record FloatPlan(
    int bits,
    Endian order,
    int headBits,
    int tailBits,
    int signShift,
    int exponentShift,
    int fractionShift,
    long fractionMask,
    int exponentFlip,
    long hiddenBit,
    long modulus,
    long blanks,
    double[] units) {
  private static final int WIDEST_EXPONENT = 11;
  private static final InstanceCache<DoubleBuffer, double[]> UNITS = new InstanceCache<>(256);

  static FloatPlan of(FloatFormat format, long blanks) {
    int tailBits = tailBits(format);
    int headBits = Math.min(format.bits() - tailBits, Long.SIZE);
    int fractionBits = format.bits(Role.FRACTION);
    int headFraction = fractionBits - tailBits;
    double[] units = UNITS.get(DoubleBuffer.wrap(units(format)), DoubleBuffer::array);
    return new FloatPlan(
        format.bits(),
        format.order(),
        headBits,
        tailBits,
        headBits - format.offset(Role.SIGN) - 1,
        headBits - format.offset(Role.EXPONENT) - format.bits(Role.EXPONENT),
        headBits - format.offset(Role.FRACTION) - headFraction,
        (1L << headFraction) - 1,
        format.negation() == Negation.WORD ? units.length - 1 : 0,
        format.hasHiddenBit() ? 1L << fractionBits : 0,
        switch (format.negative()) {
          case TWOS -> 1L << fractionBits;
          case ONES -> (1L << fractionBits) - 1;
          case MAGNITUDE -> 0;
        },
        blanks,
        units);
  }

  static boolean suits(FloatFormat format) {
    int tailBits = tailBits(format);
    long runs = format.parts().stream().filter(part -> part.role() == Role.FRACTION).count();
    boolean headFits = format.bits() - tailBits <= Long.SIZE;
    boolean ordered =
        format.order() == Endian.BIG || (tailBits == 0 && format.byteBits() == Byte.SIZE);
    return format.precision() < Long.SIZE
        && format.bits(Role.EXPONENT) <= WIDEST_EXPONENT
        && runs <= (tailBits == 0 ? 1 : 2)
        && !format.isIndefinite(0) // The reader takes a word of zeros for zero.
        && headFits
        && ordered;
  }

  /** The size of the last part, if that is a fraction and the float is longer than a long. */
  private static int tailBits(FloatFormat format) {
    Part last = format.parts().get(format.parts().size() - 1);
    return format.bits() > Long.SIZE && last.role() == Role.FRACTION ? last.bits() : 0;
  }

  private static double[] units(FloatFormat format) {
    double[] units = new double[1 << format.bits(Role.EXPONENT)];
    int least = format.leastExponent();
    int greatest = format.greatestExponent();
    int shift = format.point() - format.precision();
    for (int field = 0; field < units.length; field++) {
      int exponent = format.exponent(field);
      int power = exponent * format.bitsPerStep() + shift;
      boolean normal = power >= Double.MIN_EXPONENT && power < Double.MAX_EXPONENT - Long.SIZE;
      if (exponent >= least && exponent <= greatest && normal && !format.isIndefinite(field)) {
        units[field] = Math.scalb(1.0, power);
      }
    }
    return units;
  }

  /** The head's bits, the most significant first. */
  long ordered(long stored) {
    if (order == Endian.BIG) {
      return stored;
    }
    return order == Endian.LITTLE
        ? Long.reverseBytes(stored) >>> -bits
        : (stored & 0x00FF00FF00FF00FFL) << 8 | (stored >>> 8 & 0x00FF00FF00FF00FFL);
  }
}
