package dev.unreel.transforms.decode;

/** Remembers where a field is, for the expressions that use it. */
record MarkingReader(int field, FieldReader inner) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    state.positions[field] = at;
    return inner.read(state, at);
  }
}
