package dev.unreel.schemas.source;

import dev.unreel.schemas.api.Experimental;
import java.util.HexFormat;

/**
 * The characters that a terminal obeys rather than shows: C0, DEL and C1, the separators of lines
 * and paragraphs, and those that change the direction of text.
 */
@Experimental
public final class ControlCharacters {
  private ControlCharacters() {}

  public static boolean is(int character) {
    return Character.isISOControl(character)
        || character == 0x061C
        || character == 0x200E
        || character == 0x200F
        || (character >= 0x2028 && character <= 0x202E)
        || (character >= 0x2066 && character <= 0x2069);
  }

  /**
   * The text with each control but the line feed spelt as JSON spells it. JSON that goes through
   * this keeps its meaning.
   */
  public static String spelt(String text) {
    StringBuilder spelt = new StringBuilder();
    int done = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\n' && is(c)) {
        spelt.append(text, done, i).append("\\u");
        spelt.append(HexFormat.of().withUpperCase().toHexDigits(c));
        done = i + 1;
      }
    }
    return done == 0 ? text : spelt.append(text, done, text.length()).toString();
  }
}
