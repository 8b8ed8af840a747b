package dev.unreel.schemas.machine.charset;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The code point of each code, and the way back. */
final class CodeTable {
  private final int[] characters;
  private final int[] codes;

  /** Of several codes for one character, the lowest is written. */
  CodeTable(int[] characters) {
    this(characters, code -> false);
  }

  /** Of several codes for one character, a {@code preferred} one is written, or else the lowest. */
  CodeTable(int[] characters, IntPredicate preferred) {
    int size = characters.length;
    while (size > 0 && characters[size - 1] == CharacterSet.NONE) {
      size--;
    }
    this.characters = Arrays.copyOf(characters, size);
    int greatest = 0;
    for (int character : this.characters) {
      greatest = Math.max(greatest, character);
    }
    codes = blank(greatest + 1);
    for (int code = 0; code < size; code++) {
      int character = characters[code];
      if (character != CharacterSet.NONE
          && (codes[character] == CharacterSet.NONE || preferred.test(code))) {
        codes[character] = code;
      }
    }
  }

  /** So many codes, none with a character. */
  static int[] blank(int size) {
    int[] table = new int[size];
    Arrays.fill(table, CharacterSet.NONE);
    return table;
  }

  /** One more than the highest code that has a character. */
  int size() {
    return characters.length;
  }

  int character(int code) {
    return code >= 0 && code < characters.length ? characters[code] : CharacterSet.NONE;
  }

  int code(int character) {
    return character >= 0 && character < codes.length ? codes[character] : CharacterSet.NONE;
  }
}
