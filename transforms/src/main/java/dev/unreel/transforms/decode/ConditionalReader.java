package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Formula;

/** Reads a field if its {@code when} holds. If not, it still takes up {@code leastBits}. */
record ConditionalReader(
    Formula formula, IntegerTerm when, FieldReader inner, Absence absence, long leastBits)
    implements FieldReader {
  @Override
  public long read(Cursor cursor, long at) {
    if (when.evaluate(cursor) == 1) {
      return inner.read(cursor, at);
    }
    absence.apply(cursor);
    return at + leastBits;
  }
}
