package dev.unreel.transforms.encode;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.decode.RecordProbe;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** A count, size or position, whose formula can be solved for a field that the data lacks. */
final class Equation {
  /** How far above the least that would do a size is sought, as for {@code char(words * 4)}. */
  private static final int MOST_SLACK = 72;

  private final Formula formula;
  private final LongSupplier value;
  private final ConstantWriter constants;
  private final List<Expression.Reference> references;

  /** The two operands of an arithmetic operation; otherwise empty. */
  private final List<Equation> operands = new ArrayList<>();

  Equation(Formula formula, Field owner, RecordProbe probe, ConstantWriter constants) {
    this.formula = formula;
    long constant = formula.constant().orElse(0);
    this.value = formula.constant().isPresent() ? () -> constant : probe.compile(formula, owner);
    this.constants = constants;
    this.references = formula.expression().references().toList();
    if (formula.expression() instanceof Expression.Operation both
        && both.operator().isArithmetic()) {
      operands.add(new Equation(formula.with(both.left()), owner, probe, constants));
      operands.add(new Equation(formula.with(both.right()), owner, probe, constants));
    }
  }

  long value() {
    return value.getAsLong();
  }

  /** Whether the formula uses a field that is still free to be set. */
  boolean isOpen(EncodeState state) {
    for (int i = 0; i < references.size(); i++) {
      if (constants.isOpen(state, references.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Makes the formula give {@code wanted} if it is free to, and gives its value. */
  long exactly(EncodeState state, long wanted) {
    return settle(state, wanted, 0);
  }

  /** Makes it give {@code wanted} or a little more if it is free to, and gives its value. */
  long atLeast(EncodeState state, long wanted) {
    return settle(state, wanted, MOST_SLACK);
  }

  /** Such as "count is 3". */
  String show() {
    long now = value();
    return formula.text() + " is " + (now == RecordProbe.NULL ? "null" : now);
  }

  private long settle(EncodeState state, long wanted, int slack) {
    long now = value();
    if (!isOpen(state)) {
      return now;
    }
    if (slack == 0 ? now != wanted : now < wanted) {
      for (long target = wanted; target <= wanted + slack && !solve(state, target); target++) {}
    }
    references.forEach(reference -> constants.close(state, reference));
    return value();
  }

  private boolean solve(EncodeState state, long target) {
    if (formula.expression() instanceof Expression.Reference reference) {
      return constants.set(state, reference, new Expression.Numeral(BigDecimal.valueOf(target)));
    }
    if (operands.isEmpty()) {
      return false;
    }
    boolean first = operands.get(0).isOpen(state);
    Equation unknown = operands.get(first ? 0 : 1);
    long known = operands.get(first ? 1 : 0).value();
    if (known == RecordProbe.NULL) {
      return false;
    }
    return switch (((Expression.Operation) formula.expression()).operator()) {
      case PLUS -> unknown.solve(state, target - known);
      case MINUS -> unknown.solve(state, first ? target + known : known - target);
      case TIMES -> known != 0 && target % known == 0 && unknown.solve(state, target / known);
      case DIVIDE -> first && unknown.solve(state, target * known);
      default -> first && unknown.solve(state, target);
    };
  }
}
