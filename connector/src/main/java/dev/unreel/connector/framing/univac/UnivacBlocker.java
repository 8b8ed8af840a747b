package dev.unreel.connector.framing.univac;

import static dev.unreel.connector.framing.univac.UnivacFramer.SIXTH;
import static dev.unreel.connector.framing.univac.UnivacFramer.WORD;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.schemas.storage.Sentinel;
import java.io.IOException;
import java.util.List;

/** The Univac 1100's System Data Format; {@link UnivacFramer} has its layout. */
final class UnivacBlocker extends SegmentBlocker {
  private static final long LONGEST_IMAGE = 2047L * WORD;
  private static final long LONGEST_CONTROL = 63L * WORD;

  UnivacBlocker(BlockerSetup setup) {
    super(setup, setup.keepsWithinBlocks(true), new Shape(WORD, WORD, LONGEST_IMAGE, 0, true));
  }

  @Override
  protected boolean fillsBlocks() {
    return false;
  }

  @Override
  protected long longestLater() {
    return LONGEST_CONTROL;
  }

  @Override
  protected void segment(SegmentFramer.Part part, long from, long count) {
    out.append((from == 0 ? 0 : UnivacFramer.CONTINUATION << SIXTH) | count / WORD, 2 * SIXTH);
    out.appendZeros(WORD - 2 * SIXTH);
    addData(from, count);
    blankOut(from + count);
  }

  /** An empty control image, which reading passes. */
  @Override
  protected BitPattern fill() {
    return new BitPattern(new Sentinel(List.of(UnivacFramer.FIRST_CONTROL, 0, 0, 0, 0, 0), SIXTH));
  }

  @Override
  protected void end() throws IOException {
    open(WORD);
    out.append((long) UnivacFramer.END_OF_FILE << (WORD - SIXTH), WORD);
  }
}
