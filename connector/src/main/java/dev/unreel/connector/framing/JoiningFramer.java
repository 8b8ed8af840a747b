package dev.unreel.connector.framing;

import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.kind.RecordJoin;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.LayoutLength;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Makes one record of several that another framer finds. A fault in any part rejects them all.
 * After damage, which may hide any number of parts, only a sentinel shows where a record starts.
 */
public final class JoiningFramer implements Framer {
  private final Framer parts;
  private final int count;
  private final @Nullable LayoutLength until;
  private final BitBuffer stored = new BitBuffer();
  private final BitBuffer shown = new BitBuffer();
  private final RecordExtents trace = new RecordExtents();
  private boolean expanded;
  private boolean lost;

  public JoiningFramer(Framer parts, RecordJoin join) {
    this.parts = parts;
    this.count = join.count();
    Layout part = join.part();
    Formula last = join.until();
    this.until = part == null || last == null ? null : LayoutLength.of(part, last);
  }

  @Override
  public boolean next(DataWindow window, RawRecord record) throws IOException {
    stored.setSize(0);
    shown.setSize(0);
    expanded = false;
    trace.clear();
    Fault fault =
        lost
            ? Fault.of(Fault.Kind.DAMAGE, "after damage, it is unknown which parts to join")
            : null;
    long inputBit = 0;
    int found = 0;
    boolean complete = false;
    while (!complete && (parts.next(window, record) || window.takeDamage(record))) {
      inputBit = found++ == 0 ? record.inputBit() : inputBit;
      add(record);
      Fault own = record.fault();
      try {
        complete = own == null ? isLast(record, found) : endsAtFault(record, found);
      } catch (InvalidRecordException e) {
        own = e.fault();
      }
      fault = fault != null ? fault : own;
      if (Math.max(stored.size(), shown.size()) > Layout.LARGEST_RECORD
          || (!complete && found == SegmentFramer.MOST_PARTS)) {
        String problem = "the record does not end within 64 MiB and 1,000,000 parts";
        fault = fault != null ? fault : Fault.of(Fault.Kind.DAMAGE, problem);
        lost |= !complete;
        complete = true;
      }
    }
    if (found == 0) {
      return false;
    }
    record.set(stored.array(), 0, stored.size(), inputBit);
    if (expanded) {
      record.show(shown.array(), shown.size());
    }
    record.retrace(trace);
    if (fault != null) {
      record.reject(fault.kind(), fault.reason());
    } else if (!complete) {
      record.reject(Fault.Kind.SHORT_RECORD, "the file ends after part " + found + " of a record");
    }
    return true;
  }

  @Override
  public @Nullable State state() {
    return lost ? null : parts.state();
  }

  @Override
  public void restore(State state) {
    parts.restore(state);
  }

  /** Until some part is not decoded as it is stored, one copy of them is enough. */
  private void add(RawRecord part) {
    if (!expanded && part.data() != part.storedData()) {
      expanded = true;
      shown.append(stored.array(), 0, stored.size());
    }
    part.tracePart(0, part.bits(), trace, expanded ? shown.size() : stored.size());
    stored.append(part.storedData(), part.storedAt(), part.storedBits());
    if (expanded) {
      shown.append(part.data(), part.at(), part.bits());
    }
  }

  private boolean isLast(RawRecord part, int number) {
    if (until == null) {
      return number == count;
    }
    boolean last = until.measure(part.data(), part.at(), part.bits()) == 1;
    lost &= !last;
    return last;
  }

  /** Says whether a faulty part ends the record. One in a bad block still counts as one. */
  private boolean endsAtFault(RawRecord part, int number) {
    if (until == null && part.isInBadBlock()) {
      return number == count;
    }
    lost = true;
    return true;
  }
}
