package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Formula;

/**
 * Reads a field if its {@code when} holds. If not, it still takes up {@code leastBits}.
 *
 * @param shares whether other fields lie in that room, which must then account for it
 */
record ConditionalReader(
    Formula formula,
    IntegerTerm when,
    FieldReader inner,
    AbsentField absence,
    long leastBits,
    boolean shares)
    implements FieldReader {
  @Override
  public long read(DecodeState state, long at) {
    if (when.evaluate(state) == 1) {
      return inner.read(state, at);
    }
    absence.apply(state);
    return shares ? at + leastBits : state.pass(at + leastBits);
  }
}
