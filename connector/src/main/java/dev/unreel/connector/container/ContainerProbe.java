package dev.unreel.connector.container;

import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import java.io.IOException;
import java.util.function.Predicate;

/** What the start of an input looks like when it is read as some container. */
public final class ContainerProbe {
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

  /** Reads a sample as an image of this container. */
  public static ContainerProbe of(ContainerProvider container, ImageSample start)
      throws IOException {
    byte[] sample = start.bytes();
    boolean whole = start.whole();
    ContainerProbe probe = new ContainerProbe(whole);
    Ledger ledger = new Ledger();
    ByteReader in = ByteReader.of("", sample);
    BlockReader reader = container.reader(new ImageCursor(in, ledger));
    int damage = 0;
    for (Block block;
        damage < MOST_DAMAGE
            && in.expanded() < MOST_EXPANDED
            && (block = reader.next()) != null; ) {
      if (!block.is(Block.Kind.DAMAGE)) {
        probe.add(block, in.position() - block.offset(), start.isLabel());
      } else if (whole || in.position() < sample.length || block.offset() < sample.length / 2) {
        damage++;
        probe.run = 0;
        probe.unsoundBytes += block.bits() / 8;
      }
    }
    long unread = ledger.overhead().getOrDefault(Overhead.AFTER_END, 0L) / 8;
    probe.unsoundBytes +=
        unread + (in.expanded() < MOST_EXPANDED ? sample.length - in.position() : 0);
    probe.compressed = in.expanded() > 0;
    return probe;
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

  public long blocks() {
    return blocks;
  }

  public boolean isCompressed() {
    return compressed;
  }

  /** Whether it is a blank tape, if it is a tape at all. */
  public boolean isBlank() {
    return whole && blocks == 0 && unsoundBytes == 0;
  }

  /** Whether it has a label, or is sound, or has many blocks around its damage. */
  public boolean isMostlySound() {
    return labelled
        || (unsoundBytes == 0
            ? blocks > 0 && (blocks + marks > 1 || whole)
            : blocks >= CONVINCING_BLOCKS && soundBytes > unsoundBytes);
  }

  /**
   * Whether it has what counted records in a flat file cannot have: a label, a lone mark or an odd
   * size.
   */
  public boolean hasTapeFeatures() {
    return labelled || loneMark || oddBlock || (whole && run % 2 == 1);
  }

  /** Whether it is sound throughout or has a label. */
  public boolean isBeyondDoubt() {
    return labelled || unsoundBytes == 0;
  }

  /** Whether several blocks stand together, which is too much to be chance. */
  public boolean hasBlocks() {
    return isMostlySound() || blocks >= CONVINCING_BLOCKS;
  }
}
