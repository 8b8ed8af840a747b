package dev.unreel.connector.framing.fortran;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.BlockerSetup;
import dev.unreel.connector.framing.SegmentBlocker;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.transforms.bits.Bits;
import org.jspecify.annotations.Nullable;

/** Fortran's unformatted records. One that a marker cannot count is cut as gfortran cuts it. */
final class FortranBlocker extends SegmentBlocker {
  private final FortranFraming format;
  private final @Nullable BitPattern fill;

  FortranBlocker(BlockerSetup setup, FortranFraming format) {
    super(setup, setup.keepsWithinBlocks(true), shape(setup, format.markerBits));
    this.format = format;
    fill = BitPattern.of(framing.blocking().fill());
  }

  private static Shape shape(BlockerSetup setup, int marker) {
    int unit = setup.descriptor().machine().byteBits();
    long mostBytes = (1L << (Math.min(marker, Integer.SIZE) - 1)) - 1;
    return new Shape(unit, 2 * marker, mostBytes * unit, 0, true);
  }

  @Override
  protected @Nullable String problem() {
    return bits == 0 && fill != null && fill.isZeros()
        ? "the record is empty, and its markers would be read as padding"
        : null;
  }

  @Override
  protected boolean fillsBlocks() {
    return false;
  }

  @Override
  protected void segment(SegmentFramer.Part part, long from, long count) {
    long bytes = count / machine.byteBits();
    boolean whole = part == SegmentFramer.Part.WHOLE;
    marker(whole || part == SegmentFramer.Part.LAST ? bytes : -bytes);
    addData(from, count);
    marker(whole || part == SegmentFramer.Part.FIRST ? bytes : -bytes);
  }

  @Override
  protected @Nullable BitPattern fill() {
    return fill;
  }

  private void marker(long value) {
    long start = out.size();
    int unit = machine.byteBits();
    out.append(value, format.markerBits);
    for (int i = 0, bytes = format.markerBits / unit;
        format.order != Endian.BIG && i < bytes;
        i++) {
      long place = start + (long) format.order.place(i, bytes) * unit;
      Bits.put(out.array(), place, unit, value >> ((bytes - 1 - i) * unit));
    }
  }
}
