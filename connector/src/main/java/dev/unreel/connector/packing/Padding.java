package dev.unreel.connector.packing;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.OldRule;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.bits.Bits;

/**
 * Knows what a packing or a drive can add to the end of a tape block or flat file. A packing fills
 * out its last cell, such as a byte or a frame, and a machine that writes words its last word.
 */
public final class Padding {
  /** Drives pad a shorter block of bytes to this size. */
  public static final int SHORTEST_BLOCK = 18 * Byte.SIZE;

  private static final int UNKNOWN = -1;

  private final int cell;
  private final int word;
  private final boolean writesWords;
  private final boolean plainBytes;
  private final boolean rounds;
  private final boolean loose;

  /** The size of the words or bytes that may end inside a cell; 0 if none can. */
  private final int unit;

  private final Ledger ledger;

  Padding(Packing packing, Machine machine, Ledger ledger) {
    boolean dense = packing instanceof Packing.Dense;
    this.word = machine.wordBits();
    this.cell = packing.dataBits() > 0 ? packing.dataBits() : word;
    this.writesWords = machine.byteBits() != Byte.SIZE || word % Byte.SIZE != 0;
    this.plainBytes = dense && !writesWords;
    this.unit =
        packing == Packing.Frames.TRTCH_C ? Byte.SIZE : dense && word % cell != 0 ? word : 0;
    this.rounds = machine.follows(OldRule.ROUNDED_BLOCKS);
    this.loose = machine.follows(OldRule.LOOSE_PADDING);
    this.ledger = ledger;
  }

  /**
   * An unpacked tape block without the bits that only fill its last cell. Whether any more of it is
   * padding depends on where its records end, so that is left to the framer.
   */
  public Block trim(Block block, BlockShape shape) {
    long bits = block.bits();
    if (!block.isTapeBlock() || (plainBytes && bits != SHORTEST_BLOCK)) {
      return block;
    }
    long inner = Math.max(0, bits - shape.margins().get(0));
    int fill = unit > 0 ? fill(block, shape) : fillAfterTrailer(block, shape);
    if (rounds || (loose && fill == UNKNOWN)) {
      fill = (int) ((rounds ? bits : inner) % Math.max(1, unit));
    }
    long size = bits - Math.max(0, fill);
    ledger.add(Overhead.PADDING, bits - size);
    warnUnlessZeros(block, size);
    int most = plainBytes ? SHORTEST_BLOCK - Byte.SIZE : Math.max(mostIn(bits), mostIn(inner));
    most = Math.max(0, most - (int) (bits - size));
    return block.endingAt(size, new Block.Ending(most, zeros(block, size, most), fill == UNKNOWN));
  }

  /** Gives a piece of a flat file the ending that it has if the file stops after so many bits. */
  Block end(Block piece, long bitsSoFar) {
    int most = mostIn(bitsSoFar);
    long size = piece.bits();
    return piece.endingAt(size, new Block.Ending(most, zeros(piece, size, most), false));
  }

  /** Warns if a block's bits from here on, which are taken for padding, are not zeros. */
  void warnUnlessZeros(Block block, long from) {
    int count = (int) (block.bits() - from);
    if (zeros(block, block.bits(), count) < count) {
      ledger.warnOnce(
          "tail",
          "%d bits at byte %d are less than a word and were taken for padding, but are not zero"
              .formatted(count, block.inputBit(from) / 8));
    }
  }

  /** The most padding that data of this size can end with. */
  private int mostIn(long bits) {
    int over = (int) (bits % word);
    return writesWords && over < cell ? over + Math.max(word - 1, cell - 1 - over) : cell - 1;
  }

  /** The bits after a block's last word, or its last record if that ends later. */
  private int fill(Block block, BlockShape shape) {
    long bits = block.bits();
    int fill = over(bits - shape.margins().get(0), unit);
    fill = fill != UNKNOWN ? fill : over(bits, unit);
    for (long margins : shape.margins()) {
      fill = fill != UNKNOWN ? fill : over(bits - margins, unit);
    }
    for (long margins : shape.margins()) {
      int afterRecords = over(bits - margins, shape.length());
      if (afterRecords == UNKNOWN || (fill != UNKNOWN && afterRecords >= fill)) {
        continue;
      }
      // A short last record may really be the padding of a word and its last byte. A whole word of
      // zeros may be padding too, after a header that was written as zeros in a block of its own.
      boolean isSure =
          shape.length() >= unit + fill
              || (shape.length() % unit == 0 && zeros(block, bits, (int) bits) < bits);
      if (fill == UNKNOWN ? zeros(block, bits, afterRecords) == afterRecords : isSure) {
        fill = afterRecords;
      }
    }
    return fill;
  }

  /** Where whole words are followed by a trailer that ends inside a cell, the zeros after it. */
  private int fillAfterTrailer(Block block, BlockShape shape) {
    long margins = shape.margins().get(0);
    int fill = shape.wholeWords() && margins % cell != 0 ? over(block.bits() - margins, word) : 0;
    return fill > 0 && zeros(block, block.bits(), fill) == fill ? fill : 0;
  }

  /** What is left of these bits after whole units of this size, if that is less than a cell. */
  private int over(long bits, long size) {
    return bits >= 0 && size > 0 && bits % size < cell ? (int) (bits % size) : UNKNOWN;
  }

  /** How many zeros come just before {@code end}, up to {@code most}. */
  private static int zeros(Block block, long end, int most) {
    int count = 0;
    while (count < Math.min(most, end) && Bits.get(block.data(), end - count - 1, 1) == 0) {
      count++;
    }
    return count;
  }
}
