package dev.unreel.connector.framing.ansi;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.FramingTrait;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;

/** The variable formats of ANSI X3.27; {@link AnsiFramer} has their layout. */
final class AnsiBlocker extends SegmentBlocker {

  private final int unit;
  private final int digits;
  private final BitPattern circumflex;

  AnsiBlocker(BlockerSetup setup, AnsiFraming format) {
    super(setup, setup.keepsWithinBlocks(false), shape(setup, format));
    unit = AnsiFramer.unit(machine);
    digits = format.digits;
    circumflex = BitPattern.circumflex(unit);
  }

  private static Shape shape(BlockerSetup setup, AnsiFraming format) {
    int unit = AnsiFramer.unit(setup.descriptor().machine());
    long longest = (long) (AnsiFraming.MOST_COUNTED - format.digits) * unit;
    return new Shape(unit, format.digits * unit, longest, 0, !format.has(FramingTrait.UNDIVIDED));
  }

  @Override
  protected void segment(SegmentFramer.Part part, long from, long count) {
    long number = AnsiFramer.PARTS.indexOf(part) * 10_000L + count / unit + digits;
    for (int place = (int) Math.pow(10, digits - 1); place > 0; place /= 10) {
      out.append('0' + number / place % 10, unit);
    }
    addData(from, count);
  }

  @Override
  protected BitPattern fill() {
    return circumflex;
  }
}
