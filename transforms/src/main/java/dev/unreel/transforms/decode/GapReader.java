package dev.unreel.transforms.decode;

/**
 * Checks the bits that one variant of a record leaves unread. Positions count from the record's
 * start.
 */
record GapReader(long from, long to) implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    state.leaveUnread(at + from, at + to);
    return at;
  }
}
