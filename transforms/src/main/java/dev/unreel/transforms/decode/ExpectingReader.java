package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.value.InvalidValueException;

/** Reads one occurrence of a field, which is invalid unless its {@code expect} holds. */
record ExpectingReader(Field field, String expected, IntegerTerm test, FieldReader inner)
    implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    long end = inner.read(state, at);
    if (test.evaluate(state) != 1) {
      InvalidValueException cause = new InvalidValueException("it is not as expected: " + expected);
      throw state.invalidValue(
          field, at, cause, state.data, at, Math.max(0, Math.min(end, state.limit) - at));
    }
    return end;
  }
}
