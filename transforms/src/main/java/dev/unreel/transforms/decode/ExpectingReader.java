package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.value.InvalidValueException;

/** Reads one occurrence of a field, which is invalid unless its {@code expect} holds. */
record ExpectingReader(Field field, String expected, IntegerTerm test, FieldReader inner)
    implements FieldReader {
  @Override
  public long read(DecodeState cursor, long at) {
    long end = inner.read(cursor, at);
    if (test.evaluate(cursor) != 1) {
      InvalidValueException cause = new InvalidValueException("it is not as expected: " + expected);
      throw cursor.invalidValue(
          field, at, cause, cursor.data, at, Math.max(0, Math.min(end, cursor.limit) - at));
    }
    return end;
  }
}
