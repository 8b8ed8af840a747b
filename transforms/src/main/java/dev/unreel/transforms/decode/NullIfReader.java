package dev.unreel.transforms.decode;

/** Reads one occurrence of a field, unless its {@code null-if} holds once it has been located. */
record NullIfReader(FieldReader locating, IntegerTerm test, FieldReader inner, AbsentField absence)
    implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    long end;
    boolean isNull;
    try {
      end = locating.read(cursor, at);
      isNull = test.evaluate(cursor) == 1;
    } catch (InvalidRecordException e) {
      // Decoding meets the same fault if it matters, and knows what to do about it.
      return inner.read(cursor, at);
    }
    if (!isNull) {
      return inner.read(cursor, at);
    }
    absence.apply(cursor);
    return end;
  }
}
