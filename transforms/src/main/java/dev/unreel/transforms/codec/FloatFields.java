package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormat.Negation;
import dev.unreel.schemas.machine.FloatFormat.Part;
import dev.unreel.schemas.machine.FloatFormat.Role;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.transforms.bits.Bits;
import java.math.BigInteger;

/**
 * The fields of a float, with its byte order and any complementing undone.
 *
 * @param field the exponent as it is stored in a positive number
 * @param fraction the magnitude, without any hidden bit
 */
record FloatFields(boolean negative, int field, BigInteger fraction) {
  static FloatFields read(FloatFormat format, byte[] data, long at) {
    byte[] word = reordered(format, Bits.slice(data, at, format.bits()));
    boolean negative = Bits.get(word, format.offset(Role.SIGN), 1) != 0;
    int field = (int) Bits.get(word, format.offset(Role.EXPONENT), format.bits(Role.EXPONENT));
    BigInteger fraction = BigInteger.ZERO;
    int offset = 0;
    for (Part part : format.parts()) {
      if (part.role() == Role.FRACTION) {
        fraction = fraction.shiftLeft(part.bits()).or(Bits.getBig(word, offset, part.bits()));
      }
      offset += part.bits();
    }
    return new FloatFields(negative, field, fraction).complemented(format);
  }

  void write(FloatFormat format, byte[] data, long at) {
    FloatFields stored = complemented(format);
    byte[] word = new byte[Bits.bytesFor(format.bits())];
    int fractionBits = format.bits(Role.FRACTION);
    int offset = 0;
    int done = 0;
    for (Part part : format.parts()) {
      done += part.role() == Role.FRACTION ? part.bits() : 0;
      BigInteger value =
          switch (part.role()) {
            case SIGN, LOW_SIGN -> BigInteger.valueOf(negative ? -1 : 0);
            case EXPONENT -> BigInteger.valueOf(stored.field);
            case FRACTION -> stored.fraction.shiftRight(fractionBits - done);
            case LOW_EXPONENT -> BigInteger.valueOf(lowField(format, done));
            case SPARE -> BigInteger.ZERO;
          };
      Bits.putBig(word, offset, part.bits(), value);
      offset += part.bits();
    }
    Bits.copy(reordered(format, word), 0, data, at, format.bits());
  }

  /**
   * The exponent of what follows so many bits of the fraction. It is negated only in a format that
   * has a low sign.
   */
  private int lowField(FloatFormat format, int done) {
    int low =
        fraction.signum() == 0
            ? field
            : format.field(format.exponent(field) - done / format.bitsPerStep());
    return negative && format.negation() == Negation.WORD && format.bits(Role.LOW_SIGN) > 0
        ? ~low
        : low;
  }

  /** From the stored fields to the plain ones, or back. */
  private FloatFields complemented(FloatFormat format) {
    if (!negative || format.negative() == IntegerFormat.MAGNITUDE) {
      return this;
    }
    BigInteger one = BigInteger.ONE.shiftLeft(format.bits(Role.FRACTION));
    BigInteger modulus =
        format.negative() == IntegerFormat.ONES ? one.subtract(BigInteger.ONE) : one;
    int flipped = format.negation() == Negation.WORD ? (1 << format.bits(Role.EXPONENT)) - 1 : 0;
    return new FloatFields(true, field ^ flipped, modulus.subtract(fraction));
  }

  /** From the stored order of bytes to big-endian, or back. */
  private static byte[] reordered(FloatFormat format, byte[] word) {
    if (format.order() == Endian.BIG) {
      return word;
    }
    int size = format.byteBits();
    int count = format.bits() / size;
    byte[] other = new byte[word.length];
    for (int i = 0; i < count; i++) {
      Bits.copy(word, (long) format.order().place(i, count) * size, other, (long) i * size, size);
    }
    return other;
  }
}
