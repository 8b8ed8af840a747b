package dev.unreel.transforms.decode;

/** Reads a value that is never null into a union with null. */
record NonNullReader(FieldReader inner) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    state.out.writePresence(true);
    return inner.read(state, at);
  }

  @Override
  public long attempt(DecodeState state, long at) {
    state.out.writePresence(true);
    return inner.attempt(state, at);
  }
}
