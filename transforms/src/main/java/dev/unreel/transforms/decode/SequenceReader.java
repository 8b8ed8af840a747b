package dev.unreel.transforms.decode;

/** Reads a group whose members each start where the last one ended. */
record SequenceReader(FieldReader[] members) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    long next = at;
    for (FieldReader member : members) {
      next = member.read(state, next);
    }
    return next;
  }
}
