package dev.unreel.schemas.machine.charset;

import dev.unreel.schemas.machine.charset.CharacterSet.Form;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Node;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Takes tables from the character sets of the Java runtime. */
final class JavaCharsets {
  private static final int NEXT_LINE = 0x85;

  private JavaCharsets() {}

  /** The set that the value of a {@code java} key names. */
  static CharacterSet of(Node javaName) {
    Charset charset = find(javaName);
    return switch (charset.name()) {
      case "UTF-8" -> set(charset, 8, Form.UTF_8, singles(charset));
      case "UTF-16", "UTF-16BE" -> set(charset, 16, Form.UTF_16BE, utf16(false));
      case "UTF-16LE" -> set(charset, 16, Form.UTF_16LE, utf16(true));
      default -> {
        if (charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1) {
          yield set(charset, 8, Form.TABLE, singles(charset));
        }
        if (character(charset, shifted(0x4040)) != CharacterSet.IDEOGRAPHIC_SPACE) {
          throw javaName.error(
              "the characters of " + charset + " vary in length",
              "name a set of single bytes, EBCDIC with shift codes, UTF-8 or UTF-16");
        }
        yield new CharacterSet(
            charset.name(), new Repertoire(Form.SHIFTED, singles(charset), pairs(charset)), 8, 8);
      }
    };
  }

  private static CharacterSet set(Charset charset, int bits, Form form, CodeTable table) {
    return new CharacterSet(charset.name(), new Repertoire(form, table, null), bits, bits);
  }

  private static Charset find(Node javaName) {
    try {
      return Charset.forName(javaName.text());
    } catch (IllegalArgumentException e) {
      throw DescriptorException.unknown(
          javaName.location(),
          "Java charset",
          javaName.text(),
          Charset.availableCharsets().keySet());
    }
  }

  private static CodeTable singles(Charset charset) {
    int[] table = new int[256];
    Arrays.setAll(table, code -> character(charset, new byte[] {(byte) code}));
    // The JDK gives EBCDIC's new line and line feed one character, which could not be reversed.
    if (table[0xF0] == '0') {
      table[0x15] = NEXT_LINE;
      table[0x25] = '\n';
    }
    return new CodeTable(table, code -> encodes(charset, table[code], new byte[] {(byte) code}));
  }

  private static boolean encodes(Charset charset, int character, byte[] bytes) {
    return Arrays.equals(Character.toString(character).getBytes(charset), bytes);
  }

  private static CodeTable pairs(Charset charset) {
    int[] table = CodeTable.blank(1 << 16);
    for (int code = 0x4040; code < table.length; code++) {
      if ((code & 0xFF) >= 0x40) {
        table[code] = character(charset, shifted(code));
      }
    }
    return new CodeTable(table, code -> encodes(charset, table[code], shifted(code)));
  }

  private static CodeTable utf16(boolean swapped) {
    int[] table = new int[1 << 16];
    for (int code = 0; code < table.length; code++) {
      char unit = swapped ? Character.reverseBytes((char) code) : (char) code;
      table[code] = Character.isSurrogate(unit) ? CharacterSet.NONE : unit;
    }
    return new CodeTable(table);
  }

  private static byte[] shifted(int pair) {
    return new byte[] {
      CharacterSet.SHIFT_OUT, (byte) (pair >> 8), (byte) pair, CharacterSet.SHIFT_IN
    };
  }

  private static int character(Charset charset, byte[] bytes) {
    String text = new String(bytes, charset);
    return text.length() != 1 || text.charAt(0) == 0xFFFD ? CharacterSet.NONE : text.charAt(0);
  }
}
