package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.GuessedField;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.Machine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Divides records whose fields are whole characters. The types with the strictest form claim their
 * columns first: floats, packed decimals, then zoned decimals and text. The rest are integers.
 */
final class ByteFields {
  private static final String OVERPUNCHED = "{ABCDEFGHI}JKLMNOPQR";
  private static final String DIGITS = "0123456789";
  private static final int MOST_DIGITS = 38;

  private final CodeGrid grid;
  private final Machine machine;
  private final boolean little;
  private final BitSet taken = new BitSet();
  private final List<GuessedField> fields = new ArrayList<>();
  private double score;

  ByteFields(CodeGrid grid, Machine machine) {
    this.grid = grid;
    this.machine = machine;
    this.little = machine.byteOrder() != Endian.BIG;
    if (grid.cellBits() >= 8) {
      floats();
      packed();
    }
    divideRuns(this::isCharacter, this::characters);
    divideRuns(column -> true, this::integers);
    fields.sort(Comparator.comparingLong(GuessedField::bitOffset));
  }

  List<GuessedField> fields() {
    return fields;
  }

  /** How well the machine's floats and byte order suit the binary fields. */
  double score() {
    return score;
  }

  private interface Divider {
    void divide(int from, int to);
  }

  private void divideRuns(IntPredicate belongs, Divider divider) {
    for (int from = 0, to; from < grid.width(); from = to + 1) {
      to = from;
      while (to < grid.width() && !taken.get(to) && belongs.test(to)) {
        to++;
      }
      if (to > from) {
        divider.divide(from, to);
      }
    }
  }

  private void floats() {
    List<FloatDetector[]> formats = new ArrayList<>();
    for (String family : List.of("", "hex-", "ieee-")) {
      FloatFormat single = machine.floats().get(family + "single");
      boolean native32 =
          single != null
              && single.bits() == 4 * grid.cellBits()
              && machine.floats().containsKey(family + "double");
      if (native32 || (family.equals("ieee-") && machine.name().equals("ibm"))) {
        formats.add(
            new FloatDetector[] {
              new FloatDetector(family + "single", machine),
              new FloatDetector(family + "double", machine)
            });
      }
    }
    boolean topLast = little && !machine.name().equals("vax");
    for (int step = 0; step + 4 <= grid.width(); step++) {
      int single = topLast ? grid.width() - 4 - step : step;
      int wide = topLast ? single - 4 : single;
      for (FloatDetector[] format : formats) {
        boolean isDouble =
            holds(format[1], wide)
                && continues(topLast ? wide : wide + 4, formats, holds(format[0], single));
        if (isDouble || holds(format[0], single)) {
          FloatDetector chosen = format[isDouble ? 1 : 0];
          claim(
              isDouble ? wide : single,
              isDouble ? 8 : 4,
              GuessedField.Kind.FLOAT,
              chosen.spelling());
          score += 3;
        }
      }
    }
  }

  private boolean holds(FloatDetector format, int from) {
    int to = from + format.bits() / grid.cellBits();
    if (from < 0
        || (grid.cellBits() == 9 && from % 4 != 0)
        || to > grid.width()
        || !taken.get(from, to).isEmpty()) {
      return false;
    }
    int top = machine.name().equals("vax") ? from + 1 : little ? to - 1 : from;
    int next = little ? top - 1 : top + 1;
    int outer = little ? top + 1 : top - 1;
    // The end of a text field, or the top of a packed one, may pass for an exponent.
    boolean padding =
        grid.blanks(top) > 0.5 && grid.isText(outer) && !taken.get(Math.max(0, outer));
    boolean decimal = grid.isPacked(next) && grid.isPacked(top) && grid.distinct(next) > 24;
    boolean digit = grid.isDigits(top);
    return !padding
        && !decimal
        && !digit
        && grid.distinct(next) > 2
        && grid.signs(next) < 0.9
        && !(grid.isText(next) && grid.isText(top))
        && format.fitsAt(grid.rows(), (long) from * grid.cellBits());
  }

  /** Whether these four bytes are the low half of a double, and not a field of their own. */
  private boolean continues(int from, List<FloatDetector[]> formats, boolean orSingle) {
    boolean noise =
        IntStream.range(from, from + 4)
            .allMatch(i -> !grid.isText(i) && !grid.isPacked(i) && grid.signs(i) < 0.6);
    boolean empty = IntStream.range(from, from + 4).allMatch(i -> grid.zeros(i) > 0.9);
    return (noise && formats.stream().noneMatch(format -> holds(format[0], from)))
        || (empty && !orSingle);
  }

  private void packed() {
    for (int last = 0; last < grid.width(); last++) {
      double unset = Math.max(grid.zeros(last), grid.blanks(last));
      double signed = grid.packedSigns(last, "cdf");
      if (taken.get(last) || signed < 0.3 || signed + unset < CodeGrid.NEARLY_ALL) {
        continue;
      }
      int first = last;
      while (first > 0
          && last - first < MOST_DIGITS / 2
          && isPackedDigits(first - 1, first, last)) {
        first--;
      }
      boolean lettered = IntStream.rangeClosed(first, last).allMatch(grid::isText);
      if (first < last ? !lettered : grid.distinct(last) > 4 && !lettered) {
        String sign = grid.packedSigns(last, "cd") == 0 ? " unsigned" : "";
        int digits = 2 * (last - first) + 1;
        claim(first, last - first + 1, GuessedField.Kind.PACKED, "packed(" + digits + ")" + sign);
      }
    }
  }

  /**
   * Whether a column continues a packed field to the left. Leading digits are more often zero, so a
   * column with far fewer zeros than the one to its right belongs to another field.
   */
  private boolean isPackedDigits(int column, int right, int last) {
    if (taken.get(column)
        || !grid.isPacked(column)
        || grid.blanks(column) > grid.blanks(last) + 0.4) {
      return false;
    }
    boolean characters = grid.isText(column) && grid.zeros(column) < 0.05 + grid.zeros(last);
    return !(characters && (grid.distinct(column) > 1 || grid.isText(column - 1)))
        && (right == last || grid.zeros(column) > grid.zeros(right) - 0.4);
  }

  /** A column that is mostly NUL counts as text only if it is the padding at the end of text. */
  private boolean isCharacter(int column) {
    return grid.isText(column)
        && (grid.zeros(column) < 0.5
            || (column > 0
                && grid.zeros(column - 1) <= grid.zeros(column)
                && isPadded(column - 1)));
  }

  private boolean isPadded(int column) {
    int first = column;
    while (first > 0 && grid.isText(first) && grid.zeros(first) >= 0.5) {
      first--;
    }
    return grid.isText(first) && grid.zeros(first) < 0.5;
  }

  private void characters(int from, int to) {
    int text = from;
    for (int at = from; at < to; ) {
      int end = at;
      while (end < to
          && end - at < MOST_DIGITS
          && grid.isDigits(end)
          && !(end > at && startsNumber(end))) {
        end++;
      }
      boolean overpunched = end > at && end < to && isOverpunched(end);
      end += overpunched ? 1 : 0;
      if (end - at >= 2) {
        text(text, at);
        String sign = overpunched ? "" : " unsigned";
        claim(at, end - at, GuessedField.Kind.ZONED, "zoned(" + (end - at) + ")" + sign);
        text = end;
      }
      at = Math.max(end, at + 1);
    }
    text(text, to);
  }

  private boolean startsNumber(int column) {
    return grid.share(column - 1, "0") < 0.3
        && grid.share(column, "0") > 0.6
        && grid.share(column + 1, "0") > 0.4
        && grid.isDigits(column + 2);
  }

  private boolean isOverpunched(int column) {
    return grid.share(column, OVERPUNCHED + DIGITS) >= CodeGrid.NEARLY_ALL
        && (grid.share(column, "{}") > 0
            || (grid.distinct(column) > 4
                && grid.share(column, OVERPUNCHED) == 1
                && (grid.isDigits(column + 1) || !grid.isText(column + 1))));
  }

  /** Text is padded on the right, so a field starts where the blanks stop. */
  private void text(int from, int to) {
    int first = from;
    for (int column = from + 1; column <= to; column++) {
      if (column == to
          || Math.min(padding(column - 2), padding(column - 1)) - padding(column) > 0.5) {
        claim(first, column - first, GuessedField.Kind.TEXT, "char(" + (column - first) + ")");
        first = column;
      }
    }
  }

  private double padding(int column) {
    return grid.blanks(column) + grid.zeros(column);
  }

  /**
   * Divides columns into integers so that, in each, the high bytes are the ones most often empty.
   */
  private void integers(int from, int to) {
    int count = to - from;
    double[] best = new double[count + 1];
    int[] size = new int[count + 1];
    for (int end = 1; end <= count; end++) {
      best[end] = Double.NEGATIVE_INFINITY;
      for (int bytes = 1; bytes <= Math.min(8, end); bytes *= 2) {
        double score = best[end - bytes] + integerScore(from + end - bytes, bytes);
        if (score > best[end]) {
          best[end] = score;
          size[end] = bytes;
        }
      }
    }
    score += best[count];
    for (int end = count; end > 0; end -= size[end]) {
      int first = from + end - size[end];
      int top = little ? first + size[end] - 1 : first;
      boolean signed = size[end] > 1 && (grid.signs(top) > 0.5 || size[end] > 2);
      String type = (signed ? "int(" : "uint(") + size[end] * grid.cellBits() + ")";
      claim(first, size[end], GuessedField.Kind.BINARY, type);
    }
  }

  /** How much these columns look like one integer; higher is better. */
  private double integerScore(int first, int bytes) {
    double score = bytes == 1 ? -0.7 : bytes == 8 ? -0.75 : -0.4;
    for (int i = first + 1; i < first + bytes; i++) {
      double emptier = (grid.signs(i - 1) - grid.signs(i)) * (little ? -1 : 1);
      score += emptier > 0 ? emptier / 2 : 3 * emptier;
    }
    return score;
  }

  private void claim(int first, int count, GuessedField.Kind kind, String type) {
    taken.set(first, first + count);
    long cell = grid.cellBits();
    fields.add(GuessedField.of(first * cell, count * cell, kind, type));
  }
}
