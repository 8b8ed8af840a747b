package dev.unreel.schemas.expression;

import dev.unreel.schemas.source.Location;
import org.jspecify.annotations.Nullable;

/**
 * The {@code when} of a group that is a kind of record. The group is present if the decoder is told
 * that the record is of its kind; or, if the decoder is told nothing, whenever the kind's own test
 * holds.
 */
public final class KindCondition {
  /** Stands for the kind of a record that has not been tested yet. */
  public static final int OPEN = -1;

  /** Stands for the kind of a record that matches no kind. */
  public static final int NONE = -2;

  private KindCondition() {}

  /** The condition of the kind that has this position in the descriptor's list. */
  public static Formula formula(int kind, @Nullable Formula test, Location location) {
    Expression open = new Expression.Chosen(OPEN);
    return new Formula(
        new Expression.Operation(
            Operator.OR,
            new Expression.Chosen(kind),
            test == null ? open : new Expression.Operation(Operator.AND, open, test.expression())),
        test == null ? "the record is of this kind" : test.text(),
        test == null ? location : test.location());
  }

  /** The kind whose condition this is, or {@link #NONE}. */
  public static int kind(@Nullable Formula when) {
    return when != null
            && when.expression() instanceof Expression.Operation either
            && either.left() instanceof Expression.Chosen chosen
        ? chosen.index()
        : NONE;
  }

  /** The kind's own test within its condition, if it has one. */
  public static @Nullable Formula test(Formula when) {
    return when.expression() instanceof Expression.Operation either
            && either.right() instanceof Expression.Operation both
        ? when.with(both.right())
        : null;
  }
}
