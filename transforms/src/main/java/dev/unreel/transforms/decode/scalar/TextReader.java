package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;

/**
 * Translates text by table straight into UTF-8, less its trailing blanks and NULs. A code that is
 * no character by itself is left to the generic reader.
 */
final class TextReader {
  private static final int LONGEST_CHARACTER = 4;

  private final CharacterSet charset;
  private final boolean trims;
  private final int size;
  private final boolean spareBits;

  /** For each code of up to nine bits its printable ASCII character, or a negative byte. */
  private final byte[] ascii;

  private byte[] translated = new byte[0];

  /** {@code trims} is whether trailing blanks and NULs are cut. */
  TextReader(CharacterSet charset, boolean trims) {
    this.charset = charset;
    this.trims = trims;
    this.size = charset.bits();
    this.spareBits = charset.hasSpareBits();

    this.ascii = ascii(charset);
  }

  static byte[] ascii(CharacterSet charset) {
    byte[] ascii = new byte[512];
    for (int code = 0; code < ascii.length; code++) {
      int character = charset.character(code);
      ascii[code] =
          (byte) (character < 0x80 && !PrintableText.isControl(character) ? character : -1);
    }
    return ascii;
  }

  static ScalarReader of(TextType type, ScalarReader generic) {
    TextReader table = new TextReader(type.charset(), true);
    int length = type.length();
    return (data, at, out, remarks) ->
        table.read(data, at, length, out, remarks) || generic.read(data, at, out, remarks);
  }

  /** Appends {@code length} codes as a string; false, with nothing written, if the table cannot. */
  boolean read(byte[] data, long at, int length, AvroBuffer out, RemarkListener remarks) {
    boolean bytes = size == 8 && !spareBits && (at & 7) == 0;
    boolean done = bytes && readAscii(data, (int) (at >>> 3), length, out);
    return done || readAny(data, at, length, out, remarks);
  }

  private boolean readAscii(byte[] data, int from, int length, AvroBuffer out) {
    int count = length;
    // Only the blank and NUL have no other bit than the blank's.
    while (trims && count > 0 && (ascii[data[from + count - 1] & 0xFF] & ~' ') == 0) {
      count--;
    }
    int mark = out.size();
    out.writeLong(count);
    byte[] target = out.reserve(count);
    int to = out.size();
    int seen = 0;
    for (int i = 0; i < count; i++) {
      byte character = ascii[data[from + i] & 0xFF];
      seen |= character;
      target[to + i] = character;
    }
    out.setSize(seen < 0 ? mark : to + count);
    return seen >= 0;
  }

  private boolean readAny(
      byte[] data, long at, int length, AvroBuffer out, RemarkListener remarks) {
    if (translated.length < length * LONGEST_CHARACTER) {
      translated = new byte[length * LONGEST_CHARACTER];
    }
    int used = 0;
    int kept = 0;
    for (int i = 0; i < length; i++) {
      int code = (int) Bits.get(data, at + (spareBits ? charset.offset(i) : (long) i * size), size);
      int character =
          code < ascii.length && ascii[code] >= 0 ? ascii[code] : charset.character(code);
      if (character == CharacterSet.NONE) {
        return false;
      }
      used = append(character, used);
      kept = trims && charset.isPadding(character) ? kept : used;
    }
    PrintableText.check(translated, kept, remarks);
    out.writeBytes(translated, 0, kept);
    return true;
  }

  /** Adds a character's UTF-8 bytes at this index, and gives the index after them. */
  private int append(int character, int index) {
    if (character < 0x80) {
      translated[index] = (byte) character;
      return index + 1;
    }
    int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    translated[index] = (byte) (0xFF80 >> following | character >> (6 * following));
    for (int i = 1; i <= following; i++) {
      translated[index + i] = (byte) (0x80 | (character >> (6 * (following - i)) & 0x3F));
    }
    return index + 1 + following;
  }
}
