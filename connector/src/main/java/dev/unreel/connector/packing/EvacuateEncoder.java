package dev.unreel.connector.packing;

import static dev.unreel.connector.packing.EvacuateDecoder.BINARY;
import static dev.unreel.connector.packing.EvacuateDecoder.CR;
import static dev.unreel.connector.packing.EvacuateDecoder.LF;
import static dev.unreel.connector.packing.EvacuateDecoder.LONE_CR;
import static dev.unreel.connector.packing.EvacuateDecoder.LONE_RUBOUT;
import static dev.unreel.connector.packing.EvacuateDecoder.RUBOUT;
import static dev.unreel.connector.packing.EvacuateDecoder.WORD;

import dev.unreel.transforms.bits.Bits;

/** Writes the evacuate format. A word is binary only if its last bit is set. */
final class EvacuateEncoder {
  private static final int CHARACTERS = 5;
  private static final int WIDTH = 7;

  private EvacuateEncoder() {}

  /** Adds whole words. Reading restores the NULs that fill out the {@code last} word of text. */
  static void encode(byte[] data, long at, long bits, boolean last, BitSink sink) {
    boolean afterReturn = false;
    for (long bit = 0; bit < bits; bit += WORD) {
      long word = Bits.get(data, at + bit, WORD);
      if ((word & 1) != 0) {
        addLoneReturn(afterReturn, sink);
        afterReturn = false;
        sink.add((long) BINARY << 32 | word, CHARACTERS * Byte.SIZE);
        continue;
      }
      int count = CHARACTERS;
      while (last && bit + WORD == bits && count > 1 && character(word, count - 1) == 0) {
        count--;
      }
      for (int i = 0; i < count; i++) {
        int character = character(word, i);
        addLoneReturn(afterReturn && character != LF, sink);
        if (character == LF) {
          sink.add(afterReturn ? LF : CR, Byte.SIZE);
        } else if (character != CR) {
          sink.add(character == RUBOUT ? LONE_RUBOUT : character, Byte.SIZE);
        }
        afterReturn = character == CR;
      }
    }
    addLoneReturn(afterReturn, sink);
  }

  private static int character(long word, int index) {
    return (int) (word >>> (WORD - WIDTH * (index + 1))) & RUBOUT;
  }

  private static void addLoneReturn(boolean waiting, BitSink sink) {
    if (waiting) {
      sink.add(LONE_CR, Byte.SIZE);
    }
  }
}
