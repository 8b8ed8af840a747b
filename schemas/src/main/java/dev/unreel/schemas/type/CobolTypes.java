package dev.unreel.schemas.type;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.picture.Dialect;
import dev.unreel.schemas.type.picture.EditMask;
import dev.unreel.schemas.type.picture.Picture;
import dev.unreel.schemas.type.picture.Usage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the type of one COBOL item, as its compiler would. */
record CobolTypes(CobolItem item, Machine machine, Dialect dialect, Location location) {
  private static final int LONGEST_UTF8_CHARACTER = 4;

  Type of(@Nullable Picture picture) {
    Usage implied = picture instanceof Picture.Characters text ? text.usage() : Usage.DISPLAY;
    Usage usage = Objects.requireNonNullElse(item.usage(), implied);
    if (item.justified() && !(picture instanceof Picture.Characters)) {
      throw error("is JUSTIFIED but is not text", "remove the clause");
    }
    if (item.byteLength() > 0 && usage != Usage.UTF_8) {
      throw error("has BYTE-LENGTH but is not UTF-8", "remove the clause, or write PIC U");
    }
    if ((item.sign() != null || item.blankWhenZero())
        && (!usage.isCharacters() || picture instanceof Picture.Characters)) {
      throw error(
          "has a SIGN or BLANK WHEN ZERO clause, but is not a number made of characters",
          "remove the clause, or the usage");
    }
    if (!usage.isCharacters()) {
      return new ComputationalTypes(this, usage).of(picture);
    }
    if (picture == null) {
      throw error("has no PICTURE", "give it one, or give it members with higher level numbers");
    }
    if (picture instanceof Picture.Characters text) {
      return text(text, usage);
    }
    if (usage != Usage.DISPLAY && usage != Usage.NATIONAL) {
      throw error("is a number, which " + usage.word() + " cannot hold", "remove the usage");
    }
    return number(picture, charset(usage));
  }

  private Type text(Picture.Characters text, Usage usage) {
    if (usage != text.usage() && !(usage == Usage.DISPLAY_1 && text.usage() == Usage.NATIONAL)) {
      throw error(
          "has a picture that does not go with its usage",
          "X goes with DISPLAY, N with NATIONAL, G with DISPLAY-1 and U with UTF-8");
    }
    int length = usage == Usage.UTF_8 ? text.length() * LONGEST_UTF8_CHARACTER : text.length();
    Limit.STRING_LENGTH.check(item.byteLength(), location);
    return new TextType(
        item.byteLength() > 0 ? item.byteLength() : length, charset(usage), item.justified());
  }

  private Type number(Picture picture, CharacterSet charset) {
    if (picture instanceof Picture.Digits digits && !item.blankWhenZero()) {
      Sign sign = digits.signed() ? Sign.TRAILING : Sign.UNSIGNED;
      return new ZonedType(
          digits.digits(),
          digits.scale(),
          Objects.requireNonNullElse(item.sign(), sign),
          item.separate(),
          charset,
          dialect == Dialect.MICRO_FOCUS || dialect == Dialect.GNUCOBOL);
    }
    if (picture instanceof Picture.Floating floating) {
      if (item.sign() != null || item.blankWhenZero()) {
        throw error("is a float, and cannot have SIGN or BLANK WHEN ZERO", "remove the clause");
      }
      return PictureTypes.floating(floating, charset);
    }
    EditMask mask =
        signed(
            picture instanceof Picture.Digits digits
                ? digits.mask()
                : ((Picture.Edited) picture).mask());
    return new EditedType(item.blankWhenZero() ? mask.withBlankWhenZero() : mask, charset);
  }

  /** The mask with its operational sign where a SIGN clause puts it. */
  private EditMask signed(EditMask mask) {
    if (item.sign() == null) {
      return mask;
    }
    if (!mask.isPlain()) {
      throw error("has a SIGN clause and an edited picture", "show the sign with + or - alone");
    }
    return mask.withSign(item.sign() == Sign.LEADING, item.separate());
  }

  private CharacterSet charset(Usage usage) {
    if (usage == Usage.DISPLAY) {
      return machine.charset();
    }
    if (usage == Usage.DISPLAY_1) {
      return machine
          .charset()
          .doubleByte()
          .orElseThrow(
              () ->
                  error(
                      "is double-byte text, but " + machine.charset() + " has no double bytes",
                      "give the descriptor a 'charset' such as cp930, cp933, cp935 or cp937"));
    }
    boolean little = dialect == Dialect.MICRO_FOCUS && machine.byteOrder() == Endian.LITTLE;
    String name = usage == Usage.UTF_8 ? "utf-8" : little ? "utf-16le" : "utf-16be";
    return machine.withCharset(CharacterSets.named(name, location)).charset();
  }

  DescriptorException error(String problem, String hint) {
    String spelling = item.spelling();
    return new DescriptorException(
        location, (spelling.isEmpty() ? "this item " : "'" + spelling + "' ") + problem, hint);
  }
}
