package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.schemas.type.picture.EditPosition;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import java.math.BigInteger;

/**
 * Takes the number back out of its edited form. Every character must suit its own position, so a
 * value that was shifted or cut is refused. What cannot change the value is let pass: zeros that
 * were not suppressed, blanks for leading zeros, and a plus sign where a blank was due.
 */
record PictureDeEditor(EditMask mask, CharacterSet charset, byte[] overpunch) {
  private static final String CURRENCY_SIGNS = "$£¥€¤";

  PictureDeEditor(EditMask mask, CharacterSet charset) {
    this(mask, charset, Overpunch.table(charset));
  }

  /** The number in the codes of a field from index {@code from} on. */
  Real read(int[] codes, int from) {
    return new Scan(codes, from).number();
  }

  /** One pass over a field. */
  private final class Scan {
    private final int[] codes;
    private final int from;
    private final StringBuilder text = new StringBuilder();
    private final StringBuilder digits = new StringBuilder();
    private boolean negative;

    /** Where the current cell starts. */
    private int at;

    Scan(int[] codes, int from) {
      this.codes = codes;
      this.from = from;
      for (int i = from, end = from + mask.characters(); i < end; i++) {
        text.append((char) charset.character(codes[i]));
      }
    }

    Real number() {
      if (mask.fillsZero() && mask.zeroFill().contentEquals(text)) {
        return new Real(false, BigInteger.ZERO, 10, -mask.scale());
      }
      for (int i = 0; i < mask.cells().size(); i++) {
        EditPosition cell = mask.cells().get(i);
        if (cell.kind() == EditPosition.Kind.DRIFTING) {
          takeDrifting(cell);
        }
        String found = text.substring(at, at + cell.width());
        boolean filler =
            digits.isEmpty() && i < mask.point() && (found.isBlank() || found.equals(mask.fill()));
        boolean fits =
            switch (cell.kind()) {
              case DRIFTING -> found.equals(" ".repeat(cell.width()));
              case STATIC -> symbol(cell, found);
              case INSERTED -> found.equals(cell.plus()) || (filler && isFill(found));
              default -> digit(cell, found.charAt(0)) || (filler && isFill(found));
            };
        if (!fits) {
          throw invalid();
        }
        at += cell.width();
      }
      if (digits.isEmpty()) {
        throw new InvalidValueException("it has no digits");
      }
      return new Real(negative, new BigInteger(digits.toString()), 10, -mask.scale());
    }

    private boolean isFill(String found) {
      return found.equals(" ") || found.equals(mask.fill());
    }

    /** Finds the symbol wherever it drifted to, and leaves blanks in its place. */
    private void takeDrifting(EditPosition cell) {
      int start = at;
      while (start + cell.width() < text.length() && text.charAt(start) == ' ') {
        start++;
      }
      int end = start + cell.width();
      String blanks = " ".repeat(cell.width());
      if (end <= mask.driftLimit() && symbol(cell, text.substring(start, end))) {
        text.replace(start, end, blanks);
      } else if (cell.isSign() && !symbol(cell, blanks)) {
        throw new InvalidValueException("it has no sign");
      }
    }

    private boolean symbol(EditPosition cell, String found) {
      if (!cell.isSign()) {
        return found.equals(cell.plus())
            || (CURRENCY_SIGNS.contains(found) && CURRENCY_SIGNS.contains(cell.plus()));
      }
      boolean minus = found.equals(cell.minus()) || found.equals("-");
      negative = minus;
      return minus || found.equals(cell.plus()) || found.equals("+");
    }

    private boolean digit(EditPosition cell, char found) {
      boolean plain = found >= '0' && found <= '9';
      if (plain || (found == ' ' && cell.kind() == EditPosition.Kind.BLANK_IF_ZERO)) {
        digits.append(plain ? found : '0');
        negative |= cell.kind() == EditPosition.Kind.PUNCHED_IF_PLUS;
        return true;
      }
      int meaning = overpunch[codes[from + at]];
      boolean minus = meaning >= Overpunch.MINUS;
      if (meaning == Overpunch.INVALID || !cell.isPunchedFor(minus)) {
        if (cell.isPunched()) {
          throw invalid();
        }
        return false;
      }
      negative = minus;
      digits.append(meaning % Overpunch.MINUS);
      return true;
    }

    private InvalidValueException invalid() {
      return ZonedCodec.invalid("character " + (from + at + 1), codes[from + at], charset);
    }
  }
}
