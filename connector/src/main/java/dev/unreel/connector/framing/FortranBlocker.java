package dev.unreel.connector.framing;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.storage.FortranMarkers;
import dev.unreel.transforms.bits.Bits;
import org.jspecify.annotations.Nullable;

/** Fortran's unformatted records. One that a marker cannot count is cut as gfortran cuts it. */
final class FortranBlocker extends SegmentBlocker {
  private final FortranMarkers markers;
  private final @Nullable BitPattern fill;

  FortranBlocker(Parts parts) {
    super(parts, parts.bounds(true), shape(parts));
    markers = framing.markers();
    fill = BitPattern.of(framing.blocking().fill());
  }

  private static Shape shape(Parts parts) {
    int marker = parts.framing().markers().bits();
    int unit = parts.descriptor().machine().byteBits();
    long mostBytes = (1L << (Math.min(marker, Integer.SIZE) - 1)) - 1;
    return new Shape(unit, 2 * marker, mostBytes * unit, 0, true);
  }

  @Override
  @Nullable String problem() {
    return bits == 0 && fill != null && fill.isZeros()
        ? "the record is empty, and its markers would be read as padding"
        : null;
  }

  @Override
  boolean fillsBlocks() {
    return false;
  }

  @Override
  void segment(SegmentFramer.Part part, long from, long count) {
    long bytes = count / machine.byteBits();
    boolean whole = part == SegmentFramer.Part.WHOLE;
    marker(whole || part == SegmentFramer.Part.LAST ? bytes : -bytes);
    addData(from, count);
    marker(whole || part == SegmentFramer.Part.FIRST ? bytes : -bytes);
  }

  @Override
  @Nullable BitPattern fill() {
    return fill;
  }

  private void marker(long value) {
    long start = out.size();
    int unit = machine.byteBits();
    out.append(value, markers.bits());
    for (int i = 0, bytes = markers.bits() / unit;
        markers.order() != Endian.BIG && i < bytes;
        i++) {
      long place = start + (long) markers.order().place(i, bytes) * unit;
      Bits.put(out.array(), place, unit, value >> ((bytes - 1 - i) * unit));
    }
  }
}
