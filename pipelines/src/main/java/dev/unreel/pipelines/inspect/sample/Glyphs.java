package dev.unreel.pipelines.inspect.sample;

import dev.unreel.schemas.machine.charset.CharacterSet;

/** Shows codes to people, one visible character for each. */
public final class Glyphs {
  private Glyphs() {}

  /** The characters of some codes, with a middle dot for each that has none to show. */
  public static String of(int[] codes, CharacterSet set) {
    StringBuilder text = new StringBuilder();
    for (int code : codes) {
      int character = set.character(code);
      text.appendCodePoint(isVisible(character) ? character : '·');
    }
    return text.toString();
  }

  /** The first so many characters of some text, in the same way. */
  public static String of(String text, int most) {
    StringBuilder shown = new StringBuilder();
    text.codePoints().limit(most).forEach(c -> shown.appendCodePoint(isVisible(c) ? c : '·'));
    return shown + (text.codePointCount(0, text.length()) > most ? "…" : "");
  }

  /** Whether a code point, or {@link CharacterSet#NONE}, shows as itself in one place. */
  public static boolean isVisible(int character) {
    int type = Character.getType(character);
    return character != CharacterSet.NONE
        && character != 0xFFFD
        && type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.UNASSIGNED;
  }
}
