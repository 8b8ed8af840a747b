package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.ledger.Ledger;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Passes on a reel's blocks, and warns if its tape marks are too many or too few. */
final class TapeMarks implements BlockReader {
  private static final int SUSPICIOUS = 16;

  private final BlockReader blocks;
  private final Ledger ledger;
  private long inRow;
  private long rowOffset;
  private boolean afterDamage;

  TapeMarks(BlockReader blocks, Ledger ledger) {
    this.blocks = blocks;
    this.ledger = ledger;
  }

  @Override
  public @Nullable Block next() throws IOException {
    Block block = blocks.next();
    if (block != null && block.is(Block.Kind.MARK)) {
      rowOffset = inRow++ == 0 ? block.offset() : rowOffset;
      return block;
    }
    if (inRow >= SUSPICIOUS) {
      ledger.warn(
          "%d tape marks in a row start at byte %d; they may be blocks overwritten with zeros"
              .formatted(inRow, rowOffset));
    }
    if (block != null) {
      inRow = 0;
      afterDamage = block.is(Block.Kind.DAMAGE);
    }
    return block;
  }

  /**
   * Once the reel has ended: warns unless so many marks closed it, or a reject tells of its end.
   */
  void expect(int marks) {
    if (inRow < marks && !afterDamage && !blocks.reachedEndOfMedium()) {
      ledger.warn(
          inRow == 0
              ? "the image ends with no tape mark, so its last blocks may be missing"
              : "the image ends with one tape mark and not two, so later files may be missing");
    }
  }
}
