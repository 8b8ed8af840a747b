package dev.unreel.connector.framing;

import dev.unreel.connector.ledger.Overhead;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.storage.LengthPrefix;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import dev.unreel.transforms.decode.RecordLength;
import java.io.IOException;
import java.util.Objects;

/** Records whose length a prefix or their own fields give: counted and contiguous ones. */
public final class MeasuringFramer extends BoundedFramer {
  /** How much of a record is looked at first. A measure that needs more is offered more. */
  private static final long FIRST_LOOK = 1 << 19;

  private final boolean counted;
  private final RecordLength measure;
  private final String source;
  private final boolean inPrefix;
  private final long prefix;
  private final long suffix;
  private final long align;
  private final boolean padded;

  public MeasuringFramer(FramerSetup setup) {
    super(setup, true);
    LengthPrefix count = setup.framing().count();
    counted = count != null;
    measure =
        count != null
            ? LayoutLength.of(count.source(), count.length())
            : Objects.requireNonNullElseGet(
                recordSize.measure(), () -> LayoutLength.of(recordSize.layout()));
    source = count == null ? "the size of its fields" : "'" + count.length().text() + "'";
    inPrefix = count != null && count.inPrefix();
    prefix = count == null ? 0 : count.prefix();
    suffix = count == null ? 0 : count.suffix();
    align = Math.max(1, setup.framing().blocking().align());
    padded = setup.framing().blocking().padded();
  }

  @Override
  public boolean find(DataWindow window, RawRecord record) throws IOException {
    while (begin(window)) {
      if (dropFill(window)) {
        continue;
      }
      String problem;
      boolean cut;
      try {
        long bits = measure(window);
        long needed = prefix + bits + suffix;
        boolean possible = bits >= 0 && bits <= Layout.LARGEST_RECORD && needed > 0;
        if (possible && room(window, needed) == needed) {
          long whole = room(window, needed + Math.floorMod(-needed, align));
          window.take(prefix, bits, whole - prefix - bits, record);
          if (record.isInBadBlock()) {
            window.misSizedBlocks().vouchFor(window.position());
            if (!isSoundLength(window, whole, bits, record)) {
              distrust(window);
            }
          }
          return true;
        }
        // A count that overruns its block is damage; to call it padding would lose records unseen.
        cut = possible && !counted;
        problem =
            "the record's length, "
                + source
                + ", is "
                + (bits < 0 ? "negative or null" : size(bits))
                + (possible ? ", but the " + bound() + " ends before that" : ", which cannot be");
      } catch (InvalidRecordException e) {
        cut = e.fault().kind() == Fault.Kind.SHORT_RECORD;
        problem = "the record's length is unknown: " + e.fault().reason();
      }
      if (cut && padded && end != ENDLESS) {
        window.drop(end - window.position(), Overhead.PADDING);
      } else if (!dropPadding(window)) {
        return damaged(problem);
      }
    }
    return false;
  }

  /** Whether the record just taken, {@code whole} in all, is measured before its first fault. */
  private boolean isSoundLength(DataWindow window, long whole, long bits, RawRecord record) {
    long sound = window.soundBits(window.position() - whole);
    if (inPrefix || sound < prefix) {
      return sound >= prefix;
    }
    try {
      return measure.measure(record.storedData(), record.storedAt(), sound - prefix) == bits;
    } catch (InvalidRecordException e) {
      return false;
    }
  }

  private long measure(DataWindow window) throws IOException {
    if (inPrefix) {
      long room = room(window, prefix);
      return measure.measure(window.data(), window.at(), room);
    }
    for (long wanted = FIRST_LOOK; ; wanted *= 2) {
      long room = Math.max(0, room(window, prefix + wanted) - prefix);
      boolean last = room < wanted || wanted > Layout.LARGEST_RECORD;
      try {
        long bits = measure.measure(window.data(), window.at() + prefix, room);
        // A field that runs to the end of the record ends with whatever was offered.
        if (last || counted || bits < room - machine.wordBits() || bits > Layout.LARGEST_RECORD) {
          return bits;
        }
      } catch (InvalidRecordException e) {
        if (last || e.fault().kind() != Fault.Kind.SHORT_RECORD) {
          throw e;
        }
      }
    }
  }
}
