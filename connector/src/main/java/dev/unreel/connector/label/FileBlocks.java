package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked blocks of one file, without its header and trailer blocks or each block's margins.
 */
final class FileBlocks implements BlockReader {
  private final Reel reel;
  private final UnaryOperator<Block> unpack;
  private final DataFile file;
  private final Ledger ledger;
  private final PeekableBlocks blocks = new PeekableBlocks(this::afterHeader);
  private final int trailerBlocks;
  private final long front;
  private final long back;
  private int headerBlocks;
  private int dropped;

  /** Starts at the start of the file, or else at a block that such a reader gave before. */
  FileBlocks(
      Reel reel,
      UnaryOperator<Block> unpack,
      DataFile file,
      Storage storage,
      boolean atStart,
      Ledger ledger) {
    this.reel = reel;
    this.unpack = unpack;
    this.file = file;
    this.ledger = ledger;
    this.headerBlocks = atStart ? storage.file().header().blocks() : 0;
    this.trailerBlocks = storage.file().trailer().blocks();
    this.front = file.blockPrefix() + storage.block().header().bits();
    this.back = storage.block().trailer().bits();
  }

  @Override
  public @Nullable Block next() throws IOException {
    while (true) {
      boolean inTrailer = trailerBlocks > 0 && blocks.peek(trailerBlocks) == null;
      Block block = blocks.next();
      if (block == null) {
        if (headerBlocks > 0 || dropped < trailerBlocks) {
          ledger.warnOfLoss(file + " has too few blocks for its header and trailer");
        }
        return null;
      }
      dropped += inTrailer ? 1 : 0;
      if (block.is(Block.Kind.DAMAGE)) {
        return block;
      }
      if (inTrailer) {
        Drive.drop(block, Overhead.TRAILER, ledger);
      } else if (block.bits() > front + back) {
        return withoutMargins(block);
      } else if (block.bits() > 0 && block.bits() < front + back) {
        return block.as(Block.Kind.DAMAGE, "a block is shorter than its header and trailer");
      } else {
        Drive.drop(block, Overhead.HEADER, ledger);
      }
    }
  }

  private Block withoutMargins(Block block) {
    if (front + back == 0) {
      return block;
    }
    ledger.add(Overhead.HEADER, front);
    ledger.add(Overhead.TRAILER, back);
    return block.part(front, block.bits() - front - back);
  }

  private @Nullable Block afterHeader() throws IOException {
    Block block = reel.next();
    for (; block != null && headerBlocks > 0; block = reel.next()) {
      headerBlocks--;
      if (block.is(Block.Kind.DAMAGE)) {
        break;
      }
      Drive.drop(block, Overhead.HEADER, ledger);
    }
    return block == null ? null : unpack.apply(block);
  }
}
