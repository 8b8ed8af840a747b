package dev.unreel.schemas.machine.charset;

import java.util.Optional;

/**
 * A set of codes of one width, the Unicode character of each, and how a run of them is stored. In
 * some sets a character may also be a sequence of codes: see {@link Form}.
 */
public final class CharacterSet {
  /** Stands for a code with no character, or a character with no code. */
  public static final int NONE = -1;

  /** The code that starts double-byte text in a {@link Form#SHIFTED} set. */
  public static final int SHIFT_OUT = 0x0E;

  /** The code that ends it. */
  public static final int SHIFT_IN = 0x0F;

  static final int IDEOGRAPHIC_SPACE = 0x3000;

  /** How the characters that are not in the table are written. */
  public enum Form {
    /** There are none. */
    TABLE,
    UTF_8,
    UTF_16BE,
    UTF_16LE,
    /** As pairs of codes, between a shift-out and a shift-in. */
    SHIFTED
  }

  private final String name;
  private final Repertoire repertoire;
  private final int bits;
  private final int wordBits;

  /** What is left of its first word when a run of codes starts. */
  private final int firstBits;

  CharacterSet(String name, Repertoire repertoire, int bits, int wordBits) {
    this(name, repertoire, bits, wordBits, wordBits);
  }

  private CharacterSet(String name, Repertoire repertoire, int bits, int wordBits, int firstBits) {
    this.name = name;
    this.repertoire = repertoire;
    this.bits = bits;
    this.wordBits = wordBits;
    this.firstBits = firstBits;
  }

  public String name() {
    return name;
  }

  /** The width of one code. Use {@link #offset} for the width of several. */
  public int bits() {
    return bits;
  }

  public Form form() {
    return repertoire.form();
  }

  /** The code point that a code stands for by itself, or {@link #NONE}. */
  public int character(int code) {
    return repertoire.table().character(code);
  }

  /** The single code that is written for a code point, or {@link #NONE}. */
  public int code(int character) {
    return repertoire.table().code(character);
  }

  /** The code that fills out short text, or {@link #NONE}. A double-byte set has its own. */
  public int blank() {
    int blank = code(' ');
    return blank == NONE ? code(IDEOGRAPHIC_SPACE) : blank;
  }

  /** Whether a character is this set's blank, or NUL. */
  public boolean isPadding(int character) {
    return character == ' '
        || character == 0
        || (character == IDEOGRAPHIC_SPACE && code(' ') == NONE);
  }

  /** The code of a zero with a sign punched over it, or {@link #NONE}. */
  public int signedZero(boolean minus) {
    String zeros = repertoire.signedZeros();
    return code(minus ? zeros.codePointBefore(zeros.length()) : zeros.codePointAt(0));
  }

  /** The width of a word of codes with its spare bits; {@link #bits} if there are none. */
  public int wordBits() {
    return wordBits;
  }

  /** Whether some bits of each word hold no code. */
  public boolean hasSpareBits() {
    return wordBits != bits;
  }

  /**
   * Moved by a multiple of this many bits, a run of codes has its spare bits in the same places.
   */
  public int period() {
    return hasSpareBits() ? wordBits : 1;
  }

  /** Where code number {@code index} starts, which is also the room that those before it take. */
  public long offset(long index) {
    long later = index - firstBits / bits;
    int each = wordBits / bits;
    return later < 0 ? index * bits : firstBits + later / each * wordBits + later % each * bits;
  }

  /** How many whole codes lie in so many bits. */
  public long codesIn(long room) {
    long later = room - firstBits;
    return later < 0
        ? room / bits
        : firstBits / bits + later / wordBits * (wordBits / bits) + later % wordBits / bits;
  }

  /** This set for a run of codes that starts so many bits into a record. */
  public CharacterSet startingAt(long offset) {
    return hasSpareBits()
        ? new CharacterSet(name, repertoire, bits, wordBits, wordBits - (int) (offset % wordBits))
        : this;
  }

  /** The double-byte part of a set with shift codes, as a set of 16-bit codes that needs none. */
  public Optional<CharacterSet> doubleByte() {
    return Optional.ofNullable(repertoire.pairs())
        .map(pairs -> new Repertoire(Form.TABLE, pairs, null))
        .map(own -> new CharacterSet(name + CharacterSets.DOUBLE_BYTE, own, 16, 16));
  }

  /**
   * This set as a machine with such words and bytes stores it. Where bytes have seven bits, so has
   * ASCII, and no character straddles two words; where words divide by nine but not by eight, an
   * 8-bit code takes nine bits.
   */
  public CharacterSet on(int machineWord, int byteBits) {
    boolean ascii = bits == 8 && form() == Form.TABLE && repertoire.table().size() <= 128;
    if (byteBits == 7 && (bits == 7 || ascii)) {
      return new CharacterSet(name, repertoire, 7, machineWord % 7 == 0 ? 7 : machineWord);
    }
    boolean nines =
        byteBits == 9 || (byteBits != 8 && machineWord % 9 == 0 && machineWord % 8 != 0);
    return nines && bits == 8 && !hasSpareBits() ? new CharacterSet(name, repertoire, 9, 9) : this;
  }

  Repertoire repertoire() {
    return repertoire;
  }

  @Override
  public String toString() {
    return name;
  }
}
