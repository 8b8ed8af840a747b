package dev.unreel.connector.packing;

import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;

/** Lays data out in cells, with zeros for their spare bits. */
final class CellEncoder {
  private final Packing.Cells cells;
  private final int dataBits;

  /** For each run, how far to rotate the left-justified data, and which bits to keep then. */
  private final int[] turns;

  private final long[] masks;

  CellEncoder(Packing.Cells cells) {
    this.cells = cells;
    this.dataBits = cells.dataBits();
    this.turns = new int[cells.runs().size()];
    this.masks = new long[turns.length];
    for (int i = 0, from = 0; i < turns.length; i++) {
      Packing.Run run = cells.runs().get(i);
      turns[i] = from - run.at();
      masks[i] = -1L << -run.bits() >>> run.at();
      from += run.bits();
    }
  }

  /** Fills {@code stored} from its start, and may spoil eight bytes after the cells. */
  void encode(byte[] data, long at, long count, byte[] stored) {
    if (cells.storedBits() > Long.SIZE || cells.storedBits() % Byte.SIZE != 0) {
      encodeByRuns(data, at, count, stored);
      return;
    }
    int bytes = cells.storedBits() / Byte.SIZE;
    for (int i = 0; i < count; i++) {
      long word = Bits.get(data, at + (long) i * dataBits, dataBits) << -dataBits;
      long cell = 0;
      for (int run = 0; run < turns.length; run++) {
        cell |= Long.rotateLeft(word, turns[run]) & masks[run];
      }
      Bits.putLongAt(stored, i * bytes, cell);
    }
  }

  /** The same, for cells of any size. */
  void encodeByRuns(byte[] data, long at, long count, byte[] stored) {
    Arrays.fill(stored, 0, Bits.bytesFor(count * cells.storedBits()), (byte) 0);
    long from = at;
    for (long cell = 0; cell < count; cell++) {
      for (Packing.Run run : cells.runs()) {
        Bits.copy(data, from, stored, cell * cells.storedBits() + run.at(), run.bits());
        from += run.bits();
      }
    }
  }
}
