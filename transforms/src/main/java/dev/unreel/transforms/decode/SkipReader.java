package dev.unreel.transforms.decode;

/** Passes over a fixed number of bits, which the record need not have. */
record SkipReader(long bits) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    return state.pass(at + bits);
  }
}
