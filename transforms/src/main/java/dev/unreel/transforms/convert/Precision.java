package dev.unreel.transforms.convert;

import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.GenericFloatType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** A number's base, scale and precision as PL/I sees them, which shape it as a string. */
record Precision(int radix, boolean floating, int digits, int scale) {
  static final int MOST_DIGITS = 59;
  static final int MOST_BITS = 71;

  /** That of a number that was read from this type. */
  static Precision of(Type type, Value value) {
    Type part = type.content() instanceof ComplexType pair ? pair.part() : type.content();
    Precision stored = stored(part.content(), value);
    return type instanceof DeclaredType declared && declared.precision() > 0
        ? new Precision(stored.radix, stored.floating, declared.precision(), stored.scale)
        : stored;
  }

  /** That of a number with no type, which is just enough to hold it. */
  static Precision of(Value value) {
    if (value instanceof Value.Complex pair) {
      return of(pair.re()).commonWith(of(pair.im()));
    }
    Real real = value instanceof Real number ? number : Real.ZERO;
    if (real.radix() == 2) {
      return new Precision(2, true, Math.max(1, real.magnitude().bitLength()), 0);
    }
    int digits = real.magnitude().toString().length();
    long scale = -real.exponent();
    return scale < 0 || scale > MOST_DIGITS
        ? new Precision(10, true, digits, 0)
        : new Precision(10, false, Math.max(digits, (int) scale), (int) scale);
  }

  private static Precision stored(Type content, Value value) {
    return switch (content.representation()) {
      case BINARY, PACKED, ZONED, EDITED -> {
        FixedPoint fixed = (FixedPoint) content;
        BigInteger greatest = fixed.greatest();
        int digits = fixed.radix() == 2 ? greatest.bitLength() : greatest.toString().length();
        yield new Precision(fixed.radix(), false, digits, fixed.scale());
      }
      case FLOAT -> new Precision(2, true, ((FloatType) content).precision(), 0);
      case GENERIC_FLOAT -> new Precision(2, true, GenericFloatType.PRECISION, 0);
      case DECIMAL_FLOAT ->
          new Precision(10, true, ((DecimalFloatType) content).coefficient().digits(), 0);
      case EDITED_FLOAT, COMPLEX, TEXT, BITS, VARYING, SKIP -> of(value);
    };
  }

  Precision inDecimal() {
    if (radix == 10) {
      return this;
    }
    return new Precision(
        10, floating, bitsToDigits(digits) + (floating ? 0 : 1), Math.max(0, bitsToDigits(scale)));
  }

  /** The length of the bit string that its integer part becomes. */
  int integerBits() {
    int places = digits - scale;
    return Math.max(0, Math.min(MOST_BITS, radix == 2 ? places : digitsToBits(places)));
  }

  /** What the two parts of a complex number share: binary dominates, and so does float. */
  Precision commonWith(Precision other) {
    int base = Math.min(radix, other.radix);
    boolean anyFloat = floating || other.floating;
    Precision one = in(base, anyFloat);
    Precision two = other.in(base, anyFloat);
    int places = Math.max(one.scale, two.scale);
    int before = Math.max(one.digits - one.scale, two.digits - two.scale);
    return new Precision(base, anyFloat, before + places, places);
  }

  private Precision in(int base, boolean asFloat) {
    int places = asFloat ? 0 : scale;
    if (base == radix) {
      return new Precision(base, asFloat, digits, places);
    }
    return new Precision(
        base,
        asFloat,
        digitsToBits(digits) + (asFloat ? 0 : 1),
        Integer.signum(places) * digitsToBits(Math.abs(places)));
  }

  private static int bitsToDigits(int bits) {
    return -Math.floorDiv(-bits * 100, 332);
  }

  private static int digitsToBits(int digits) {
    return -Math.floorDiv(-digits * 332, 100);
  }
}
