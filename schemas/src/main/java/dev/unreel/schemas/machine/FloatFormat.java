package dev.unreel.schemas.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A binary floating-point format, whose value is significand &times; base<sup>exponent</sup>.
 *
 * @param parts the runs of bits, from the left, once the bytes are in big-endian order
 * @param point how many bits of the significand stand before the binary point
 * @param excess what is added to the exponent; empty if the exponent has a sign of its own
 * @param exponents how a negative exponent is written, before any excess is added
 * @param negative how the sign and fraction together hold a negative number
 * @param byteBits the size of the bytes that {@code order} arranges
 */
public record FloatFormat(
    String name,
    List<Part> parts,
    int base,
    int point,
    OptionalInt excess,
    IntegerFormat exponents,
    IntegerFormat negative,
    Negation negation,
    Specials specials,
    Endian order,
    int byteBits) {

  /** What a run of bits holds. The last three are ignored when a number is read. */
  public enum Role {
    SIGN,
    EXPONENT,
    /** Several runs are joined, the most significant first. */
    FRACTION,
    /** A copy of the sign. */
    LOW_SIGN,
    /** The exponent that the rest of the fraction would have as a number of its own. */
    LOW_EXPONENT,
    /** Zero. */
    SPARE
  }

  /** What is complemented in a negative number: the fraction alone, or the exponent too. */
  public enum Negation {
    FRACTION,
    WORD
  }

  /** Which exponents have a meaning of their own. */
  public enum Specials {
    NONE,
    /** A hidden leading bit. The least exponent is subnormal; the greatest is infinite or NaN. */
    IEEE,
    /** A hidden leading bit. The least exponent is zero or, with a sign, a reserved operand. */
    DEC,
    /** The greatest exponent is infinite, and minus zero is indefinite. */
    CDC
  }

  /** A run of bits. */
  public record Part(Role role, int bits) {}

  public int bits() {
    // The codecs ask for sizes many times for each value, where streams would be the main cost.
    int bits = 0;
    for (int i = 0; i < parts.size(); i++) {
      bits += parts.get(i).bits();
    }
    return bits;
  }

  /** How many bits have this role. */
  public int bits(Role role) {
    int bits = 0;
    for (int i = 0; i < parts.size(); i++) {
      bits += parts.get(i).role() == role ? parts.get(i).bits() : 0;
    }
    return bits;
  }

  /** Where the first run with this role starts. */
  public int offset(Role role) {
    int offset = 0;
    for (int i = 0; i < parts.size() && parts.get(i).role() != role; i++) {
      offset += parts.get(i).bits();
    }
    return offset;
  }

  /** The power of two that one step of the exponent stands for. */
  public int bitsPerStep() {
    return Integer.numberOfTrailingZeros(base);
  }

  /** Whether the leading bit of a normal number is left out. */
  public boolean hasHiddenBit() {
    return specials == Specials.IEEE || specials == Specials.DEC;
  }

  /** The bits of the significand: the fraction, and any hidden bit. */
  public int precision() {
    return bits(Role.FRACTION) + (hasHiddenBit() ? 1 : 0);
  }

  /** The exponent that a field stands for, once any negation of the word is undone. */
  public int exponent(int field) {
    if (excess.isPresent()) {
      int exponent = field - excess.getAsInt();
      return exponent < 0 && exponents == IntegerFormat.ONES ? exponent + 1 : exponent;
    }
    int sign = 1 << (bits(Role.EXPONENT) - 1);
    if (field < sign) {
      return field;
    }
    return switch (exponents) {
      case TWOS -> field - 2 * sign;
      case ONES -> field - 2 * sign + 1;
      case MAGNITUDE -> sign - field;
    };
  }

  /** The field that stands for an exponent, which wraps around if it is out of range. */
  public int field(int exponent) {
    int sign = 1 << (bits(Role.EXPONENT) - 1);
    int signed =
        exponent >= 0
            ? exponent
            : switch (exponents) {
              case TWOS -> exponent;
              case ONES -> exponent - 1;
              case MAGNITUDE -> sign - exponent;
            };
    return (signed + excess.orElse(0)) & (2 * sign - 1);
  }

  /** Whether this exponent field is the minus zero that marks an indefinite result. */
  public boolean isIndefinite(int field) {
    return specials == Specials.CDC && field == field(0) - 1;
  }

  /** The least exponent of a normal number. */
  public int leastExponent() {
    if (excess.isPresent()) {
      return exponent(hasHiddenBit() ? 1 : 0);
    }
    return -greatestExponent() - (exponents == IntegerFormat.TWOS ? 1 : 0);
  }

  /** The greatest exponent of a finite number. */
  public int greatestExponent() {
    int ones = (1 << bits(Role.EXPONENT)) - 1;
    if (excess.isEmpty()) {
      return ones >> 1;
    }
    return exponent(specials == Specials.IEEE || specials == Specials.CDC ? ones - 1 : ones);
  }

  /** This format cut short after so many bits of its fraction, which must be its last part. */
  public FloatFormat withFraction(int bits) {
    List<Part> cut = new ArrayList<>(parts);
    cut.set(cut.size() - 1, new Part(Role.FRACTION, bits));
    return with(List.copyOf(cut), Endian.BIG);
  }

  /** Whether the bytes of this format can be stored in that order. */
  public boolean allows(Endian other) {
    return other == Endian.BIG || bits() % (other == Endian.MIDDLE ? 2 * byteBits : byteBits) == 0;
  }

  /** This format with its bytes in another order, which it must {@linkplain #allows allow}. */
  public FloatFormat inOrder(Endian other) {
    return with(parts, other);
  }

  private FloatFormat with(List<Part> runs, Endian bytes) {
    return new FloatFormat(
        name, runs, base, point, excess, exponents, negative, negation, specials, bytes, byteBits);
  }
}
