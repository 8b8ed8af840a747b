package dev.unreel.transforms.decode;

/** Passes over a field whose size varies. */
record VariableSkipReader(FieldBits source) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    long end = at + source.room(state, at);
    state.pass(end);
    return end;
  }
}
