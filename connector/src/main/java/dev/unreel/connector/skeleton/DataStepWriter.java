package dev.unreel.connector.skeleton;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.framing.RecordExtents;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes the steps that make an input's unpacked data: what lies between records, and holes. */
final class DataStepWriter {
  /** Data further back than this is written into the skeleton, even if a huge record has it. */
  private static final long MOST_WAITING = 1L << 28;

  private static final int MOST_WAITING_BLOCKS = 1 << 17;

  private final StepWriter out;
  private final Deque<Run> waiting = new ArrayDeque<>();

  /** The place up to which steps have been written. */
  private long done;

  private long end;
  private long passed;

  private record Run(long place, Block block) {
    long end() {
      return place + block.bits();
    }
  }

  DataStepWriter(StepWriter out) {
    this.out = out;
  }

  /** Takes the next data, and gives its place. */
  long add(Block data) throws IOException {
    long place = end;
    keep(place - MOST_WAITING);
    if (waiting.size() > MOST_WAITING_BLOCKS) {
      keep(waiting.getFirst().end());
      dropWritten();
    }
    if (data.bits() > 0) {
      waiting.addLast(new Run(place, data.copy()));
    }
    end += data.bits();
    return place;
  }

  /** Keeps a record that is in no output as plain data in the skeleton. */
  void pass(RecordExtents trace) throws IOException {
    passed++;
    if (trace.pieces() > 0) {
      keep(trace.place(0));
    }
  }

  /** Writes the steps that encode a record, and a hole for each piece of it. */
  void writeRecord(RecordExtents trace, int output, long rows, long length, long bits)
      throws IOException {
    out.number(SkeletonStep.RECORD).number(passed).number(output).number(rows).number(length);
    out.number(length == bits ? 0 : bits);
    passed = 0;
    for (int i = 0; i < trace.pieces(); i++) {
      keep(trace.place(i));
      long kept = done - trace.place(i);
      if (kept < trace.bits(i)) {
        // Counted from the record's end, most holes are alike and so compress to nothing.
        long after = bits - trace.from(i) - trace.bits(i);
        out.number(SkeletonStep.HOLE).number(trace.from(i) + kept).number(after);
        done = trace.place(i) + trace.bits(i);
      }
    }
    dropWritten();
  }

  void finish() throws IOException {
    keep(end);
    out.number(SkeletonStep.END).number(passed).finish();
  }

  private void keep(long place) throws IOException {
    while (done < place) {
      dropWritten();
      Run run = waiting.getFirst();
      long bits = Math.min(place, run.end()) - done;
      out.number(SkeletonStep.DATA).number(bits);
      out.bytes(Bits.slice(run.block().data(), done - run.place(), bits));
      done += bits;
    }
  }

  private void dropWritten() {
    while (!waiting.isEmpty() && waiting.getFirst().end() <= done) {
      waiting.removeFirst();
    }
  }
}
