package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.source.Limit;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import java.math.BigInteger;

/** Reads the number at the start of a text. A fault raises {@code conversion} at its position. */
final class NumeralParser {
  /** An exponent that is far outside every float's range, and stands for all larger ones. */
  private static final long FAR = 4 * ArithmeticLimits.MOST_ORDER;

  private final String text;
  private final boolean negative;
  private int at;

  NumeralParser(String text) {
    this.text = text;
    at = afterBlanks(text, 0);
    negative = sign();
  }

  /** Raises {@code conversion} unless only blanks follow the first {@code last} characters. */
  static void requireEnd(String text, int last) {
    int next = afterBlanks(text, last);
    if (next < text.length()) {
      throw fault(text, next, "the end of the number");
    }
  }

  NumberModel.Reading<Real> integer() {
    int start = at;
    BigInteger magnitude = new BigInteger(someDigits(10));
    if (take("#")) {
      int base = magnitude.min(BigInteger.valueOf(17)).intValue();
      if (base < 2 || base > 16) {
        throw fault(text, start, "a base from 2 to 16");
      }
      magnitude = new BigInteger(someDigits(base), base);
      if (!take("#")) {
        throw fault(text, at, "a digit of base " + base + " or '#'");
      }
    }
    return new NumberModel.Reading<>(new Real(negative, magnitude, 10, 0), at);
  }

  NumberModel.Reading<Real> real() {
    String fore = digits(10);
    String aft = take(".") ? digits(10) : "";
    if (fore.isEmpty() && aft.isEmpty()) {
      throw fault(text, at, "a digit");
    }
    long exponent = (take("Ee") ? exponent() : 0) - aft.length();
    return new NumberModel.Reading<>(
        new Real(negative, new BigInteger(fore + aft), 10, exponent), at);
  }

  private long exponent() {
    boolean below = sign();
    long size = 0;
    for (char digit : someDigits(10).toCharArray()) {
      size = Math.min(FAR, size * 10 + digit - '0');
    }
    return below ? -size : size;
  }

  private boolean sign() {
    return take("+-") && text.charAt(at - 1) == '-';
  }

  private String someDigits(int base) {
    String digits = digits(base);
    if (digits.isEmpty()) {
      throw fault(text, at, base == 10 ? "a digit" : "a digit of base " + base);
    }
    return digits;
  }

  private String digits(int base) {
    int start = at;
    while (at < text.length()
        && text.charAt(at) < 128
        && Character.digit(text.charAt(at), base) >= 0) {
      at++;
    }
    if (at - start > Limit.NUMERAL_DIGITS.most()) {
      throw conversion(start + Limit.NUMERAL_DIGITS.most() + 1, Limit.NUMERAL_DIGITS.problem());
    }
    return text.substring(start, at);
  }

  private boolean take(String choices) {
    if (at == text.length() || choices.indexOf(text.charAt(at)) < 0) {
      return false;
    }
    at++;
    return true;
  }

  private static int afterBlanks(String text, int start) {
    int next = start;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return next;
  }

  private static ConditionException fault(String text, int index, String expected) {
    String reason =
        index < text.length()
            ? "character %d is '%c', not %s".formatted(index + 1, text.codePointAt(index), expected)
            : "the text ends where it needs " + expected;
    return conversion(Math.min(index + 1, text.length()), reason);
  }

  private static ConditionException conversion(int position, String reason) {
    ConditionException plain = Condition.CONVERSION.because(reason);
    return new ConditionException(plain.condition(), plain.oncode(), position, reason);
  }
}
