package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.CobolItem;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.PictureSymbols;
import java.util.regex.Pattern;

/**
 * All that decides how an entry is stored, beside its own clauses.
 *
 * @param pointIsKnown whether anything has said which character is the decimal point
 * @param syncBinary whether binary items are aligned even without SYNCHRONIZED
 * @param slides whether what comes after a counted table follows its last element, and not its room
 */
record CompilerTarget(
    Machine machine,
    Dialect dialect,
    PictureSymbols symbols,
    boolean pointIsKnown,
    boolean syncBinary,
    boolean slides) {
  /** One comma, which is not three places from the end of the digits and has no point after it. */
  private static final Pattern DOUBTFUL =
      Pattern.compile("(?i)[^,V]*,(?!(?:[9Z*$+-]{3}|.\\(0*3\\))(?:CR|DB|[B+-])*$)[^,.V]+");

  Type type(CobolItem item, DataEntry entry) {
    Type type = item.type(machine, dialect, symbols, entry.location);
    if (!pointIsKnown && type instanceof EditedType && DOUBTFUL.matcher(item.picture()).matches()) {
      throw entry.error(
          "has the picture " + item.picture() + ", whose comma may be a decimal point",
          "give the record 'decimal-point: comma', or 'decimal-point: period' if it is not one");
    }
    return type;
  }

  /** The advice that a hint gives for turning alignment off. */
  String unaligning() {
    return syncBinary ? "give the record 'sync-binary: false'" : "remove SYNCHRONIZED";
  }

  /** The multiple of bits on which a group starts and ends. */
  int groupBoundary() {
    return dialect == Dialect.MULTICS ? machine.byteBits() : 1;
  }

  /** The multiple of bits on which an item starts. */
  int boundary(CobolItem item, Type type, DataEntry entry) {
    int least = type.isDigitAligned() ? 1 : groupBoundary();
    if (syncBinary && type instanceof BinaryType) {
      least =
          dialect == Dialect.MULTICS
              ? (int) type.bits()
              : item.boundary(type, dialect, entry.location);
    }
    return entry.synchronize
        ? Math.max(least, item.boundary(type, dialect, entry.location))
        : least;
  }
}
