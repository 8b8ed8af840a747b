package dev.unreel.schemas.type.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * The positions of an edited number.
 *
 * @param point the index of the first cell at which zeros are no longer leading ones
 * @param scale how many of the digits follow the point; it may be negative
 * @param blankWhenZero whether zero is all blanks, whatever the cells say
 * @param keepsPoint whether a stored point stays among the asterisks of a zero, as in COBOL
 */
public record EditMask(
    List<EditPosition> cells, int point, int scale, boolean blankWhenZero, boolean keepsPoint) {

  public int digits() {
    return (int) cells.stream().filter(EditPosition::isDigit).count();
  }

  public int characters() {
    return cells.stream().mapToInt(EditPosition::width).sum();
  }

  public boolean isSigned() {
    return cells.stream().anyMatch(EditPosition::isSign);
  }

  /** Whether every digit is suppressed, so that zero shows nothing but fill. */
  boolean suppressesAll() {
    return cells.stream()
        .filter(EditPosition::isDigit)
        .allMatch(c -> c.kind() == EditPosition.Kind.SUPPRESSED);
  }

  /** What stands in place of leading zeros: a blank or an asterisk. */
  public String fill() {
    return cells.contains(EditPosition.of(EditPosition.Kind.SUPPRESSED, "*")) ? "*" : " ";
  }

  /** Whether zero is shown as {@link #zeroFill}, and not position by position. */
  public boolean fillsZero() {
    return blankWhenZero || suppressesAll();
  }

  /** The text of a zero that shows no digit. */
  public String zeroFill() {
    String fill = blankWhenZero ? " " : fill();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      EditPosition cell = cells.get(i);
      boolean kept =
          keepsPoint && i == point && cell.kind() == EditPosition.Kind.INSERTED && fill.equals("*");
      text.append(kept ? cell.plus() : fill.repeat(cell.width()));
    }
    return text.toString();
  }

  /** How many characters stand before the point. A drifting symbol stays among them. */
  public int driftLimit() {
    return cells.stream().limit(point).mapToInt(EditPosition::width).sum();
  }

  /** Whether it has only digits that are always shown, punctuation, and perhaps a punched sign. */
  public boolean isPlain() {
    return cells.stream()
        .allMatch(
            c ->
                c.equals(EditPosition.DIGIT)
                    || c.equals(EditPosition.PUNCHED_DIGIT)
                    || c.kind() == EditPosition.Kind.INSERTED);
  }

  /** A plain mask with its sign where COBOL's SIGN clause would put it. */
  public EditMask withSign(boolean leading, boolean separate) {
    List<EditPosition> signed = new ArrayList<>(cells);
    signed.replaceAll(cell -> cell.isPunched() ? EditPosition.DIGIT : cell);
    if (separate) {
      signed.add(leading ? 0 : signed.size(), EditPosition.SEPARATE_SIGN);
    } else {
      signed.set(
          leading ? signed.indexOf(EditPosition.DIGIT) : signed.lastIndexOf(EditPosition.DIGIT),
          EditPosition.PUNCHED_DIGIT);
    }
    int shift = leading && separate ? 1 : 0;
    return new EditMask(List.copyOf(signed), point + shift, scale, blankWhenZero, keepsPoint);
  }

  public EditMask withBlankWhenZero() {
    return new EditMask(cells, point, scale, true, keepsPoint);
  }
}
