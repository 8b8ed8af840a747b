package dev.unreel.transforms.arithmetic;

import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import java.math.BigInteger;
import java.util.Locale;

/** Writes numbers as Ada's TEXT_IO does. */
final class NumberImages {
  private NumberImages() {}

  static String integer(BigInteger value, int base) {
    ArithmeticLimits.require("a base", base, 2, 16);
    String digits = value.abs().toString(base).toUpperCase(Locale.ROOT);
    return (value.signum() < 0 ? "-" : "") + (base == 10 ? digits : base + "#" + digits + "#");
  }

  static String real(Real value, int aft, int exp) {
    ArithmeticLimits.require("aft", aft, 0, ArithmeticLimits.MOST_CHARACTERS);
    ArithmeticLimits.require("exp", exp, 0, ArithmeticLimits.MOST_CHARACTERS);
    int places = Math.max(1, aft);
    if (exp == 0) {
      if (value.order(10) > ArithmeticLimits.MOST_CHARACTERS) {
        throw Condition.SIZE.because("the value is too large to write without an exponent");
      }
      return pointed(
          Rounding.HALF_EVEN.toFixed(value, 10, places, Integer.MAX_VALUE).value(),
          places,
          value.negative());
    }
    Real rounded = Rounding.HALF_EVEN.toFloat(value, 10, places + 1).value();
    long exponent = value.isZero() ? 0 : rounded.exponent() + places;
    return pointed(rounded, places, value.negative())
        + (exponent < 0 ? "E-" : "E+")
        + padded(Long.toString(Math.abs(exponent)), exp - 1, "0");
  }

  static String justify(String image, int width) {
    ArithmeticLimits.require("a width", width, 0, ArithmeticLimits.MOST_CHARACTERS);
    if (image.length() > width) {
      throw Condition.SIZE.because(
          image + " needs " + image.length() + " characters, and has room for " + width);
    }
    return padded(image, width, " ");
  }

  private static String pointed(Real rounded, int places, boolean negative) {
    String digits = padded(rounded.magnitude().toString(), places + 1, "0");
    int point = digits.length() - places;
    return (negative ? "-" : "") + digits.substring(0, point) + "." + digits.substring(point);
  }

  private static String padded(String text, int width, String filler) {
    return filler.repeat(Math.max(0, width - text.length())) + text;
  }
}
