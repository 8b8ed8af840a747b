package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A type in the terms of a Multics argument descriptor.
 *
 * <pre>{@code
 * Type pay = MulticsType.of(9, 7, 2, false).type();
 * }</pre>
 *
 * @param precision the digits, the bits less the sign, or a string's length
 * @param packed whether it is unaligned
 */
@Internal
public record MulticsType(
    MulticsCode code, boolean complex, int precision, int scale, boolean packed) {

  private static final Machine MULTICS = Machines.named("multics");
  private static final int WORD = 36;
  private static final int BYTE = 9;
  private static final Map<String, MulticsType> NAMED = byName();

  /** Refuses, with an {@link IllegalArgumentException}, what Multics has no room for. */
  public MulticsType {
    int least = code.isString() ? 0 : packed && code.name().contains("HEX") ? 4 : 1;
    if (precision < least || precision > code.mostPrecision()) {
      throw new IllegalArgumentException(
          "the %s of %s may be from %d to %d"
              .formatted(
                  code.isString() ? "length" : "precision",
                  code.longName(complex),
                  least,
                  code.mostPrecision()));
    }
    if (code.isFixed() ? scale < -128 || scale > 127 : scale != 0) {
      throw new IllegalArgumentException(
          code.isFixed()
              ? "the scale may be from -128 to 127"
              : code.longName(complex) + " has no scale");
    }
  }

  /** The type with this descriptor type code. */
  public static MulticsType of(int number, int precision, int scale, boolean packed) {
    for (MulticsCode code : MulticsCode.values()) {
      if (number != 0 && (code.number(false) == number || code.number(true) == number)) {
        return new MulticsType(code, code.number(true) == number, precision, scale, packed);
      }
    }
    throw new IllegalArgumentException(
        "type code " + number + " is not data; use 1-12, 19-22, 29, 30, 33-50 or 81-86");
  }

  /**
   * The type in an argument descriptor word.
   *
   * <pre>
   * | flag 1 | type 6 | packed 1 | dimensions 4 | size 24, or scale 12 and precision 12 |
   * </pre>
   */
  static MulticsType ofWord(long word) {
    if (word >>> 35 != 1) {
      throw new IllegalArgumentException("a descriptor word has 36 bits, and the first is 1");
    }
    if ((word >>> 24 & 0xF) != 0) {
      throw new IllegalArgumentException(
          "it describes an array; clear its dimensions, and use 'occurs'");
    }
    int number = (int) (word >>> 29 & 0x3F);
    boolean packed = (word >>> 28 & 1) == 1;
    int size = (int) (word & 0xFFFFFF);
    return of(number, 4, 0, packed).code.isString()
        ? of(number, size, 0, packed)
        : of(number, size & 0xFFF, size << 8 >> 20, packed);
  }

  /** The kind with a name such as {@code ls4} or {@code real_fix_bin_1}, at its widest. */
  public static Optional<MulticsType> named(String name) {
    String key =
        Names.key(name)
            .replace("cmplx", "cplx")
            .replace("ovrp", "overp")
            .replaceFirst("-gen$", "-generic")
            .replaceFirst("^ns(?=[49])", "us");
    return Optional.ofNullable(NAMED.get(key));
  }

  /** The same kind of data at another size. */
  public MulticsType with(int newPrecision, int newScale, boolean isPacked) {
    return new MulticsType(code, complex, newPrecision, newScale, isPacked);
  }

  /** How it lies in bits. */
  public Type type() {
    return type(MULTICS.charset());
  }

  /** How it lies in bits, when its strings are in this character set. */
  Type type(CharacterSet charset) {
    Type part = part(charset);
    Type content = complex ? new ComplexType(part) : part;
    if (packed && !isAlwaysAligned()) {
      boolean bytes = code == MulticsCode.CHAR || (code.isDecimal() && !content.isDigitAligned());
      return DeclaredType.of(content, 1, bytes ? BYTE : 1, precision);
    }
    boolean binary = !code.isDecimal() && !code.isString();
    return DeclaredType.of(
        content, WORD, binary && content.bits() > WORD ? 2 * WORD : WORD, precision);
  }

  /** Its spelling in a descriptor. */
  @Override
  public String toString() {
    int number = code.number(complex);
    return (number == 0 ? "c" + code.shortName() + "(" : "multics(" + number + ",")
        + precision
        + (scale == 0 ? ")" : "," + scale + ")")
        + (packed ? " unaligned" : "");
  }

  private boolean isAlwaysAligned() {
    return switch (code) {
      case VARYING_BIT, VARYING_CHAR, FLT_DEC_GENERIC, FLT_BIN_GENERIC -> true;
      default -> false;
    };
  }

  private Type part(CharacterSet charset) {
    int kept = packed ? precision : code.mostPrecision();
    BinaryType count = BinaryType.of(MULTICS, WORD, true, 2, 0);
    return switch (code) {
      case FIX_BIN_1, FIX_BIN_2 -> BinaryType.of(MULTICS, kept + 1, true, 2, scale);
      case FIX_BIN_1_UNS, FIX_BIN_2_UNS -> BinaryType.of(MULTICS, kept, false, 2, scale);
      case FLT_BIN_1, FLT_BIN_2 -> floating("single", kept);
      case FLT_HEX_1, FLT_HEX_2 -> floating("hex-single", kept);
      case FLT_BIN_GENERIC -> new GenericFloatType();
      case FIX_DEC_9BIT_LS -> zoned(Sign.LEADING, true);
      case FIX_DEC_9BIT_TS -> zoned(Sign.TRAILING, true);
      case FIX_DEC_9BIT_LS_OVERP -> zoned(Sign.LEADING, false);
      case FIX_DEC_9BIT_TS_OVERP -> zoned(Sign.TRAILING, false);
      case FIX_DEC_9BIT_UNS -> zoned(Sign.SIGNLESS, false);
      case FIX_DEC_4BIT_UNS -> fourBit(Sign.SIGNLESS).onDigits();
      case FIX_DEC_4BIT_LS -> fourBit(Sign.LEADING).onDigits();
      case FIX_DEC_4BIT_TS -> fourBit(Sign.TRAILING);
      case FIX_DEC_4BIT_BYTEALIGNED_UNS -> fourBit(Sign.SIGNLESS);
      case FIX_DEC_4BIT_BYTEALIGNED_LS -> fourBit(Sign.LEADING);
      case FLT_DEC_9BIT -> decimalFloat(DecimalFloatType.Exponent.BYTE);
      case FLT_DEC_EXTENDED -> decimalFloat(DecimalFloatType.Exponent.EXTENDED);
      case FLT_DEC_GENERIC -> decimalFloat(DecimalFloatType.Exponent.WORD);
      case FLT_DEC_4BIT -> decimalFloat(DecimalFloatType.Exponent.DIGITS);
      case FLT_DEC_4BIT_BYTEALIGNED -> decimalFloat(DecimalFloatType.Exponent.DIGITS_IN_BYTES);
      case BIT -> new BitType(precision);
      case CHAR -> new TextType(precision, charset);
      case VARYING_BIT -> new VaryingType(count, precision, null);
      case VARYING_CHAR -> new VaryingType(count, precision, charset);
    };
  }

  private static Type floating(String name, int fraction) {
    return new FloatType(Objects.requireNonNull(MULTICS.floats().get(name)).withFraction(fraction));
  }

  private ZonedType zoned(Sign sign, boolean separate) {
    return new ZonedType(precision, scale, sign, separate, MULTICS.charset());
  }

  private PackedType fourBit(Sign sign) {
    return PackedType.of(MULTICS, precision, scale, sign);
  }

  private Type decimalFloat(DecimalFloatType.Exponent exponent) {
    return new DecimalFloatType(
        switch (exponent) {
          case DIGITS, DIGITS_IN_BYTES -> fourBit(Sign.LEADING).onDigits();
          default -> zoned(Sign.LEADING, true);
        },
        exponent);
  }

  private static Map<String, MulticsType> byName() {
    Map<String, MulticsType> named = new HashMap<>();
    for (MulticsCode code : MulticsCode.values()) {
      int widest = code.mostPrecision();
      MulticsType real = new MulticsType(code, false, widest, 0, false);
      MulticsType pair = new MulticsType(code.paired(), true, widest, 0, false);
      named.put(Names.key(code.longName(false)), real);
      if (code.number(true) != 0) {
        named.put(Names.key(code.longName(true)), pair);
      }
      if (!code.shortName().isEmpty()) {
        named.put(code.shortName(), real);
        if (!code.name().endsWith("UNS")) {
          named.put("c" + code.shortName(), pair);
        }
      }
    }
    return Map.copyOf(named);
  }
}
