package dev.unreel.transforms.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import java.text.Normalizer;
import java.util.stream.IntStream;

/** Turns characters into codes. */
public final class TextEncoder {
  private static final int ONCODE = 403;

  private final CharacterSet charset;
  private final IntStream.Builder codes = IntStream.builder();
  private boolean shifted;

  private TextEncoder(CharacterSet charset) {
    this.charset = charset;
  }

  /**
   * The codes of some text, with any shift codes that it needs.
   *
   * @throws ConditionException {@code conversion}, at the first character that the set lacks
   */
  public static int[] encode(CharacterSet charset, String text) {
    TextEncoder encoder = new TextEncoder(charset);
    int[] characters = text.codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      if (!encoder.add(characters[i])) {
        // Some systems store a letter and its accent apart; few old sets do.
        if (Character.getType(characters[i]) == Character.NON_SPACING_MARK
            && !Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
          return encode(charset, Normalizer.normalize(text, Normalizer.Form.NFC));
        }
        throw new ConditionException(
            Condition.CONVERSION,
            ONCODE,
            i + 1,
            "%s has no %s".formatted(charset, shown(characters[i])));
      }
    }
    encoder.shift(false);
    return encoder.codes.build().toArray();
  }

  /** Whether a set can hold a character. */
  public static boolean has(CharacterSet charset, int character) {
    return charset.code(character) != CharacterSet.NONE || new TextEncoder(charset).add(character);
  }

  private boolean add(int character) {
    int code = charset.code(character);
    if (code != CharacterSet.NONE) {
      shift(false);
      codes.add(code);
      return true;
    }
    return switch (charset.form()) {
      case TABLE -> false;
      case UTF_8 -> addUtf8(character);
      case UTF_16BE, UTF_16LE -> addSurrogates(character);
      case SHIFTED -> addPair(charset.doubleByte().orElseThrow().code(character));
    };
  }

  private boolean addUtf8(int character) {
    if (character < 0x80 || Character.getType(character) == Character.SURROGATE) {
      return false;
    }
    for (byte unit : Character.toString(character).getBytes(UTF_8)) {
      codes.add(unit & 0xFF);
    }
    return true;
  }

  private boolean addSurrogates(int character) {
    if (Character.isBmpCodePoint(character)) {
      return false;
    }
    for (char unit : Character.toChars(character)) {
      codes.add(charset.form() == CharacterSet.Form.UTF_16LE ? Character.reverseBytes(unit) : unit);
    }
    return true;
  }

  private boolean addPair(int code) {
    if (code == CharacterSet.NONE) {
      return false;
    }
    shift(true);
    codes.add(code >> 8).add(code & 0xFF);
    return true;
  }

  private void shift(boolean out) {
    if (shifted != out) {
      codes.add(out ? CharacterSet.SHIFT_OUT : CharacterSet.SHIFT_IN);
      shifted = out;
    }
  }

  /** A character as messages name it. */
  public static String shown(int character) {
    boolean visible =
        !Character.isISOControl(character) && Character.getType(character) != Character.SURROGATE;
    return "U+%04X".formatted(character)
        + (visible ? " '" + Character.toString(character) + "'" : "");
  }
}
