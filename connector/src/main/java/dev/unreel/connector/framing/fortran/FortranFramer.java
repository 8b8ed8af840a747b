package dev.unreel.connector.framing.fortran;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.SegmentFramer;
import dev.unreel.schemas.machine.Endian;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Fortran's unformatted sequential records, each between two copies of its length in bytes. A long
 * record is cut into subrecords: a negative first marker says that another follows, and a negative
 * second one that another came before.
 */
final class FortranFramer extends SegmentFramer {
  private final int marker;
  private final Endian order;
  private final long longest;
  private final @Nullable BitPattern fill;

  FortranFramer(FramerSetup setup, FortranFraming format) {
    super(setup, true);
    marker = format.markerBits;
    order = format.order;
    longest = setup.longest();
    fill = BitPattern.of(setup.blocking().fill());
  }

  @Override
  protected boolean look(DataWindow window) throws IOException {
    while (begin(window)) {
      if (dropFill(window, fill)) {
        continue;
      }
      if (room(window, marker) == marker) {
        return marked(window);
      }
      if (!dropPadding(window)) {
        return damaged("the " + bound() + " ends inside a record marker");
      }
    }
    return false;
  }

  /** Lost frames cannot go unseen, since the two markers of a record would then differ. */
  @Override
  protected boolean isShiftedBy(long blockBits) {
    return false;
  }

  private boolean marked(DataWindow window) throws IOException {
    long first = marker(window, 0);
    long most = longest / machine.byteBits();
    if (first > most || first < -most) {
      return damaged(first + " is too long for a record; check 'marker' and 'marker-order'");
    }
    long bits = Math.abs(first) * machine.byteBits();
    long whole = bits + 2L * marker;
    long second = room(window, whole) == whole ? marker(window, marker + bits) : first;
    if (second != first && second != -first) {
      return damaged(
          "the markers around a record say %d and %d; check 'marker' and 'marker-order'"
              .formatted(first, second));
    }
    return segment(window, Part.of(second >= 0, first >= 0), marker, bits, marker);
  }

  private long marker(DataWindow window, long ahead) {
    long value = 0;
    if (order == Endian.BIG) {
      value = window.peek(ahead, marker);
    } else {
      int unit = machine.byteBits();
      for (int i = 0, bytes = marker / unit; i < bytes; i++) {
        value = value << unit | window.peek(ahead + (long) order.place(i, bytes) * unit, unit);
      }
    }
    return value << -marker >> -marker;
  }
}
