package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Counts the character codes in each column of some records. */
final class CodeGrid {
  /** A rule holds for a column if it holds for this share of its rows. */
  static final double NEARLY_ALL = 0.97;

  private final List<SampledRecord> rows;
  private final CharacterSet set;
  private final int[][] counts;

  /** Takes the first {@code width} codes, which every row must have. */
  CodeGrid(List<SampledRecord> rows, CharacterSet set, int width) {
    this.rows = rows;
    this.set = set;
    counts = new int[width][1 << set.bits()];
    for (SampledRecord row : rows) {
      for (int column = 0; column < width; column++) {
        counts[column][(int) Bits.get(row.data(), (long) column * set.bits(), set.bits())]++;
      }
    }
  }

  List<SampledRecord> rows() {
    return rows;
  }

  int width() {
    return counts.length;
  }

  int cellBits() {
    return set.bits();
  }

  /** The share of a column's codes that pass a test; 0 outside the grid. */
  double share(int column, IntPredicate test) {
    long passed = 0;
    for (int code = 0; column >= 0 && column < width() && code < counts[column].length; code++) {
      passed += counts[column][code] > 0 && test.test(code) ? counts[column][code] : 0;
    }
    return (double) passed / rows.size();
  }

  /** The share of a column's characters that are among these. */
  double share(int column, String characters) {
    return share(
        column, code -> set.character(code) > 0 && characters.indexOf(set.character(code)) >= 0);
  }

  int distinct(int column) {
    return (int) Arrays.stream(counts[column]).filter(count -> count > 0).count();
  }

  double zeros(int column) {
    return share(column, code -> code == 0);
  }

  double blanks(int column) {
    return share(column, " ");
  }

  /** The share of a column that is all zeros or all ones, as the top of a small integer is. */
  double signs(int column) {
    return share(column, code -> code == 0 || code == (1 << set.bits()) - 1);
  }

  /** Whether a column has characters in it, and hardly anything else but the NULs that pad. */
  boolean isText(int column) {
    double plain = share(column, code -> isPlain(set.character(code)));
    double national =
        share(
            column,
            code ->
                set.character(code) > 0x7F
                    ? Character.isLetter(set.character(code)) || set.bits() < 8
                    : code > 0x7F && set.form() == CharacterSet.Form.UTF_8);
    return plain > 0 && plain + Math.min(national, plain / 2) + zeros(column) >= NEARLY_ALL;
  }

  boolean isDigits(int column) {
    return share(column, "0123456789") >= NEARLY_ALL;
  }

  /** Whether a column is pairs of decimal digits. */
  boolean isPacked(int column) {
    return share(column, code -> code >> 4 <= 9 && (code & 15) <= 9) >= NEARLY_ALL;
  }

  /** The share of a column that is a decimal digit and then one of these signs. */
  double packedSigns(int column, String signs) {
    return share(
        column, code -> code >> 4 <= 9 && signs.indexOf(Character.forDigit(code & 15, 16)) >= 0);
  }

  private static boolean isPlain(int character) {
    return (character >= ' ' && character < 0x7F) || character == '\t';
  }
}
