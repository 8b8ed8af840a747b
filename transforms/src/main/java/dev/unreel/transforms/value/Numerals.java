package dev.unreel.transforms.value;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Limit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Exact numbers as plain text. */
public final class Numerals {
  private static final Pattern FORM =
      Pattern.compile("([-+]?)(?=\\.?\\d)(\\d*)(?:\\.(\\d*))?(?:([eE]|\\*2\\^)([-+]?\\d{1,15}))?");

  /** Beyond this binary exponent, the decimal digits of a number are too many to write out. */
  private static final int LONGEST_EXPANSION = 20_000;

  private static final int MOST_PLACES = 24;
  private static final int MOST_ZEROS = 11;

  private Numerals() {}

  /**
   * The shortest exact form: {@code -0.25}, {@code 1e200} or {@code 5+2i}. A binary number with a
   * vast exponent is written as in {@code 5*2^99999}. Strings are quoted, and zero has no sign.
   */
  public static String show(Value value) {
    if (value instanceof Real real) {
      return shortest(real);
    }
    if (value instanceof Value.Complex pair) {
      String im = show(pair.im());
      return show(pair.re()) + (im.startsWith("-") ? "" : "+") + im + "i";
    }
    if (value instanceof Value.Special special) {
      return Double.toString(special.toDouble());
    }
    String string =
        value instanceof Value.Text text ? text.characters() : ((Value.BitString) value).digits();
    return '"' + string.replace("\"", "\"\"") + '"';
  }

  /** A decimal number with the digits and the exponent that it has: {@code 1.50}, {@code 15e2}. */
  @Internal
  public static String asStored(Real decimal) {
    boolean plain = decimal.exponent() <= 0 && decimal.exponent() >= -MOST_PLACES - 64;
    return (decimal.negative() ? "-" : "")
        + written(decimal.magnitude(), decimal.exponent(), plain);
  }

  /**
   * The real number that {@link #show} or {@link #asStored} wrote, or any decimal numeral.
   *
   * @throws InvalidValueException if it has too many digits
   */
  public static Optional<Real> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches() || ("*2^".equals(form.group(4)) && form.group(3) != null)) {
      return Optional.empty();
    }
    String fraction = Objects.requireNonNullElse(form.group(3), "");
    if (form.group(2).length() + fraction.length() > Limit.NUMERAL_DIGITS.most()) {
      throw new InvalidValueException(Limit.NUMERAL_DIGITS.problem());
    }
    return Optional.of(
        new Real(
            form.group(1).equals("-"),
            new BigInteger(form.group(2) + fraction),
            "*2^".equals(form.group(4)) ? 2 : 10,
            (form.group(5) == null ? 0 : Long.parseLong(form.group(5))) - fraction.length()));
  }

  private static String shortest(Real real) {
    if (real.isZero()) {
      return "0";
    }
    if (real.radix() == 2 && Math.abs(real.exponent()) > LONGEST_EXPANSION) {
      Real odd = odd(real);
      return odd.integer() + "*2^" + odd.exponent();
    }
    BigDecimal digits =
        real.radix() == 2 ? odd(real).toBigDecimal() : new BigDecimal(real.magnitude());
    digits = digits.abs().stripTrailingZeros();
    long exponent = (real.radix() == 2 ? 0 : real.exponent()) - digits.scale();
    boolean plain = exponent >= -MOST_PLACES && exponent <= MOST_ZEROS;
    return (real.negative() ? "-" : "") + written(digits.unscaledValue(), exponent, plain);
  }

  /** A binary number without its last zero bits, each of which would cost a decimal division. */
  private static Real odd(Real binary) {
    int zeros = binary.magnitude().getLowestSetBit();
    return Real.of(binary.integer().shiftRight(zeros), 2, binary.exponent() + zeros);
  }

  private static String written(BigInteger digits, long exponent, boolean plain) {
    return plain
        ? new BigDecimal(digits, (int) -exponent).toPlainString()
        : digits + "e" + exponent;
  }
}
