package dev.unreel.transforms.decode;

/** Reads an array that takes up {@code bits} bits, however many elements it has. */
record ReservingReader(FieldReader array, long bits) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    array.read(state, at);
    state.pass(at + bits);
    return at + bits;
  }
}
