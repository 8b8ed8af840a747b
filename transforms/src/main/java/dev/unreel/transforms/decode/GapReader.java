package dev.unreel.transforms.decode;

/**
 * Looks at bits that a variant of the record leaves unread; its positions count from the record.
 */
record GapReader(long from, long to) implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    cursor.leaveUnread(at + from, at + to);
    return at;
  }
}
