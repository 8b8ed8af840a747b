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

  private record Plain(int field, long bits, int room, LoopReaders quick) {
    Plain(FieldRun.Step step) {
      this(step.field(), step.bits(), step.quick().room(), new LoopReaders(List.of(step.quick())));
    }
  }

  static ArrayReader of(Field field, ElementCount count, FieldReader element, boolean output) {
    FieldRun run = element instanceof ElementaryReader ? FieldRun.of(element) : null;
    FieldRun.Step step = run == null ? null : run.steps().get(0);
    boolean plain =
        step != null
            && step.branch() == 0
            && step.bits() % field.alignment() == 0
            && step.bits() <= LONGEST_PLAIN_BITS;
    return new ArrayReader(
        field,
        count,
        FieldRun.sequence(List.of(element)),
        plain && step != null ? new Plain(step) : null,
        output);
  }

  @Override
  public long read(DecodeState cursor, long at) {
    long elements = count.evaluate(cursor, at);
    if (output && elements > 0) {
      long size = field.elementSize().least();
      if (at + (elements - 1) * size > cursor.limit
          && field.size().most() == Span.UNBOUNDED
          && !(element instanceof CycledElementReader)) {
        throw cursor.tooShort(field, at, at + elements * size);
      }
      cursor.out.writeLong(elements);
    }
    cursor.count(field, at, elements);
    long next = at;
    for (long left = elements; left > 0; left -= BATCH) {
      next = readBatch(cursor, next, (int) Math.min(BATCH, left));
    }
    if (output) {
      cursor.out.writeLong(0);
    }
    return next;
  }

  private long readBatch(DecodeState cursor, long at, int elements) {
    if (plain != null && readPlain(plain, cursor, at, elements)) {
      return at + elements * plain.bits();
    }
    long next = at;
    for (int i = 0; i < elements; i++) {
      next = cursor.aligned(element.read(cursor, next), field.alignment());
    }
    return next;
  }

  /** Reads all the elements if they are clean, or else none. */
  private boolean readPlain(Plain step, DecodeState cursor, long at, int elements) {
    long end = at + elements * step.bits();
    if (end > cursor.limit || cursor.aligned(at, field.alignment()) != at) {
      return false;
    }
    AvroBuffer out = cursor.out;
    RemarkLog remarks = cursor.remarks;
    int noted = remarks.mark();
    remarks.field = step.field();
    byte[] target = out.reserve(elements * step.room());
    int to =
        step.quick()
            .use()[0]
            .readAll(cursor.data, at, step.bits(), elements, target, out.size(), remarks);
    if (to == QuickReader.UNUSUAL) {
      remarks.reset(noted);
      return false;
    }
    out.setSize(to);
    cursor.pass(end);
    return true;
  }
}
