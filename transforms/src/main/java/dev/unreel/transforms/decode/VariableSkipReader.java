package dev.unreel.transforms.decode;

/** Passes over a field whose size varies. */
record VariableSkipReader(FieldBits source) implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    long end = at + source.room(cursor, at);
    cursor.pass(end);
    return end;
  }
}
