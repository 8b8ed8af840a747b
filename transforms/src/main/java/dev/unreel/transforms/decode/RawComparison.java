package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.transforms.bits.Bits;
import java.math.BigInteger;

/** Compares the bits of a field or group, as an unsigned integer, with a constant. */
final class RawComparison implements IntegerTerm {
  private final FieldBits source;
  private final boolean inPlace;
  private final Operator operator;
  private final BigInteger pattern;

  RawComparison(Expression.Raw raw, FieldBits source) {
    this.source = source;
    this.inPlace = raw.field().inPlace();
    this.operator = raw.operator();
    this.pattern = raw.pattern();
  }

  @Override
  public long evaluate(DecodeState state) {
    if (!source.findEarlier(state, inPlace)) {
      return operator == Operator.UNEQUAL ? 1 : 0;
    }
    int bits = (int) source.bits;
    int order = pattern.bitLength() > bits ? -1 : 0;
    // A negative pattern is all ones, however far it is read.
    for (int i = 0; i < bits && order == 0; i++) {
      order =
          (int) Bits.get(source.data, source.at + i, 1) - (pattern.testBit(bits - 1 - i) ? 1 : 0);
    }
    return operator.holds(order) ? 1 : 0;
  }
}
