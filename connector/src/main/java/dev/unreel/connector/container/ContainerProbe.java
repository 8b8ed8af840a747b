package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.function.Predicate;

/** What the start of an input looks like when it is read as some container. */
final class ContainerProbe {
  /** A sample of compressed blocks ends once they have given this many bytes. */
  static final int MOST_EXPANDED = 1 << 23;

  private static final int MOST_DAMAGE = 16;
  private static final int MOST_MARKS = 8;
  private static final int CONVINCING_BLOCKS = 3;

  private final boolean whole;
  private long blocks;
  private long marks;
  private long run;
  private long soundBytes;
  private long unsoundBytes;
  private boolean labelled;
  private boolean loneMark;
  private boolean oddBlock;
  private boolean compressed;

  private ContainerProbe(boolean whole) {
    this.whole = whole;
  }

  /**
   * Surveys a sample.
   *
   * @param whole whether the sample is all of the input
   */
  static ContainerProbe of(
      Storage.Container container, byte[] sample, boolean whole, Predicate<Block> isLabel)
      throws IOException {
    ContainerProbe survey = new ContainerProbe(whole);
    Ledger ledger = new Ledger();
    ByteReader in = ByteReader.of("", sample);
    BlockReader reader = Containers.open(container, in, ledger);
    int damage = 0;
    for (Block block;
        damage < MOST_DAMAGE
            && in.expanded() < MOST_EXPANDED
            && (block = reader.next()) != null; ) {
      if (!block.is(Block.Kind.DAMAGE)) {
        survey.add(block, in.position() - block.offset(), isLabel);
      } else if (whole || in.position() < sample.length || block.offset() < sample.length / 2) {
        damage++;
        survey.run = 0;
        survey.unsoundBytes += block.bits() / 8;
      }
    }
    long unread = ledger.overhead().getOrDefault(Overhead.AFTER_END, 0L) / 8;
    survey.unsoundBytes +=
        unread + (in.expanded() < MOST_EXPANDED ? sample.length - in.position() : 0);
    survey.compressed = in.expanded() > 0;
    return survey;
  }

  private void add(Block block, long size, Predicate<Block> isLabel) {
    if (block.is(Block.Kind.MARK)) {
      marks++;
      unsoundBytes += ++run > MOST_MARKS ? size : 0;
      return;
    }
    loneMark |= blocks > 0 && run % 2 == 1;
    oddBlock |= block.bits() % 16 != 0;
    labelled |= blocks < CONVINCING_BLOCKS && isLabel.test(block);
    run = 0;
    blocks++;
    soundBytes += size;
  }

  long blocks() {
    return blocks;
  }

  boolean isCompressed() {
    return compressed;
  }

  /** Whether it is a blank tape, if it is a tape at all. */
  boolean isBlank() {
    return whole && blocks == 0 && unsoundBytes == 0;
  }

  /** Whether it has a label, or is sound, or has many blocks around its damage. */
  boolean isMostlySound() {
    return labelled
        || (unsoundBytes == 0
            ? blocks > 0 && (blocks + marks > 1 || whole)
            : blocks >= CONVINCING_BLOCKS && soundBytes > unsoundBytes);
  }

  /** Whether it has what a Fortran unformatted file, so like a SIMH image, cannot have. */
  boolean isUnlikeFortran() {
    return labelled || loneMark || oddBlock || (whole && run % 2 == 1);
  }

  /** Whether it is sound throughout or has a label. */
  boolean isBeyondDoubt() {
    return labelled || unsoundBytes == 0;
  }

  /** Whether several blocks stand together, which is too much to be chance. */
  boolean hasBlocks() {
    return isMostlySound() || blocks >= CONVINCING_BLOCKS;
  }
}
