package dev.unreel.transforms.convert.workbench;

import dev.unreel.schemas.type.MulticsType;
import dev.unreel.transforms.convert.Converter;
import dev.unreel.transforms.value.Value;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with the short name of its Multics type: {@code "-321"ls4}. A decimal takes its
 * precision and scale from the number, unless they are given, as in {@code "1.5"ls9(7,2)}.
 */
final class TypedLiteral {
  private static final Pattern FORM =
      Pattern.compile("\"([^\"]*)\"([A-Za-z]\\w*)(?:\\((\\d{1,9})(?:, *([-+]?\\d{1,9}))?\\))?");

  private TypedLiteral() {}

  /** Whether text has the form of one. */
  static boolean matches(String text) {
    return FORM.matcher(text).matches();
  }

  /**
   * Reads one.
   *
   * @throws IllegalArgumentException if the name is no type, or not one for such a number
   * @throws ConditionException if the characters are no number, or it does not fit
   */
  static Converter.Numeric parse(String text, Converter converter) {
    Matcher form = FORM.matcher(text);
    MulticsType kind = form.matches() ? MulticsType.named(form.group(2)).orElse(null) : null;
    if (kind == null || kind.code().isString()) {
      throw new IllegalArgumentException(
          text + " names no type of number; write it as in \"-321\"ls4, \"1e3\"fl9 or \"7\"lss");
    }
    String number = form.group(1);
    boolean sized = form.group(3) != null;
    if (kind.code().isFixed() && number.matches(".*[eEdD].*")) {
      throw new IllegalArgumentException(
          text + " is a float with a fixed type; use a type such as fl9, or write f for e");
    }
    MulticsType type = kind;
    if (sized) {
      int scale = form.group(4) == null ? 0 : Integer.parseInt(form.group(4));
      type = kind.with(Integer.parseInt(form.group(3)), scale, false);
    } else if (kind.code().isDecimal() || kind.code().isFixed()) {
      type = sizedBy(converter.toNumeric(number).type(), kind, text);
    }
    if (!kind.complex() && number.matches(".*[iI] *")) {
      throw new IllegalArgumentException(text + " is complex; use a type whose name starts with c");
    }
    return new Converter.Numeric(type, converter.convert(new Value.Text(number), type.type()));
  }

  private static MulticsType sizedBy(MulticsType own, MulticsType kind, String text) {
    boolean sameBase = own.code().isDecimal() == kind.code().isDecimal();
    if (!sameBase && (own.scale() > 0 || kind.code().isDecimal())) {
      throw new IllegalArgumentException(
          text + " is not in the base of its type; give the precision and scale, as in lss(35,4)");
    }
    return kind.with(
        kind.code().isDecimal() ? own.precision() : kind.precision(),
        sameBase && kind.code().isFixed() ? own.scale() : 0,
        false);
  }
}
