package dev.unreel.schemas.expression;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A size or position, such as {@code 19 words}. It is parsed into a formula that gives bits. */
public final class Quantity {
  private static final Pattern FORM = Pattern.compile("(?s)(.*[\\s)]|\\d+)([A-Za-z]+)");
  private static final List<String> UNITS = List.of("bits", "digits", "chars", "bytes", "words");

  /** The most bits that a constant may have, so that sums of a few cannot overflow. */
  private static final long LARGEST = 1L << 56;

  private Quantity() {}

  /** The number of bits that {@code text} stands for on this machine. */
  public static Formula parse(String text, Machine machine, Location location) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new DescriptorException(
          location,
          "'" + text + "' has no unit",
          "write '" + text + " bytes', or use bits, digits, chars or words");
    }
    Expression count = ExpressionParser.parse(form.group(1), location);
    String unit = Names.key(form.group(2));
    Expression bits =
        switch (unit.endsWith("s") ? unit : unit + "s") {
          case "bits" -> count;
          case "digits" -> digits(count, machine.byteBits(), location);
          case "chars" ->
              packed(count, machine.charset().bits(), machine.charset().wordBits(), location);
          case "bytes" ->
              packed(
                  count,
                  machine.byteBits(),
                  machine.byteBits() == 7 ? machine.wordBits() : machine.byteBits(),
                  location);
          case "words" -> times(count, machine.wordBits(), location);
          default -> throw DescriptorException.unknown(location, "unit", unit, UNITS);
        };
    long constant = bits.constant().orElse(0);
    if (constant < 0 || constant > LARGEST) {
      throw new DescriptorException(
          location, "'" + text + "' is negative or too large", "give a size of zero or more");
    }
    return new Formula(bits, text.strip(), location);
  }

  /** The number of bits in a quantity that must not depend on any field. */
  public static long constant(String text, Machine machine, Location location) {
    return parse(text, machine, location)
        .constant()
        .orElseThrow(
            () ->
                new DescriptorException(
                    location,
                    "'" + text + "' must be a constant here",
                    "give a number and a unit, as in '10 bytes'"));
  }

  /** Two digits fill a byte, and the first of them takes the odd bit of a 9-bit one. */
  private static Expression digits(Expression count, int byteBits, Location location) {
    Expression doubled = times(count, Math.max(8, byteBits), location);
    Expression rounded = ExpressionParser.join(Operator.PLUS, doubled, Expression.of(1), location);
    return ExpressionParser.join(Operator.DIVIDE, rounded, Expression.of(2), location);
  }

  /** Counts units that never straddle a word, so each full word adds its spare bits too. */
  private static Expression packed(Expression count, int bits, int wordBits, Location location) {
    Expression used = times(count, bits, location);
    if (wordBits % bits == 0) {
      return used;
    }
    Expression words =
        ExpressionParser.join(Operator.DIVIDE, count, Expression.of(wordBits / bits), location);
    return ExpressionParser.join(
        Operator.PLUS, used, times(words, wordBits % bits, location), location);
  }

  private static Expression times(Expression count, int bits, Location location) {
    return ExpressionParser.join(Operator.TIMES, count, Expression.of(bits), location);
  }
}
