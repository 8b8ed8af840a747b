package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.expression.Quantity;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a type as a descriptor spells it. */
@Internal
public final class TypeParser {
  static final int LONGEST_STRING = Limit.STRING_LENGTH.most();

  private static final int MOST_DIGITS = Limit.DIGITS.most();
  private static final int WIDEST_BINARY = Limit.BINARY_BITS.most();

  /** Starts as a PL/I type does; a plain char(n) or bit(n) and a float(NAME) are not PL/I's. */
  private static final Pattern PLI =
      Pattern.compile(
          "(?is)\\s*(?!(?:char|bit)\\s*(?:\\([^)]*\\)\\s*)?$|float\\s*\\(\\s*[a-z]|float\\s*$)([a-z]+)(?![\\w-]).*");

  private static final List<String> HEADS =
      List.of(
          "int",
          "uint",
          "packed",
          "zoned",
          "float",
          "char",
          "bit",
          "skip",
          "pic",
          "fixed",
          "complex",
          "multics",
          "descriptor");

  private TypeParser() {}

  /** The type that {@code text}, such as {@code packed(9,2) leading}, means on this machine. */
  public static Type parse(String text, Machine machine, Location location) {
    Matcher pli = PLI.matcher(text);
    if (pli.matches() && PliTypes.isAttribute(pli.group(1))) {
      return PliTypes.of(text, null, machine, location);
    }
    TypeSpelling spelling = new TypeSpelling(text, location);
    Type type =
        switch (spelling.head()) {
          case "int" -> binary(spelling, machine, true);
          case "uint" -> binary(spelling, machine, false);
          case "packed" -> packed(spelling, machine);
          case "zoned" -> zoned(spelling, machine);
          case "float" -> FloatType.parse(spelling, machine);
          case "char" -> new TextType(length(spelling, "char(10)"), machine.charset());
          case "bit" -> new BitType(length(spelling, "bit(1)"));
          case "skip" ->
              new SkipType(Quantity.constant(spelling.inside("skip(4 bytes)"), machine, location));
          case "pic", "picture" -> PictureTypes.parse(spelling, machine);
          case "multics", "descriptor" -> multics(spelling, machine);
          default -> {
            if (MulticsType.named(spelling.head()).isEmpty()) {
              throw DescriptorException.unknown(location, "type", spelling.head(), HEADS);
            }
            yield multics(spelling, machine);
          }
        };
    spelling.finish();
    return type;
  }

  private static Type binary(TypeSpelling spelling, Machine machine, boolean signed) {
    int[] numbers = spelling.numbers(2, spelling.head() + "(32), or with a scale (32,4)");
    int width = spelling.within(numbers[0], 1, WIDEST_BINARY, "number of bits");
    BinaryType usual = BinaryType.of(machine, width, signed, 2, scale(spelling, numbers[1]));
    Endian order = spelling.take(Endian.class).orElse(usual.order());
    if (order != Endian.BIG && width % machine.byteBits() != 0) {
      throw spelling.error(
          "is not a whole number of bytes",
          "this byte order needs a multiple of " + machine.byteBits() + " bits");
    }
    IntegerFormat negatives =
        signed ? spelling.take(IntegerFormat.class).orElse(machine.integers()) : null;
    return new BinaryType(width, 2, usual.scale(), negatives, order, machine.byteBits());
  }

  private static Type packed(TypeSpelling spelling, Machine machine) {
    int[] numbers = spelling.numbers(2, "packed(9,2)");
    return PackedType.of(
        machine,
        spelling.within(numbers[0], 1, MOST_DIGITS, "number of digits"),
        scale(spelling, numbers[1]),
        spelling.take(Sign.class).orElse(Sign.TRAILING));
  }

  private static Type zoned(TypeSpelling spelling, Machine machine) {
    int[] numbers = spelling.numbers(2, "zoned(9,2)");
    Sign sign = spelling.take(Sign.class).orElse(Sign.TRAILING);
    boolean separate = spelling.take("separate");
    if (separate && !sign.canBeMinus()) {
      throw spelling.error("has no sign to keep separate", "remove 'separate'");
    }
    int digits = spelling.within(numbers[0], 1, MOST_DIGITS, "number of digits");
    return new ZonedType(digits, scale(spelling, numbers[1]), sign, separate, machine.charset());
  }

  /** Reads {@code multics(9,7,2)}, {@code descriptor(404000000043)} and {@code ls9(7,2)}. */
  private static Type multics(TypeSpelling spelling, Machine machine) {
    MulticsType type;
    try {
      type = spelling.head().equals("descriptor") ? multicsWord(spelling) : multicsKind(spelling);
    } catch (DescriptorException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw spelling.error("is not a Multics type", String.valueOf(e.getMessage()));
    }
    return machine.charset().bits() == 9 ? type.type(machine.charset()) : type.type();
  }

  private static MulticsType multicsWord(TypeSpelling spelling) {
    String octal = spelling.inside("descriptor(404000000043)").replaceFirst("^0o", "");
    if (!octal.matches("[0-7]{12}")) {
      throw new IllegalArgumentException("give the word as twelve octal digits");
    }
    return MulticsType.ofWord(Long.parseLong(octal, 8));
  }

  private static MulticsType multicsKind(TypeSpelling spelling) {
    boolean packed =
        spelling.take(PliTypes.Alignment.class).orElse(null) == PliTypes.Alignment.UNALIGNED;
    Optional<MulticsType> named = MulticsType.named(spelling.head());
    if (named.isEmpty()) {
      int[] numbers = spelling.numbers(3, "multics(1,35), or with a scale multics(9,7,2)");
      return MulticsType.of(numbers[0], numbers[1], numbers[2], packed);
    }
    MulticsType kind = named.get();
    if (!spelling.hasArguments() && !kind.code().isDecimal() && !kind.code().isString()) {
      return kind.with(kind.precision(), 0, packed);
    }
    int[] numbers = spelling.numbers(2, spelling.head() + "(7)");
    return kind.with(numbers[0], numbers[1], packed);
  }

  private static int scale(TypeSpelling spelling, int scale) {
    return spelling.within(scale, -MOST_DIGITS, MOST_DIGITS, "scale");
  }

  private static int length(TypeSpelling spelling, String example) {
    return spelling.within(spelling.numbers(1, example)[0], 1, LONGEST_STRING, "length");
  }
}
