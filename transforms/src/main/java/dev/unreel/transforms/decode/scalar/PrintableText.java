package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.remark.Remark;
import java.util.Arrays;

/** Recognises a field that is not really text: binary data, or codes of another character set. */
public final class PrintableText {
  /** A short word such as "été" is mostly accented letters, and a longer text never is. */
  private static final int FEWEST_ACCENTED = 4;

  private PrintableText() {}

  /** Whether an ASCII character is a control that text does not use. NUL is often padding. */
  static boolean isControl(int character) {
    return (character > 0 && character < '\t')
        || (character > '\r' && character < ' ')
        || character == 0x7F;
  }

  /**
   * Remarks on text that has a control, or is mostly from the upper half of Latin-1, or has only
   * punctuation beside such characters, as ASCII letters have in EBCDIC. One character over and
   * over passes, since that is a flag or a marker such as HIGH-VALUES.
   */
  public static void check(byte[] utf8, int length, RemarkListener remarks) {
    boolean control = false;
    int characters = 0;
    int accented = 0;
    boolean plain = false;
    for (int i = 0; i < length; i++) {
      int code = utf8[i] & 0xFF;
      characters += (code & 0xC0) == 0x80 || code == ' ' ? 0 : 1;
      accented += code == 0xC2 || code == 0xC3 ? 1 : 0;
      plain |= code > 0xC3 || (code < 0x80 && Character.isLetterOrDigit(code));
      control |= isControl(code) || (code == 0xC2 && isHighControl(utf8[i + 1] & 0xFF));
    }
    boolean foreign =
        (accented >= FEWEST_ACCENTED && accented * 3 > characters * 2)
            || (!plain && accented >= 2 && characters >= FEWEST_ACCENTED);
    if ((control || foreign) && !isUniform(utf8, length)) {
      remarks.note(Remark.UNPRINTABLE);
    }
  }

  /** U+0085 is EBCDIC's line end. */
  private static boolean isHighControl(int character) {
    return character < 0xA0 && character != 0x85;
  }

  private static boolean isUniform(byte[] utf8, int length) {
    int step = utf8[0] < 0 ? 2 : 1;
    return Arrays.equals(utf8, 0, length - step, utf8, step, length);
  }
}
