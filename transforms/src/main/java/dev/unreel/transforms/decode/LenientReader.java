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
  public long read(DecodeState cursor, long at) {
    int written = cursor.out.size();
    int noted = cursor.remarks.mark();
    long end = tryInner(cursor, at);
    if (end == INVALID) {
      cursor.out.setSize(written);
      cursor.remarks.reset(noted);
      cursor.remarks.field = field;
      cursor.remarks.note(Remark.INVALID);
      end = passing.read(cursor, at);
      absence.apply(cursor);
    }
    return end;
  }

  private long tryInner(DecodeState cursor, long at) {
    try {
      return inner.attempt(cursor, at);
    } catch (InvalidRecordException e) {
      if (e.isFatal()) {
        throw e;
      }
      return INVALID;
    }
  }
}
