package dev.unreel.transforms.encode;

import dev.unreel.schemas.declaration.Until;
import dev.unreel.schemas.layout.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a field that repeats, with its sentinel; and its count, if the data lacks that. */
record ArrayWriter(
    Field field,
    long least,
    long most,
    Equation count,
    @Nullable Until until,
    @Nullable PendingCondition sentinel,
    ElementWriter element,
    @Nullable RunWriter run,
    boolean tagged) {
  /** The index of a sentinel, which keeps its saved bits however many elements come before it. */
  private static final int SENTINEL = -1;

  long write(EncodeState state, long at) {
    int level = state.depth++;
    long next = at;
    long written = 0;
    for (long block = state.in.readBlock(); block > 0; block = state.in.readBlock()) {
      if (block > most - written) {
        throw UnfitRecordException.contradiction(
            field, "has " + (written + block) + " elements, but room for " + most);
      }
      if (run != null && run.suits(state, next, block)) {
        next = run.write(state, next, (int) block);
        written += block;
        continue;
      }
      for (long i = 0; i < block; i++) {
        state.indices[level] = (int) written++;
        next = aligned(element.write(state, next, state.tag(tagged)));
      }
    }
    long room = until == null ? count.exactly(state, written) : count.atLeast(state, written);
    if (written < least || (until == null ? room != written : room < written)) {
      String needed = written < least ? "needs " + least : count.show();
      throw UnfitRecordException.contradiction(
          field, "has " + written + " elements, but " + needed);
    }
    if (sentinel != null
        && written < Math.min(room, most)
        && !Objects.requireNonNull(until).inclusive()) {
      state.indices[level] = SENTINEL;
      next = aligned(element.locate(state, next));
      sentinel.grant(state);
    }
    return end(state, at, next);
  }

  /** With a sentinel the array is empty, unless the residue has its elements. */
  long fill(EncodeState state, long at) {
    long room = count.atLeast(state, least);
    if (room < 0 || (room > most && until == null)) {
      throw UnfitRecordException.contradiction(
          field, "has room for " + most + " elements, but " + count.show());
    }
    int level = state.depth++;
    long next = at;
    boolean last = false;
    for (int i = 0; i < Math.min(room, most) && !last && (until == null || sentinel != null); i++) {
      long start = next;
      state.indices[level] = i;
      next = aligned(element.fill(state, next));
      if (sentinel != null && (next == start || !state.saved.covers(start, next - start))) {
        sentinel.grant(state);
        last = true;
      }
      last |= sentinel != null && sentinel.holds();
    }
    return end(state, at, next);
  }

  private long end(EncodeState state, long at, long next) {
    state.depth--;
    long end = field.options().reservesElements() ? at + field.size().most() : next;
    state.reach = Math.max(state.reach, field.options().reservesElements() ? end : 0);
    return end;
  }

  private long aligned(long at) {
    return GroupWriter.aligned(at, field.alignment());
  }
}
