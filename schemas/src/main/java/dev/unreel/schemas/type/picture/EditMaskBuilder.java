package dev.unreel.schemas.type.picture;

import dev.unreel.schemas.type.picture.EditPosition.Kind;
import java.util.ArrayList;
import java.util.List;

/** Collects the cells of a mask from left to right, under the rules that both languages share. */
final class EditMaskBuilder {
  /** CR and DB become one character each, which no picture has. */
  static final char CREDIT = 'c';

  static final char DEBIT = 'd';

  private final PictureText picture;
  private final String symbols;
  private final List<EditPosition> cells = new ArrayList<>();
  private int point = -1;
  private char drifting;

  /** {@code symbols} has one character for each position, with repetitions written out. */
  EditMaskBuilder(PictureText picture, String symbols) {
    this.picture = picture;
    this.symbols = symbols;
  }

  void add(Kind kind, String shown) {
    add(EditPosition.of(kind, shown));
  }

  private void add(EditPosition cell) {
    cells.add(cell);
  }

  /** Adds a symbol that means the same in both languages, or refuses it with these examples. */
  void addCommon(char symbol, String examples) {
    switch (symbol) {
      case '9' -> add(EditPosition.DIGIT);
      case 'Z', '*' -> addSuppressed(symbol);
      case '-' -> addSymbol(symbol, " ", "-");
      case CREDIT -> add(new EditPosition(Kind.STATIC, "  ", "CR"));
      case DEBIT -> add(new EditPosition(Kind.STATIC, "  ", "DB"));
      case '.', ',', '/' -> add(Kind.INSERTED, String.valueOf(symbol));
      default ->
          throw picture.error(
              "cannot have '" + symbol + "' there", "write one such as " + examples);
    }
  }

  /** Adds a sign or currency symbol, which drifts if the picture has it more than once. */
  void addSymbol(char symbol, String plus, String minus) {
    if (symbols.indexOf(symbol) == symbols.lastIndexOf(symbol)) {
      add(new EditPosition(Kind.STATIC, plus, minus));
    } else if (drifting == symbol) {
      add(Kind.SUPPRESSED, " ");
    } else if (drifting == 0 && cells.stream().noneMatch(EditPosition::isDigit)) {
      drifting = symbol;
      add(new EditPosition(Kind.DRIFTING, plus, minus));
    } else {
      throw picture.error(
          "has a floating " + symbol + " after other digits", "float one symbol, at the left");
    }
  }

  private void addSuppressed(char symbol) {
    if (drifting != 0 || (symbols.contains("Z") && symbols.contains("*"))) {
      throw picture.error("suppresses zeros in two ways", "keep Z, * or one floating symbol");
    }
    add(Kind.SUPPRESSED, symbol == '*' ? "*" : " ");
  }

  void markPoint() {
    if (point >= 0) {
      throw picture.error("has two decimal points", "keep one of them");
    }
    point = cells.size();
  }

  /** The mask, whose value has {@code shift} more places after the point than its cells show. */
  EditMask build(int shift, boolean keepsPoint) {
    int at = point < 0 ? cells.size() : point;
    int fraction = (int) cells.stream().skip(at).filter(EditPosition::isDigit).count();
    EditMask mask = new EditMask(List.copyOf(cells), at, fraction + shift, false, keepsPoint);
    picture.checkSize(mask.digits(), mask.scale());
    if (cells.stream().filter(EditPosition::isSign).count() > 1) {
      throw picture.error("has two signs", "keep one of them");
    }
    boolean late =
        cells.stream()
            .filter(EditPosition::isDigit)
            .dropWhile(EditMaskBuilder::isSuppressed)
            .anyMatch(EditMaskBuilder::isSuppressed);
    boolean inFraction = cells.stream().skip(at).anyMatch(EditMaskBuilder::isSuppressed);
    if (late || (inFraction && !mask.suppressesAll())) {
      throw picture.error(
          "suppresses zeros that cannot be leading ones",
          "put Z, * and floating symbols before the 9s; if the comma is the decimal point, say"
              + " 'decimal-point: comma'");
    }
    return mask;
  }

  private static boolean isSuppressed(EditPosition cell) {
    return cell.kind() == Kind.SUPPRESSED;
  }
}
