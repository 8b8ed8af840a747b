package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PliRules;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.Location;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The types that PL/I attributes declare, sized and aligned as a machine's compiler does.
 *
 * <pre>{@code
 * Type count = PliTypes.of("fixed bin(17) unal", null, Machines.named("multics"), location);
 * count.bits();      // 18
 * count.alignment(); // 1
 * }</pre>
 */
@Internal
public final class PliTypes {
  // Multics' type codes: in 9-bit digits, in 4-bit digits on a byte, and in those on any digit.
  private static final int[] FIXED_DECIMALS = {9, 43, 41};
  private static final int[] FLOAT_DECIMALS = {10, 44, 42};
  private static final int[] UNSIGNED_DECIMALS = {35, 40, 38};

  /** The attributes that a structure passes down. */
  public enum Alignment {
    ALIGNED,
    UNALIGNED
  }

  private PliTypes() {}

  /** Whether a word, such as {@code bin} or {@code varying}, is one that {@link #of} takes. */
  public static boolean isAttribute(String word) {
    return PliAttributes.isAttribute(word);
  }

  /**
   * The type of a variable with these attributes.
   *
   * @param inherited what the structures around it say, if anything
   */
  public static Type of(
      String attributes, @Nullable Alignment inherited, Machine machine, Location location) {
    PliAttributes given = new PliAttributes(attributes, location);
    boolean usually = inherited == null ? !given.isString() : inherited == Alignment.ALIGNED;
    boolean aligned = given.has("aligned") || (usually && !given.has("unaligned"));
    if (machine.pli() == PliRules.NONE && !given.has("varying")) {
      throw given.error(
          "is a PL/I type, but the machine has no PL/I compiler",
          "add 'pli: ibm' or 'pli: multics' to the machine, or use int, packed, float or char");
    }
    if (given.has("compact") && (machine.pli() != PliRules.MULTICS || !given.has("decimal"))) {
      throw given.error("cannot be compact", "only a decimal number on Multics can");
    }
    if (given.isString()) {
      return string(given, aligned, machine);
    }
    return machine.pli() == PliRules.MULTICS
        ? multicsNumber(given, aligned, !aligned).type()
        : ibmNumber(given, aligned, machine);
  }

  /** An unaligned decimal as Multics PL/I kept it before release 25, in 9-bit digits. */
  public static MulticsType unpackedDecimal(String attributes, Location location) {
    return multicsNumber(new PliAttributes(attributes, location), false, false);
  }

  /** Lays down a type that is made of characters, such as a picture. */
  public static Type characters(Type content, boolean aligned, Machine machine) {
    int unit =
        aligned && machine.pli() == PliRules.MULTICS ? machine.wordBits() : machine.byteBits();
    return DeclaredType.of(content, aligned ? unit : 1, unit, 0);
  }

  private static Type string(PliAttributes given, boolean aligned, Machine machine) {
    int length = given.precision(1, TypeParser.LONGEST_STRING);
    given.scale(false);
    CharacterSet charset = given.has("bit") ? null : machine.charset();
    if (!given.has("varying")) {
      Type content = charset == null ? new BitType(length) : new TextType(length, charset);
      return charset == null && !aligned ? content : characters(content, aligned, machine);
    }
    boolean inBytes =
        machine.pli() == PliRules.IBM
            || (machine.pli() == PliRules.NONE && machine.byteBits() == 8);
    int countBits = inBytes ? 2 * machine.byteBits() : machine.wordBits();
    BinaryType count = BinaryType.of(machine, countBits, !inBytes, 2, 0);
    if (count.greatest().compareTo(BigInteger.valueOf(length)) < 0) {
      throw given.error("is out of range", "the length may be from 1 to " + count.greatest());
    }
    int unit = inBytes ? machine.byteBits() : countBits;
    return DeclaredType.of(
        new VaryingType(count, length, charset), unit, aligned ? countBits : unit, length);
  }

  /** With no word to say otherwise, a Multics number is fixed and binary. */
  private static MulticsType multicsNumber(PliAttributes given, boolean aligned, boolean packs) {
    boolean fixed = !given.has("float");
    boolean decimal = given.has("decimal");
    boolean unsigned = isUnsigned(given, fixed, "fixed");
    int precision;
    MulticsCode code;
    if (decimal) {
      precision = given.precision(fixed ? 7 : 10, 59);
      int[] codes = unsigned ? UNSIGNED_DECIMALS : fixed ? FIXED_DECIMALS : FLOAT_DECIMALS;
      int form = given.has("compact") ? given.has("complex") ? 1 : 2 : packs ? 1 : 0;
      code = MulticsType.of(codes[form], precision, 0, false).code();
    } else if (!fixed) {
      precision = given.precision(27, 63);
      code = precision <= 27 ? MulticsCode.FLT_BIN_1 : MulticsCode.FLT_BIN_2;
    } else if (unsigned) {
      precision = given.precision(17, 71);
      code =
          precision <= (aligned ? 35 : 36) ? MulticsCode.FIX_BIN_1_UNS : MulticsCode.FIX_BIN_2_UNS;
    } else {
      precision = given.precision(17, 71);
      code = precision <= 35 ? MulticsCode.FIX_BIN_1 : MulticsCode.FIX_BIN_2;
    }
    return new MulticsType(code, given.has("complex"), precision, given.scale(fixed), !aligned);
  }

  /** With no word to say otherwise, an IBM number is decimal, and float unless it has a scale. */
  private static Type ibmNumber(PliAttributes given, boolean aligned, Machine machine) {
    boolean fixed = given.has("fixed") || (given.hasScale() && !given.has("float"));
    boolean binary = given.has("binary");
    boolean unsigned = isUnsigned(given, fixed && binary, "fixed binary");
    int scale = given.scale(fixed);
    int byteBits = machine.byteBits();
    int precision;
    Type part;
    if (fixed && binary) {
      precision = given.precision(15, 8 * byteBits - (unsigned ? 0 : 1));
      int width = byteBits;
      while (width < precision + (unsigned ? 0 : 1)) {
        width *= 2;
      }
      part = BinaryType.of(machine, width, !unsigned, 2, scale);
    } else if (fixed) {
      precision = given.precision(5, 31);
      part = PackedType.of(machine, precision, scale, Sign.TRAILING);
    } else {
      // A decimal precision only chooses among the binary floats.
      precision = binary ? given.precision(21, 109) : given.precision(6, 33) * 332 / 100;
      part = ibmFloat(given, precision, machine);
    }
    int boundary =
        aligned && !(part instanceof PackedType)
            ? (int) Math.min(part.bits(), 8L * byteBits)
            : byteBits;
    return DeclaredType.of(
        given.has("complex") ? new ComplexType(part) : part, 1, boundary, precision);
  }

  private static Type ibmFloat(PliAttributes given, int bits, Machine machine) {
    String name = bits <= 21 ? "single" : bits <= 53 ? "double" : "extended";
    FloatFormat format = machine.floats().get(name);
    if (format == null) {
      throw given.error(
          "needs the machine's '" + name + "' float, but it has none",
          "add one under the machine's 'floats'");
    }
    return new FloatType(format);
  }

  private static boolean isUnsigned(PliAttributes given, boolean may, String kind) {
    if (given.has("unsigned") && (!may || given.has("complex"))) {
      throw given.error("cannot be unsigned", "only a real " + kind + " number can");
    }
    return given.has("unsigned");
  }
}
