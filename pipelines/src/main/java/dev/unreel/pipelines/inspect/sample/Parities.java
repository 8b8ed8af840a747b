package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.BlockReader;
import dev.unreel.connector.container.Containers;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.packing.SevenTrack;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the parity of each file of a seven-track tape, from the frames of its first blocks. */
public final class Parities {
  private static final int MOST_BLOCKS = 100;

  private Parities() {}

  /**
   * Records the parities in the volume's files. A block with no parity bit set gives no evidence.
   */
  public static void note(Sample sample, Volume volume) throws IOException {
    NavigableMap<Long, TapeFile> byStart = new TreeMap<>();
    volume.files().stream().filter(f -> f.blocks() > 0).forEach(f -> byStart.put(f.start(), f));
    if (byStart.isEmpty()) {
      return;
    }
    try (ByteReader in = ByteReader.open(sample)) {
      BlockReader blocks = Containers.open(volume.medium().container(), in, new Ledger());
      TapeFile file = null;
      long left = 0;
      for (Block block; (block = blocks.next()) != null; left--) {
        if (byStart.containsKey(block.offset())) {
          file = byStart.get(block.offset());
          left = Math.min(MOST_BLOCKS, file.blocks());
        } else if (left <= 0 && block.offset() > byStart.lastKey()) {
          return;
        }
        Storage.Parity parity = left > 0 && block.isTapeBlock() ? of(block) : null;
        if (file != null && parity != null) {
          file.add(parity);
        }
      }
    } catch (IOException e) {
      if (!Sample.isEnd(e)) {
        throw e;
      }
    }
  }

  private static Storage.@Nullable Parity of(Block block) throws IOException {
    Deque<Block> one = new ArrayDeque<>(List.of(block));
    return SevenTrack.parityOf(one::poll, any -> true);
  }
}
