package dev.unreel.connector.framing.bare;

import dev.unreel.connector.framing.BitPattern;
import dev.unreel.connector.framing.BoundedFramer;
import dev.unreel.connector.framing.DataWindow;
import dev.unreel.connector.framing.FramerSetup;
import dev.unreel.connector.framing.RawRecord;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.storage.Blocking;
import dev.unreel.transforms.account.Fault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Records whose length is known before they are read. */
final class FixedFramer extends BoundedFramer {
  private final boolean padded;
  private final boolean regular;

  FixedFramer(FramerSetup setup) {
    super(setup, false);
    Blocking blocking = setup.framing().blocking();
    padded = blocking.padded();
    fill = fill(blocking, setup.label() != null, machine);
    regular = blocking.length() == 0 && fill == null && setup.framing().margins().bits() == 0;
  }

  /** What pads a block: circumflexes do on a labelled ASCII tape, unless something else does. */
  static @Nullable BitPattern fill(Blocking blocking, boolean labelled, Machine machine) {
    return blocking.fill() == null && labelled && machine.charset().code('^') == '^'
        ? BitPattern.circumflex(machine.charset().bits())
        : BitPattern.of(blocking.fill());
  }

  @Override
  protected boolean find(DataWindow window, RawRecord record) throws IOException {
    long length = recordSize.fixed();
    while (begin(window)) {
      if (dropFill(window)) {
        continue;
      }
      long bits = room(window, length);
      if (bits == length) {
        window.take(bits, record);
        return true;
      }
      if (padded && !window.isDamageAfter(bits)) {
        window.drop(bits, Overhead.PADDING);
      } else if (!dropPadding(window)) {
        window.take(bits, record);
        String spans = end == ENDLESS ? "" : "; if records cross blocks, set 'spanning: true'";
        record.reject(
            Fault.Kind.SHORT_RECORD,
            "the record ends after " + size(bits) + " of " + size(length) + spans);
        return true;
      }
    }
    return false;
  }

  @Override
  protected long plainRecords(DataWindow window, long bits) {
    return fill == null ? bits - bits % recordSize.fixed() : 0;
  }

  @Override
  protected void takePlain(DataWindow window, RawRecord record) {
    window.takePlain(0, recordSize.fixed(), record);
  }

  @Override
  public long stride() {
    return regular ? recordSize.fixed() : 0;
  }
}
