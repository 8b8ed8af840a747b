package dev.unreel.connector.framing;

import dev.unreel.connector.container.Block;

/**
 * Finds the bad tape blocks that may have lost or gained frames, being of another size than the
 * sound blocks beside them, and any block that ends inside a word.
 */
final class MisSizedBlocks {
  /** The size of the last sound block. */
  private long usualBits;

  private long oddBits;
  private long vouchedEnd;

  /** Takes each block once it has been read to its {@code end}, a position of the window. */
  void pass(Block block, long end, Block next) {
    if (block.ending().ragged()) {
      oddBits += block.bits();
    } else if (block.is(Block.Kind.DATA)) {
      usualBits = block.bits();
    } else if (block.is(Block.Kind.BAD)
        && block.bits() != usualBits
        && end != vouchedEnd
        && !(next.is(Block.Kind.DATA) && block.bits() == next.bits())) {
      oddBits += block.bits();
    }
  }

  /**
   * Notes that the records' own lengths lead here, so a bad block that ends here lost no frames.
   */
  void vouchFor(long end) {
    vouchedEnd = end;
  }

  boolean isEmpty() {
    return oddBits == 0;
  }

  /** The bits of those that were passed since the last call. */
  long takeBits() {
    long bits = oddBits;
    oddBits = 0;
    return bits;
  }
}
