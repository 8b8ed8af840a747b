package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.schemas.type.picture.EditPosition;
import dev.unreel.transforms.value.Condition;
import java.util.Arrays;

/** Edits a number into the positions of a mask, as a MOVE or an assignment to a picture does. */
record PictureEditor(EditMask mask, CharacterSet charset) {
  /** The codes of a number that has as many {@code digits} as the mask. */
  int[] codes(String digits, boolean negative) {
    boolean zero = digits.chars().allMatch(digit -> digit == '0');
    boolean filled = zero && mask.fillsZero();
    int[] codes =
        (filled ? mask.zeroFill() : text(digits, negative)).chars().map(charset::code).toArray();
    int at = 0;
    int digit = 0;
    for (EditPosition cell : mask.cells()) {
      if (!filled && cell.isPunchedFor(negative)) {
        codes[at] = Overpunch.code(charset, digits.charAt(digit) - '0', negative, false);
      }
      digit += cell.isDigit() ? 1 : 0;
      at += cell.width();
    }
    if (Arrays.stream(codes).anyMatch(code -> code == CharacterSet.NONE)) {
      throw Condition.ERROR.because(charset + " lacks a character that the picture needs");
    }
    return codes;
  }

  private String text(String digits, boolean negative) {
    StringBuilder text = new StringBuilder();
    String fill = mask.fill();
    String drifting = "";
    int filledTo = 0;
    int next = 0;
    boolean leading = true;
    for (int i = 0; i < mask.cells().size(); i++) {
      EditPosition cell = mask.cells().get(i);
      char digit = cell.isDigit() ? digits.charAt(next++) : '0';
      leading &=
          i < mask.point()
              && digit == '0'
              && (!cell.isDigit() || cell.kind() == EditPosition.Kind.SUPPRESSED);
      if (cell.kind() == EditPosition.Kind.DRIFTING) {
        drifting = cell.shown(negative);
      }
      boolean givesWay =
          cell.isDigit() || (cell.kind() == EditPosition.Kind.INSERTED && filledTo > 0);
      if (cell.kind() == EditPosition.Kind.DRIFTING || (leading && givesWay)) {
        filledTo = text.append(fill.repeat(cell.width())).length();
      } else if (cell.isDigit()) {
        text.append(digit == '0' && cell.kind() == EditPosition.Kind.BLANK_IF_ZERO ? ' ' : digit);
      } else {
        text.append(cell.shown(negative));
      }
    }
    return text.replace(filledTo - drifting.length(), filledTo, drifting).toString();
  }
}
