package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Blocks that can be seen before they are read. Only those that are seen early are copied. */
final class PeekableBlocks implements BlockReader {
  private final BlockReader source;
  private final List<Block> seen = new ArrayList<>();
  private int head;
  private long heldBits;
  private boolean ended;

  PeekableBlocks(BlockReader source) {
    this.source = source;
  }

  /** The block that so many others come before; null if there is none. */
  @Nullable Block peek(int ahead) throws IOException {
    for (Block block; head + ahead >= seen.size() && (block = read()) != null; ) {
      hold(seen.size(), block);
      if (heldBits > Layout.LARGEST_RECORD) {
        throw new UnreelException(
            "the blocks that may be a trailer have more than 64 MiB", "check 'trailer'");
      }
    }
    return head + ahead < seen.size() ? seen.get(head + ahead) : null;
  }

  /** Puts back the block that was read last. */
  void unread(Block block) {
    hold(head, block);
  }

  private void hold(int index, Block block) {
    seen.add(index, block.copy());
    heldBits += block.bits();
  }

  @Override
  public @Nullable Block next() throws IOException {
    if (head == seen.size()) {
      return read();
    }
    Block block = seen.get(head);
    seen.set(head++, block.withoutData());
    heldBits -= block.bits();
    if (head * 2 >= seen.size()) {
      seen.subList(0, head).clear();
      head = 0;
    }
    return block;
  }

  private @Nullable Block read() throws IOException {
    Block block = ended ? null : source.next();
    ended = block == null;
    return block;
  }
}
