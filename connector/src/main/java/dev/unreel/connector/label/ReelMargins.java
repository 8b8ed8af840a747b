package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.storage.Margins;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A reel's blocks, without the files or blocks that the descriptor calls its header and trailer.
 */
final class ReelMargins implements BlockReader {
  /** A trailer is known by what follows it, so it must fit in memory. */
  private static final long LONGEST_TRAILER = 4 << 20;

  private static final long BYTES_TO_HOLD_A_BLOCK = 64;

  private final PeekableBlocks blocks;
  private final Margins.Margin trailer;
  private final Ledger ledger;
  private int headerFiles;
  private int headerBlocks;
  private boolean inFile;
  private boolean inTrailer;
  private boolean ended;

  /** Starts at the start of the reel, or else inside one of its data files. */
  ReelMargins(BlockReader blocks, Margins margins, boolean atStart, Ledger ledger) {
    this.blocks = new PeekableBlocks(blocks);
    this.trailer = margins.trailer();
    this.ledger = ledger;
    this.headerFiles = atStart ? margins.header().files() : 0;
    this.headerBlocks = atStart ? margins.header().blocks() : 0;
    this.inFile = !atStart;
  }

  @Override
  public @Nullable Block next() throws IOException {
    while (true) {
      boolean inHeader = headerFiles + headerBlocks > 0;
      inTrailer = inTrailer || (!inHeader && trailerIsNext());
      Block block = blocks.next();
      if (block == null) {
        warnOfMissing(inHeader);
        return null;
      }
      boolean mark = block.is(Block.Kind.MARK);
      headerFiles -= headerFiles > 0 && mark && inFile ? 1 : 0;
      headerBlocks -= headerBlocks > 0 && !mark ? 1 : 0;
      inFile = !mark;
      if (!inHeader && !inTrailer) {
        return block;
      }
      Drive.drop(block, inHeader ? Overhead.HEADER : Overhead.TRAILER, ledger);
    }
  }

  private boolean trailerIsNext() throws IOException {
    boolean byFiles = trailer.files() > 0;
    int wanted = trailer.files() + trailer.blocks();
    if (wanted == 0 || (byFiles && inFile)) {
      return false;
    }
    int found = 0;
    long bytes = 0;
    boolean within = false;
    Block block;
    for (int i = 0; (block = blocks.peek(i)) != null; i++) {
      boolean mark = block.is(Block.Kind.MARK);
      found += mark || (byFiles && within) ? 0 : 1;
      within = !mark;
      bytes += BYTES_TO_HOLD_A_BLOCK + block.bits() / 8;
      if ((i == 0 && mark) || found > wanted || bytes > LONGEST_TRAILER) {
        return false;
      }
    }
    return found > 0;
  }

  private void warnOfMissing(boolean inHeader) {
    if (!ended && inHeader) {
      ledger.warnOfLoss("the reel ends inside its reel-header");
    } else if (!ended && !inTrailer && trailer.files() + trailer.blocks() > 0) {
      ledger.warn("no reel-trailer was dropped: the reel has none, or it is over 4 MiB");
    }
    ended = true;
  }
}
