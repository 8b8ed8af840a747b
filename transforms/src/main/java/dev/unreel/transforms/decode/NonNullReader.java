package dev.unreel.transforms.decode;

/** Reads a value that is never null into a union with null. */
record NonNullReader(FieldReader inner) implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    cursor.out.writePresence(true);
    return inner.read(cursor, at);
  }

  @Override
  public long attempt(DecodeState cursor, long at) {
    cursor.out.writePresence(true);
    return inner.attempt(cursor, at);
  }
}
