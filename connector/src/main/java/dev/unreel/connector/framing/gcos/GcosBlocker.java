package dev.unreel.connector.framing.gcos;

import static dev.unreel.connector.framing.gcos.GcosFramer.BYTE;
import static dev.unreel.connector.framing.gcos.GcosFramer.HALF;
import static dev.unreel.connector.framing.gcos.GcosFramer.WORD;

import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;
import java.io.IOException;

/** The GCOS standard system format; {@link GcosFramer} has its layout. */
final class GcosBlocker extends SegmentBlocker {
  private static final int ASCII_MEDIA = 6;
  private static final long HALF_MASK = (1L << HALF) - 1;

  private final boolean ascii;
  private long serial = 1;

  GcosBlocker(BlockerSetup setup) {
    super(setup, true, new Shape(WORD, WORD, HALF_MASK * WORD, WORD, true));
    ascii = machine.charset().bits() == BYTE;
  }

  @Override
  protected boolean fillsBlocks() {
    return false;
  }

  @Override
  protected void segment(SegmentFramer.Part part, long from, long count) {
    long used = Math.min(count, bits - from) % WORD;
    out.append(count / WORD, HALF);
    out.append(ascii && used % BYTE == 0 ? used / BYTE : 0, 2);
    out.append(0, 4);
    out.append(GcosFramer.PARTS.indexOf(part), 2);
    out.append(ascii ? ASCII_MEDIA : 0, 4);
    out.append(0, 6);
    addData(from, count);
    if (!ascii) {
      blankOut(from + count);
    }
  }

  @Override
  protected long blockControl(long size) {
    return (serial & HALF_MASK) << HALF | (size / WORD - 1);
  }

  @Override
  protected void endBlock() throws IOException {
    seal();
    if (geometry.flat()) {
      blocks.fillOut(null, true);
    }
    blocks.endBlock(null);
    serial++;
  }

  /** A tape mark ends a file on tape, and a word of its own ends one on disk. */
  @Override
  protected void end() throws IOException {
    if (geometry.flat()) {
      open(WORD);
      out.append((long) GcosFramer.END_OF_FILE << 12, WORD);
    }
    endBlock();
  }
}
