package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.schemas.type.picture.EditPosition;
import dev.unreel.transforms.bits.Bits;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Edited numbers of up to 18 digits that have no punched sign, in the forms that compilers write.
 */
final class EditedSource implements IntegerSource {
  private static final int NO_SYMBOL = -2;

  private final CharacterSet charset;
  private final EditPosition[] cells;
  private final int point;
  private final int fill;
  private final boolean zeroIsBlank;

  /** Where each character lies, in bits. */
  private final long[] offsets;

  private final int driftingPlus;
  private final int driftingMinus;

  EditedSource(EditedType type) {
    EditMask mask = type.mask();
    charset = type.charset();
    cells = mask.cells().toArray(EditPosition[]::new);
    point = mask.point();
    fill = mask.fill().charAt(0);
    zeroIsBlank = mask.fillsZero() && mask.zeroFill().isBlank();
    offsets = LongStream.range(0, mask.characters()).map(charset::offset).toArray();
    Optional<EditPosition> drifting =
        mask.cells().stream().filter(c -> c.kind() == EditPosition.Kind.DRIFTING).findFirst();
    driftingPlus = drifting.map(cell -> (int) cell.plus().charAt(0)).orElse(NO_SYMBOL);
    driftingMinus = drifting.map(cell -> (int) cell.minus().charAt(0)).orElse(NO_SYMBOL);
  }

  static boolean suits(EditedType type) {
    return type.mask().cells().stream()
        .allMatch(
            cell ->
                switch (cell.kind()) {
                  case DIGIT, SUPPRESSED, INSERTED, STATIC -> true;
                  case DRIFTING -> cell.width() == 1 && !cell.minus().isBlank();
                  default -> false;
                });
  }

  @Override
  public long read(byte[] data, long at) {
    if (zeroIsBlank && isBlank(data, at)) {
      return 0;
    }
    long value = 0;
    boolean digits = false;
    boolean negative = false;
    boolean awaitsSymbol = false;
    for (int i = 0, place = 0; i < cells.length; place += cells[i++].width()) {
      EditPosition cell = cells[i];
      int found = character(data, at, place);
      boolean leading = !digits && i < point;
      awaitsSymbol |= cell.kind() == EditPosition.Kind.DRIFTING;
      if (awaitsSymbol && found != ' ') {
        awaitsSymbol = false;
        if (leading
            && cell.kind() != EditPosition.Kind.STATIC
            && (found == driftingPlus || found == driftingMinus)) {
          negative |= found != driftingPlus;
          continue;
        }
        if (driftingPlus != ' ') {
          return UNUSUAL;
        }
      }
      if (cell.kind() == EditPosition.Kind.STATIC) {
        boolean plus = shows(cell.plus(), data, at, place);
        if (!plus && !shows(cell.minus(), data, at, place)) {
          return UNUSUAL;
        }
        negative |= !plus;
      } else if (cell.isDigit() && found >= '0' && found <= '9') {
        value = value * 10 + (found - '0');
        digits = true;
      } else if (cell.kind() == EditPosition.Kind.DIGIT) {
        return UNUSUAL;
      } else if (!(leading && (found == ' ' || found == fill))
          && !(cell.kind() == EditPosition.Kind.INSERTED && found == cell.plus().charAt(0))) {
        return UNUSUAL;
      }
    }
    return !digits ? UNUSUAL : negative ? -value : value;
  }

  private boolean shows(String text, byte[] data, long at, int place) {
    for (int i = 0; i < text.length(); i++) {
      if (character(data, at, place + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean isBlank(byte[] data, long at) {
    for (int place = offsets.length - 1; place >= 0; place--) {
      if (character(data, at, place) != ' ') {
        return false;
      }
    }
    return true;
  }

  private int character(byte[] data, long at, int place) {
    return charset.character((int) Bits.get(data, at + offsets[place], charset.bits()));
  }
}
