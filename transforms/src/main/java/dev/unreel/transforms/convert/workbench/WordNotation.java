package dev.unreel.transforms.convert.workbench;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.convert.Datum;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Bits as a machine's words, in octal or hexadecimal, with blanks between them. Hexadecimal shows
 * bytes as they are stored, and octal shows each word's value.
 *
 * @param order that of the 8-bit bytes within each word that is written
 */
@Internal
public record WordNotation(int wordBits, int radix, Endian order) {
  public WordNotation(int wordBits, int radix) {
    this(wordBits, radix, Endian.BIG);
  }

  /** The machine's custom: hexadecimal if its bytes have eight bits, and else octal. */
  static WordNotation of(Machine machine) {
    return new WordNotation(machine.wordBits(), machine.byteBits() == 8 ? 16 : 8);
  }

  /** The notation of {@code text}, which the length of its first word tells. */
  static WordNotation of(Machine machine, String text) {
    WordNotation usual = of(machine);
    boolean inBytes = usual.radix == 16 && usual.wordBits % 16 == 0;
    WordNotation other =
        new WordNotation(
            usual.wordBits, usual.radix == 8 ? 16 : 8, inBytes ? machine.byteOrder() : Endian.BIG);
    int length = text.strip().split("\\s+", 2)[0].length();
    return length == other.width() && length != usual.width() ? other : usual;
  }

  /**
   * The value of this type that starts at bit 0 of the first word. Hexadecimal may also be given in
   * whole bytes.
   *
   * @throws IllegalArgumentException if they are not words, or too few
   */
  Datum parse(String text, Type type) {
    Limit.SHOWN_BITS.check(text.length());
    byte[] data = new byte[text.length()];
    long at = 0;
    for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
      boolean bytes = radix == 16 && wordBits % 8 == 0 && word.length() % 2 == 0;
      int bits = bytes ? 4 * word.length() : wordBits;
      if (!word.matches(radix == 8 ? "[0-7]+" : "\\p{XDigit}+")
          || (!bytes && word.length() != width())
          || new BigInteger(word, radix).bitLength() > bits) {
        throw new IllegalArgumentException(
            "'%s' is not a %d-bit word; write %d %s digits"
                .formatted(word, wordBits, width(), radix == 8 ? "octal" : "hexadecimal"));
      }
      Bits.putBig(data, at, bits, reordered(new BigInteger(word, radix)));
      at += bits;
    }
    if (at < type.content().bits()) {
      throw new IllegalArgumentException(
          "the type takes %d bits, but the words have %d".formatted(type.content().bits(), at));
    }
    return Datum.of(type, Arrays.copyOf(data, Bits.bytesFor(Math.max(at, type.bits()))), 0);
  }

  /** The words that hold a value, filled out with zeros; there is at least one. */
  public String show(Datum datum) {
    long count = Math.max(1, (datum.type().bits() + wordBits - 1) / wordBits);
    byte[] data = Arrays.copyOf(datum.bytes(), Bits.bytesFor(count * wordBits));
    StringJoiner words = new StringJoiner(" ");
    for (long i = 0; i < count; i++) {
      String digits = reordered(Bits.getBig(data, i * wordBits, wordBits)).toString(radix);
      words.add("0".repeat(width() - digits.length()) + digits.toUpperCase(Locale.ROOT));
    }
    return words.toString();
  }

  /** Turns a word's value into its stored bits, or those back into the value. */
  private BigInteger reordered(BigInteger word) {
    if (order == Endian.BIG) {
      return word;
    }
    byte[] bytes = new byte[wordBits / 8];
    for (int i = 0; i < bytes.length; i++) {
      bytes[order.place(i, bytes.length)] = word.shiftRight(8 * (bytes.length - 1 - i)).byteValue();
    }
    return new BigInteger(1, bytes);
  }

  private int width() {
    return radix == 8 ? (wordBits + 2) / 3 : (wordBits + 3) / 4;
  }
}
