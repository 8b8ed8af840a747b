package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.Arrays;

/** What each code of a character set means where a digit may carry a sign. */
public final class Overpunch {
  /** The entry of a code that is no digit. */
  public static final int INVALID = -1;

  /** Added to the digit of a code that also means minus. */
  public static final int MINUS = 16;

  /** The letters that the digits 1 to 9 become with a sign punched over them. */
  private static final String PLUS_LETTERS = "ABCDEFGHI";

  private static final String MINUS_LETTERS = "JKLMNOPQR";

  /** What the two braces become when the text was in a German, French, Italian or Swedish set. */
  private static final String PLUS_ZEROS = "äéà";

  private static final String MINUS_ZEROS = "üèå";

  /** Compilers for ASCII machines set a bit in the digit for minus, and leave it alone for plus. */
  private static final char ASCII_MINUS_ZERO = 'p';

  private Overpunch() {}

  /** For each code, its digit, with {@link #MINUS} added if so, or else {@link #INVALID}. */
  public static byte[] table(CharacterSet charset) {
    byte[] table = new byte[1 << charset.bits()];
    Arrays.fill(table, (byte) INVALID);
    boolean zones = hasZones(charset);
    for (int digit = 0; digit <= 9; digit++) {
      enter(table, charset.code('0' + digit), digit);
      if (zones) {
        for (int zone = 0xA; zone <= 0xE; zone++) {
          enter(table, zone << 4 | digit, zone == 0xB || zone == 0xD ? MINUS + digit : digit);
        }
      } else {
        enter(table, punched(charset, digit, false), digit);
        enter(table, punched(charset, digit, true), MINUS + digit);
        enter(
            table, isAscii(charset) ? ASCII_MINUS_ZERO + digit : CharacterSet.NONE, MINUS + digit);
      }
    }
    if (isAscii(charset)) {
      PLUS_ZEROS.chars().forEach(letter -> enter(table, charset.code(letter), 0));
      MINUS_ZEROS.chars().forEach(letter -> enter(table, charset.code(letter), MINUS));
    }
    return table;
  }

  /** The code that is written for a digit with a sign, or {@link CharacterSet#NONE}. */
  public static int code(CharacterSet charset, int digit, boolean minus, boolean asciiSigns) {
    if (asciiSigns && isAscii(charset)) {
      return (minus ? ASCII_MINUS_ZERO : '0') + digit;
    }
    if (hasZones(charset)) {
      int plus = charset.code('0') == 0xF0 ? 0xC0 : 0xA0;
      return (minus ? plus + 0x10 : plus) | digit;
    }
    int code = punched(charset, digit, minus);
    // Some sets lack the signed zeros, but a plain digit is as positive as a punched one.
    return code == CharacterSet.NONE && !minus ? charset.code('0' + digit) : code;
  }

  private static int punched(CharacterSet charset, int digit, boolean minus) {
    String letters = minus ? MINUS_LETTERS : PLUS_LETTERS;
    return digit == 0 ? charset.signedZero(minus) : charset.code(letters.charAt(digit - 1));
  }

  /** In EBCDIC and USASCII-8 the zone is the sign, whichever letters the set puts there. */
  private static boolean hasZones(CharacterSet charset) {
    return charset.code('0') == 0xF0 || charset.code('0') == 0x50;
  }

  /** Multics has ASCII too, in 9-bit bytes, but punches its signs only as letters and braces. */
  private static boolean isAscii(CharacterSet charset) {
    return charset.bits() == 8 && charset.code('0') == '0' && charset.code('p') == 'p';
  }

  private static void enter(byte[] table, int code, int meaning) {
    if (code != CharacterSet.NONE) {
      table[code] = (byte) meaning;
    }
  }
}
