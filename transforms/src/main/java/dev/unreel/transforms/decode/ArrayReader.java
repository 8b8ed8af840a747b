package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Span;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.LoopReaders;
import dev.unreel.transforms.decode.scalar.QuickReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field that repeats a given number of times.
 *
 * @param plain the element, if it is one value that is never null and has no gap after it
 */
record ArrayReader(
    Field field, ElementCount count, FieldReader element, @Nullable Plain plain, boolean output)
    implements FieldReader {
  private static final int BATCH = 256;
  private static final int LONGEST_PLAIN_BITS = 4096;

  private record Plain(int field, long bits, int room, LoopReaders quick) {}

  static ArrayReader of(Field field, ElementCount count, FieldReader element, boolean output) {
    FieldRun run = element instanceof ElementaryReader ? FieldRun.of(element) : null;
    FieldRun.Step step = run == null ? null : run.steps().get(0);
    Plain plain = null;
    if (step != null
        && step.branch() == 0
        && step.bits() % field.alignment() == 0
        && step.bits() <= LONGEST_PLAIN_BITS) {
      QuickReader quick = step.quick();
      plain = new Plain(step.field(), step.bits(), quick.room(), new LoopReaders(List.of(quick)));
    }
    return new ArrayReader(field, count, FieldRun.sequence(List.of(element)), plain, output);
  }

  @Override
  public long read(DecodeState state, long at) {
    long elements = count.evaluate(state, at);
    if (output && elements > 0) {
      long size = field.elementSize().least();
      if (at + (elements - 1) * size > state.limit
          && field.size().most() == Span.UNBOUNDED
          && !(element instanceof CycledElementReader)) {
        throw state.tooShort(field, at, at + elements * size);
      }
      state.out.writeLong(elements);
    }
    state.count(field, at, elements);
    long next = at;
    for (long left = elements; left > 0; left -= BATCH) {
      next = readBatch(state, next, (int) Math.min(BATCH, left));
    }
    if (output) {
      state.out.writeLong(0);
    }
    return next;
  }

  private long readBatch(DecodeState state, long at, int elements) {
    if (plain != null && readPlain(plain, state, at, elements)) {
      return at + elements * plain.bits();
    }
    long next = at;
    for (int i = 0; i < elements; i++) {
      next = state.aligned(element.read(state, next), field.alignment());
    }
    return next;
  }

  /** Reads all the elements if they are clean, or else none. */
  private boolean readPlain(Plain step, DecodeState state, long at, int elements) {
    long end = at + elements * step.bits();
    if (end > state.limit || state.aligned(at, field.alignment()) != at) {
      return false;
    }
    AvroBuffer out = state.out;
    RemarkLog remarks = state.remarks;
    int noted = remarks.mark();
    remarks.field = step.field();
    byte[] target = out.reserve(elements * step.room());
    int to =
        step.quick()
            .use()[0]
            .readAll(state.data, at, step.bits(), elements, target, out.size(), remarks);
    if (to == QuickReader.UNUSUAL) {
      remarks.reset(noted);
      return false;
    }
    out.setSize(to);
    state.pass(end);
    return true;
  }
}
