package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.decode.RecordProbe;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * A condition that ought to hold. Where it compares a field that the data lacks with a constant, it
 * says what to write there: a sentinel, a mark of null, a record's type or a magic number.
 */
final class PendingCondition {
  private final Expression expression;
  private final LongSupplier test;
  private final ConstantWriter constants;
  private final List<PendingCondition> parts = new ArrayList<>();

  PendingCondition(Formula formula, Field owner, RecordProbe probe, ConstantWriter constants) {
    this.expression = formula.expression();
    this.test = probe.compile(formula, owner);
    this.constants = constants;
    if (expression instanceof Expression.Operation both
        && (both.operator() == Operator.AND || both.operator() == Operator.OR)) {
      parts.add(new PendingCondition(formula.with(both.left()), owner, probe, constants));
      parts.add(new PendingCondition(formula.with(both.right()), owner, probe, constants));
    }
  }

  boolean holds() {
    return test.getAsLong() == 1;
  }

  /** Whether it uses a field that the data lacks, which a later condition may yet set. */
  boolean isOpen(EncodeState state) {
    return expression.references().anyMatch(field -> constants.isOpen(state, field));
  }

  /** Makes the condition hold if it can, and says whether it does. */
  boolean grant(EncodeState state) {
    return holds() || (assign(state) && holds());
  }

  private boolean assign(EncodeState state) {
    if (expression instanceof Expression.Reference flag) {
      return constants.set(state, flag, Expression.of(1));
    }
    if (expression instanceof Expression.Stored stored) {
      return stored.operator().holds(0)
          && constants.setCodes(state, (Expression.Reference) stored.field(), stored.image());
    }
    if (expression instanceof Expression.Raw raw) {
      return raw.operator().holds(0) && constants.setBits(state, raw.field(), raw.pattern());
    }
    if (!(expression instanceof Expression.Operation operation)) {
      return false;
    }
    if (!parts.isEmpty()) {
      return operation.operator() == Operator.OR
          ? parts.get(0).grant(state) || parts.get(1).grant(state)
          : parts.get(0).grant(state) && parts.get(1).grant(state);
    }
    if (!operation.operator().isComparison()) {
      return false;
    }
    return operation.left() instanceof Expression.Reference field
        ? constants.set(state, field, nearest(operation.operator(), operation.right()))
        : operation.right() instanceof Expression.Reference other
            && constants.set(
                state, other, nearest(operation.operator().mirrored(), operation.left()));
  }

  /** A value that stands to a constant as the operator says. */
  private static Expression nearest(Operator operator, Expression constant) {
    return constant instanceof Expression.Numeral number && !operator.holds(0)
        ? new Expression.Numeral(
            number.value().add(BigDecimal.valueOf(operator == Operator.LESS ? -1 : 1)))
        : constant;
  }
}
