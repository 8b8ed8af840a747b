package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.transforms.bits.Bits;
import java.math.BigInteger;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A block of a Multics standard tape: eight words of header, 1,024 or 256 of data, and eight of
 * trailer. A label that can be booted has eight words of instructions before its header.
 *
 * @param start where its header starts
 */
record MulticsBlock(Block block, int start) {
  static final int WORD = 36;
  static final int HEADER_BITS = 8 * WORD;

  static final long HEADER_START = 0670314355245L;
  static final long HEADER_END = 0512556146073L;
  static final long TRAILER_START = 0107463422532L;
  static final long TRAILER_END = 0265221631704L;

  private static final long BOOT_INSTRUCTION = 04235000L;
  private static final long MASK = (1L << WORD) - 1;
  static final int CHECKSUM = 6;

  /** The block, if its size and its constant words are the format's. */
  static @Nullable MulticsBlock of(@Nullable Block block) {
    if (block == null || !block.isTapeBlock()) {
      return null;
    }
    long words = block.bits() / WORD;
    if (words != 1040 && words != 272) {
      return null;
    }
    boolean boots = Bits.get(block.data(), 0, WORD) == BOOT_INSTRUCTION;
    MulticsBlock found = new MulticsBlock(block, boots ? HEADER_BITS : 0);
    boolean fits =
        ((found.word(0) == HEADER_START && found.word(7) == HEADER_END)
                || (found.word(8) == TRAILER_START && found.word(15) == TRAILER_END))
            && (!boots || found.isLabel());
    return fits ? found : null;
  }

  /** Whether its header and trailer agree with their checksum. The data has none. */
  boolean isSound() {
    return checksum(this::word) == word(CHECKSUM) && usedBits() <= roomBits();
  }

  /** The checksum of the sixteen words of a header and trailer. */
  static long checksum(IntToLongFunction words) {
    long sum = 0;
    long carry = 0;
    for (int i = 0; i < 16; i++) {
      if (i != CHECKSUM) {
        sum += (words.applyAsLong(i) & MASK) + carry;
        carry = sum >>> WORD;
        sum &= MASK;
        sum = (sum << 1 | sum >>> (WORD - 1)) & MASK;
      }
    }
    return (sum + carry) & MASK;
  }

  long usedBits() {
    return word(4) >>> 18;
  }

  long roomBits() {
    return block.bits() / WORD * WORD - 2 * HEADER_BITS - start;
  }

  boolean isAdministrative() {
    return flag(0);
  }

  boolean isLabel() {
    return flag(0) && flag(1);
  }

  boolean endsReel() {
    return flag(0) && flag(2);
  }

  /** In an end-of-reel record: whether another reel follows. */
  boolean isContinued() {
    return flag(19);
  }

  boolean isRepeat() {
    return flag(15);
  }

  /** Whether the running count of bits in the trailers says that nothing lies between the two. */
  boolean follows(MulticsBlock before) {
    return ((before.word(11) + usedBits()) & MASK) == word(11);
  }

  /** Whether the stream had already gone past this block's place with the one before it. */
  boolean isPassedBy(MulticsBlock before) {
    return serial() <= before.serial() && !follows(before);
  }

  boolean hasNumberOf(MulticsBlock other) {
    return word(3) == other.word(3);
  }

  /** Its unique identifier, which grows with the time of writing. */
  BigInteger uid() {
    return Bits.getBig(block.data(), start + WORD, 2 * WORD);
  }

  /** Which reel of its set it is on, from 0. Multics itself always writes 0. */
  long reel() {
    return word(13) >>> 24;
  }

  /** Its number on the reel, where the label is 0; some writers count on through the set. */
  long serial() {
    return word(14);
  }

  private boolean flag(int bit) {
    return (word(5) >>> (WORD - 1 - bit) & 1) != 0;
  }

  /** A word of the header, or from 8 on of the trailer. */
  private long word(int index) {
    return Bits.get(block.data(), start + (long) index * WORD + (index < 8 ? 0 : roomBits()), WORD);
  }
}
