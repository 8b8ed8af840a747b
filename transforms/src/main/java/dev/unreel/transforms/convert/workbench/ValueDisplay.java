package dev.unreel.transforms.convert.workbench;

import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.util.List;
import java.util.StringJoiner;

/**
 * A value for people to read: its type, its words, its exact value, and its bits piece by piece.
 */
final class ValueDisplay {
  /** A number within so many powers of ten from 1 is written with no exponent. */
  private static final int PLAIN_ORDER = 40;

  private ValueDisplay() {}

  /** The lines that show a value, under a heading such as {@code from multics(1,35)}. */
  static String of(String heading, Datum datum, WordNotation words) {
    StringJoiner lines = new StringJoiner("\n").add(heading);
    lines.add("  value  " + value(datum)).add("  words  " + words.show(datum));
    List<ValueParts.Piece> pieces = ValueParts.of(datum);
    int nameWidth = pieces.stream().mapToInt(piece -> piece.name().length()).max().orElse(1);
    for (ValueParts.Piece piece : pieces) {
      String line = "  %5d  %-" + nameWidth + "s  %s  %s";
      lines.add(
          line.formatted(piece.at(), piece.name(), piece.bits(), piece.meaning()).stripTrailing());
    }
    return lines.toString();
  }

  private static String value(Datum datum) {
    try {
      Value value = datum.value();
      if (value instanceof Real real && Math.abs(real.order(10)) <= PLAIN_ORDER) {
        String digits = real.abs().toBigDecimal().stripTrailingZeros().toPlainString();
        return real.negative() ? "-" + digits : digits;
      }
      return Numerals.show(value);
    } catch (InvalidValueException e) {
      return "none: " + e.reason();
    }
  }
}
