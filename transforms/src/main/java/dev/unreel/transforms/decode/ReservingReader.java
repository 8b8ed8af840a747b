package dev.unreel.transforms.decode;

/** Reads an array that takes up {@code bits} bits, however many elements it has. */
record ReservingReader(FieldReader array, long bits) implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    array.read(cursor, at);
    cursor.pass(at + bits);
    return at + bits;
  }
}
