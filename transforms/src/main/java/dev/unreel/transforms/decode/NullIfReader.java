package dev.unreel.transforms.decode;

/** Reads one occurrence of a field, unless its {@code null-if} holds once it has been located. */
record NullIfReader(FieldReader locating, IntegerTerm test, FieldReader inner, AbsentField absence)
    implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    long end;
    boolean isNull;
    try {
      end = locating.read(state, at);
      isNull = test.evaluate(state) == 1;
    } catch (InvalidRecordException e) {
      // Ignored here: if the fault matters, decoding the field raises it again.
      return inner.read(state, at);
    }
    if (!isNull) {
      return inner.read(state, at);
    }
    absence.apply(state);
    return end;
  }
}
