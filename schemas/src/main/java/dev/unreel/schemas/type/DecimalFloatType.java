package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/** A Honeywell decimal float: an integer {@code coefficient} &times; 10<sup>exponent</sup>. */
@Internal
public record DecimalFloatType(DecimalType coefficient, Exponent exponent) implements Type {
  /** Where the exponent lies. It is in two's complement. */
  public enum Exponent {
    /** In the low eight bits of a last 9-bit byte. */
    BYTE(8),
    /** In all of a last 9-bit byte. */
    EXTENDED(9),
    /** In a first word. The field is padded to a word. */
    WORD(36),
    /** In the room of two more 4-bit digits. The field starts and ends on a digit. */
    DIGITS(8),
    /** In the room of two more 4-bit digits. The field is padded to a byte. */
    DIGITS_IN_BYTES(8);

    private final int bits;

    Exponent(int bits) {
      this.bits = bits;
    }

    public int bits() {
      return bits;
    }
  }

  @Override
  public long bits() {
    long digits = coefficient.bits();
    return switch (exponent) {
      case BYTE, EXTENDED -> digits + 9;
      case WORD -> 36 + digits + Math.floorMod(-digits, 36);
      case DIGITS -> halfOffset(1) + 4;
      case DIGITS_IN_BYTES -> (coefficient.digits() + 4) / 2 * 9L;
    };
  }

  @Override
  public boolean isDigitAligned() {
    return exponent == Exponent.DIGITS;
  }

  @Override
  public Type startingAt(long offset) {
    return isDigitAligned()
        ? new DecimalFloatType((DecimalType) coefficient.startingAt(offset), exponent)
        : this;
  }

  /** Where the coefficient starts, in bits from the start of the field. */
  public int coefficientOffset() {
    return exponent == Exponent.WORD ? 36 : 0;
  }

  /** Where a bit of the exponent lies, counting from its sign. */
  public long exponentOffset(int bit) {
    return switch (exponent) {
      case BYTE -> coefficient.bits() + 1 + bit;
      case EXTENDED -> coefficient.bits() + bit;
      case WORD -> bit;
      case DIGITS, DIGITS_IN_BYTES -> halfOffset(bit / 4) + bit % 4;
    };
  }

  private long halfOffset(int half) {
    return ((PackedType) coefficient).offset(coefficient.digits() + 1 + half);
  }

  @Override
  public Representation representation() {
    return Representation.DECIMAL_FLOAT;
  }
}
