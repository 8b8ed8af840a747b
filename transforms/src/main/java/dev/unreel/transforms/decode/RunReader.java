package dev.unreel.transforms.decode;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.LoopReaders;
import dev.unreel.transforms.decode.scalar.QuickReader;

/**
 * Reads fields that lie at fixed distances from each other, in one loop that checks the record's
 * length and the output's room once. A value that is not clean goes to its field's own reader.
 */
final class RunReader implements FieldReader {
  private final FieldRun run;
  private final FieldRun.Step[] steps;
  private final LoopReaders quick;
  private final FieldRun.Mark[] marks;
  private final FieldReader careful;
  private final long bits;
  private final long needed;
  private final int room;

  /** {@code careful} reads the same fields, for a record that is too short for some of them. */
  RunReader(FieldRun run, FieldReader careful) {
    this.run = run;
    this.careful = careful;
    steps = run.steps().toArray(FieldRun.Step[]::new);
    quick = new LoopReaders(run.steps().stream().map(FieldRun.Step::quick).toList());
    marks = run.marks().toArray(FieldRun.Mark[]::new);
    bits = run.bits();
    needed = run.steps().stream().mapToLong(FieldRun.Step::end).max().orElse(0);
    room = (int) run.room();
  }

  FieldRun run() {
    return run;
  }

  @Override
  public long read(DecodeState state, long at) {
    return read(state, at, false);
  }

  @Override
  public long attempt(DecodeState state, long at) {
    return read(state, at, true);
  }

  private long read(DecodeState state, long at, boolean quietly) {
    if (at + needed > state.limit) {
      return careful.read(state, at);
    }
    for (FieldRun.Mark mark : marks) {
      state.positions[mark.field()] = at + mark.offset();
    }
    byte[] data = state.data;
    RemarkLog remarks = state.remarks;
    AvroBuffer buffer = state.out;
    byte[] out = buffer.reserve(room);
    int to = buffer.size();
    QuickReader[] readers = quick.use();
    for (int i = 0; i < steps.length; i++) {
      FieldRun.Step step = steps[i];
      remarks.field = step.field();
      // Always write the branch of a union; if the field has none, its value overwrites that byte.
      out[to] = 2;
      int end = readers[i].read(data, at + step.offset(), out, to + step.branch(), remarks);
      if (end == QuickReader.UNUSUAL) {
        buffer.setSize(to);
        long start = at + step.offset();
        FieldReader field = step.careful();
        if ((quietly ? field.attempt(state, start) : field.read(state, start)) == INVALID) {
          return INVALID;
        }
        out = buffer.reserve(room);
        end = buffer.size();
      }
      to = end;
    }
    buffer.setSize(to);
    return state.pass(at + bits);
  }
}
