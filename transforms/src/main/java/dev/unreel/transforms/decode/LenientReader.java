package dev.unreel.transforms.decode;

import dev.unreel.schemas.remark.Remark;

/** Reads a field that is null if it is invalid; {@code passing} then finds its end. */
record LenientReader(int field, FieldReader inner, FieldReader passing, AbsentField absence)
    implements FieldReader {
  /** Whether the field is one plain value. */
  boolean isElementary() {
    return (inner instanceof MarkingReader marking ? marking.inner() : inner)
        instanceof ElementaryReader;
  }

  @Override
  public long read(DecodeState state, long at) {
    int written = state.out.size();
    int noted = state.remarks.mark();
    long end = tryInner(state, at);
    if (end == INVALID) {
      state.out.setSize(written);
      state.remarks.reset(noted);
      state.remarks.note(field, Remark.INVALID);
      end = passing.read(state, at);
      absence.apply(state);
    }
    return end;
  }

  private long tryInner(DecodeState state, long at) {
    try {
      return inner.attempt(state, at);
    } catch (InvalidRecordException e) {
      if (e.isFatal()) {
        throw e;
      }
      return INVALID;
    }
  }
}
