package dev.unreel.transforms.decode;

/** Reads a group whose members each start where the last one ended. */
record SequenceReader(FieldReader[] members) implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    long next = at;
    for (FieldReader member : members) {
      next = member.read(cursor, next);
    }
    return next;
  }
}
