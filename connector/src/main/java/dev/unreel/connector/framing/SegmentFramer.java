package dev.unreel.connector.framing;

import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.bits.BitBuffer;
import java.io.IOException;
import java.util.List;

/** Records that control words describe, and that may be stored as several segments. */
public abstract class SegmentFramer extends BoundedFramer {
  /** The most segments, or joined parts, of one record. A trace takes memory for each. */
  static final int MOST_PARTS = 1_000_000;

  /** Which part of its record a segment is. */
  public enum Part {
    WHOLE,
    FIRST,
    MIDDLE,
    LAST;

    /** By the numbers that ANSI and GCOS give them. */
    public static final List<Part> BY_CODE = List.of(WHOLE, FIRST, MIDDLE, LAST);

    public static Part of(boolean first, boolean last) {
      return first ? (last ? WHOLE : FIRST) : (last ? LAST : MIDDLE);
    }

    public boolean isFirst() {
      return this == WHOLE || this == FIRST;
    }

    public boolean isLast() {
      return this == WHOLE || this == LAST;
    }
  }

  private final BitBuffer joined = new BitBuffer();
  private final RecordExtents trace = new RecordExtents();
  private Part part = Part.WHOLE;
  private long head;
  private long bits;
  private long tail;
  private long gaps;

  protected SegmentFramer(FramerSetup setup, boolean usuallySpans) {
    super(setup, usuallySpans);
  }

  /**
   * Passes any overhead, and describes the next segment through {@link #segment} without taking it.
   * False at the end of the data, or after {@link #damaged}.
   */
  protected abstract boolean look(DataWindow window) throws IOException;

  /** Whether any bits pass for a control word, so that a wrong length would not show. */
  protected boolean hasBareLengths() {
    return false;
  }

  /**
   * Whether a control word, sound or not, starts this far ahead, or else the block ends. That bears
   * out the length of the record before it. Where bits cannot tell, the answer is yes.
   */
  protected boolean isControlAt(DataWindow window, long ahead) throws IOException {
    return true;
  }

  /** Notes that blocks are missing here, so that no segments are joined over them. */
  protected final void noteGap() {
    gaps++;
  }

  /** Notes the next segment, with the control bits before and after it, if the block holds it. */
  protected final boolean segment(DataWindow window, Part which, long before, long data, long after)
      throws IOException {
    part = which;
    head = before;
    bits = data;
    tail = after;
    long whole = before + data + after;
    return room(window, whole) == whole || overrun(data);
  }

  @Override
  protected final boolean find(DataWindow window, RawRecord record) throws IOException {
    if (!look(window)) {
      return false;
    }
    take(window, record);
    if (part == Part.FIRST) {
      join(window, record);
    } else if (part != Part.WHOLE) {
      record.reject(Fault.Kind.DAMAGE, "this is part of a record whose first segment is missing");
    }
    return true;
  }

  private void take(DataWindow window, RawRecord record) throws IOException {
    long start = window.position();
    boolean last = part.isLast();
    long whole = head + bits + tail;
    boolean sure = !last || isControlAt(window, whole) || isPaddingFrom(window, whole);
    window.take(head, bits, tail, record);
    if (!sure) {
      record.reject(
          Fault.Kind.DAMAGE, "no record starts where this one's length says that it ends");
    }
    if (record.isInBadBlock() && hasBareLengths()) {
      doubtLength(window, start, last ? head : 0);
    }
  }

  /** Whether the rest of the block, from this far ahead, is one byte again and again. */
  private boolean isPaddingFrom(DataWindow window, long ahead) throws IOException {
    int unit = machine.byteBits();
    long room = room(window, ahead + PIECE);
    long at = ahead;
    while (at + unit <= room && window.peek(at, unit) == window.peek(ahead, unit)) {
      at += unit;
    }
    return at + unit > room && room - ahead >= Integer.SIZE;
  }

  private void join(DataWindow window, RawRecord record) throws IOException {
    long inputBit = record.inputBit();
    long gapsBefore = gaps;
    Fault fault = null;
    String problem = null;
    joined.setSize(0);
    trace.clear();
    for (int segments = 1; ; segments++) {
      record.tracePart(0, record.storedBits(), trace, joined.size());
      joined.append(record.storedData(), record.storedAt(), record.storedBits());
      fault = fault != null ? fault : record.fault();
      if (part == Part.LAST) {
        break;
      }
      if (!look(window) || part.isFirst()) {
        problem = "the record's last segment is missing";
        break;
      }
      if (gaps != gapsBefore) {
        problem = "blocks are missing among the record's segments";
        break;
      }
      if (joined.size() + bits > Layout.LARGEST_RECORD || segments == MOST_PARTS) {
        problem = "the record does not end within 64 MiB and 1,000,000 segments";
        break;
      }
      take(window, record);
    }
    record.set(joined.array(), 0, joined.size(), inputBit);
    record.retrace(trace);
    if (fault != null) {
      record.reject(fault.kind(), fault.reason());
    } else if (problem != null) {
      record.reject(Fault.Kind.DAMAGE, problem);
    }
  }
}
