package dev.unreel.connector.packing;

import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The evacuate format of ITS. A byte from F0 up starts a binary word: its low half and four more
 * bytes. Any other byte is one or two 7-bit characters, five of which and a zero bit make a word.
 */
final class EvacuateFormat implements PackingDecoder {
  private static final int WORD = 36;
  private static final int BINARY = 0xF0;
  private static final int CR = '\r';
  private static final int LF = '\n';
  private static final int RUBOUT = 0x7F;
  private static final int LONE_CR = 0xEE;
  private static final int LONE_RUBOUT = 0xEF;
  private static final int BELL = 7;
  private static final int CHARACTERS = 5;
  private static final int WIDTH = 7;

  private final BitSink sink = new BitSink();

  @Override
  public Unpacked decode(byte[] stored, int length, Extent extent) {
    int mostWords = length / 2 + 3;
    int[] offsets = new int[mostWords];
    BitSet flawed = new BitSet();
    sink.reset((long) mostWords * WORD);
    int cleanBytes = 0;
    int cleanWords = 0;
    int at = 0;
    while (at < length && (extent != Extent.PIECE || at + 5 <= length)) {
      int code = stored[at] & 0xFF;
      if (code < BINARY) {
        addText(code, at++, offsets);
      } else {
        flawed.set(words(), fillWord());
        offsets[words()] = at;
        flawed.set(words(), at + 5 > length);
        sink.add(Bits.get(Arrays.copyOfRange(stored, at, at + 5), 4, WORD), WORD);
        at += 5;
      }
      if (sink.bits() % WORD == 0) {
        cleanBytes = at;
        cleanWords = words();
      }
    }
    fillWord();
    int words = extent == Extent.PIECE ? cleanWords : words();
    return new Unpacked(
        extent == Extent.PIECE ? cleanBytes : length,
        sink.data(),
        (long) words * WORD,
        bit -> offsets[(int) Math.min(bit / WORD, words - 1)] * 8L,
        WORD,
        flawed,
        word -> Fault.of(Fault.Kind.PACKING, "a word of the evacuate format is cut short"));
  }

  private void addText(int code, int at, int[] offsets) {
    switch (code) {
      case LF -> addPair(CR, LF, at, offsets);
      case CR -> add(LF, at, offsets);
      case RUBOUT -> addPair(RUBOUT, BELL, at, offsets);
      case 0x80 + BELL -> addPair(RUBOUT, RUBOUT, at, offsets);
      case 0x80 + LF -> addPair(RUBOUT, CR, at, offsets);
      case 0x80 + CR -> addPair(RUBOUT, LF, at, offsets);
      case LONE_CR -> add(CR, at, offsets);
      case LONE_RUBOUT -> add(RUBOUT, at, offsets);
      default -> {
        if (code >= 0x80) {
          add(RUBOUT, at, offsets);
        }
        add(code & 0x7F, at, offsets);
      }
    }
  }

  private void addPair(int first, int second, int at, int[] offsets) {
    add(first, at, offsets);
    add(second, at, offsets);
  }

  private void add(int character, int at, int[] offsets) {
    if (sink.bits() % WORD == 0) {
      offsets[words()] = at;
    }
    sink.add(character, WIDTH);
    if (sink.bits() % WORD == WORD - 1) {
      sink.add(0, 1);
    }
  }

  /** Fills out a word of text with NULs, and says whether one was open. */
  private boolean fillWord() {
    int missing = Math.floorMod(-sink.bits(), WORD);
    sink.add(0, missing);
    return missing > 0;
  }

  private int words() {
    return (int) (sink.bits() / WORD);
  }

  /**
   * Adds whole words, each as text unless its last bit is set. Reading restores the NULs that fill
   * out the {@code last} word of text.
   */
  static void encode(byte[] data, long at, long bits, boolean last, BitSink out) {
    boolean afterReturn = false;
    for (long bit = 0; bit < bits; bit += WORD) {
      long word = Bits.get(data, at + bit, WORD);
      if ((word & 1) != 0) {
        addLoneReturn(afterReturn, out);
        afterReturn = false;
        out.add((long) BINARY << 32 | word, CHARACTERS * Byte.SIZE);
        continue;
      }
      int count = CHARACTERS;
      while (last && bit + WORD == bits && count > 1 && character(word, count - 1) == 0) {
        count--;
      }
      for (int i = 0; i < count; i++) {
        int character = character(word, i);
        addLoneReturn(afterReturn && character != LF, out);
        if (character == LF) {
          out.add(afterReturn ? LF : CR, Byte.SIZE);
        } else if (character != CR) {
          out.add(character == RUBOUT ? LONE_RUBOUT : character, Byte.SIZE);
        }
        afterReturn = character == CR;
      }
    }
    addLoneReturn(afterReturn, out);
  }

  private static int character(long word, int index) {
    return (int) (word >>> (WORD - WIDTH * (index + 1))) & RUBOUT;
  }

  private static void addLoneReturn(boolean waiting, BitSink out) {
    if (waiting) {
      out.add(LONE_CR, Byte.SIZE);
    }
  }
}
