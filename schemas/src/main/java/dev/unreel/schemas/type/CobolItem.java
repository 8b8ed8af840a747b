package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.picture.CobolPicture;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.Picture;
import dev.unreel.schemas.type.picture.PictureSymbols;
import dev.unreel.schemas.type.picture.Usage;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of an elementary COBOL item that decide how it is stored.
 *
 * @param picture its character string; empty if there is none
 * @param usage null if none was declared
 * @param sign leading or trailing as a SIGN clause says; null if there is none
 * @param unsigned whether a usage with no picture, such as BINARY-LONG, was declared UNSIGNED
 * @param byteLength the size of a UTF-8 item, if BYTE-LENGTH gives it; otherwise 0
 */
@Internal
public record CobolItem(
    String picture,
    @Nullable Usage usage,
    @Nullable Sign sign,
    boolean separate,
    boolean unsigned,
    boolean blankWhenZero,
    boolean justified,
    int byteLength) {

  /** The type that this compiler gives the item on this machine. */
  public Type type(Machine machine, Dialect dialect, PictureSymbols symbols, Location location) {
    Picture parsed = picture.isEmpty() ? null : CobolPicture.parse(picture, symbols, location);
    Usage implied = parsed instanceof Picture.Characters text ? text.usage() : Usage.DISPLAY;
    return new CobolTypes(this, usage == null ? implied : usage, machine, dialect, location)
        .of(parsed);
  }

  /** The multiple of bits on which the item starts if it is SYNCHRONIZED. */
  public int boundary(Type type, Dialect dialect, Location location) {
    boolean computational = type instanceof BinaryType || type instanceof FloatType;
    if (dialect == Dialect.MULTICS && (usage == Usage.COMP_7 || usage == Usage.COMP_8)) {
      throw new DescriptorException(
          location,
          "in the multics dialect, SYNCHRONIZED cannot be honoured for COMP-7 or COMP-8",
          "remove it, and write out the unused bytes as FILLER");
    }
    if (!computational || dialect == Dialect.MICRO_FOCUS) {
      return 1;
    }
    int bits = (int) type.bits();
    if (dialect == Dialect.IBM && type instanceof BinaryType) {
      return usage == Usage.COMP_X ? 1 : Math.min(Integer.highestOneBit(bits), 32);
    }
    return dialect == Dialect.MULTICS || Integer.bitCount(bits) == 1 ? bits : 1;
  }

  /** The item in a descriptor's words, such as {@code pic(S9(5)V99) comp-3}. */
  public String spelling() {
    return Stream.of(
            picture.isEmpty() ? "" : "pic(" + picture + ")",
            usage == null || usage == Usage.DISPLAY ? "" : usage.word(),
            sign == null ? "" : Names.key(sign.name()),
            separate ? "separate" : "",
            unsigned ? "unsigned" : "",
            blankWhenZero ? "blank-when-zero" : "",
            justified ? "justified" : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
