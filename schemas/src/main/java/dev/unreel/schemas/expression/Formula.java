package dev.unreel.schemas.expression;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Node;
import java.util.OptionalLong;

/** An expression with its text and its place, for messages. */
public record Formula(Expression expression, String text, Location location) implements Located {
  /** Refuses a tree that is too deep or too large for what walks it. */
  public Formula {
    terms(expression, 0, location);
  }

  /** The formula that a YAML value spells. */
  public static Formula parse(Node node) {
    return parse(node.text(), node.location());
  }

  public static Formula parse(String text, Location location) {
    return new Formula(ExpressionParser.parse(text, location), text.strip(), location);
  }

  /** A formula that is just this number. */
  public static Formula of(long value, Location location) {
    return new Formula(Expression.of(value), Long.toString(value), location);
  }

  /** The same formula with another tree, as when its names have been bound. */
  public Formula with(Expression other) {
    return new Formula(other, text, location);
  }

  public OptionalLong constant() {
    return expression.constant();
  }

  /** A subtree that is shared is counted once for each place where it stands. */
  private static int terms(Expression tree, int depth, Location location) {
    Limit.EXPRESSION_DEPTH.check(depth, location);
    int terms = 1;
    if (tree instanceof Expression.Operation operation) {
      terms =
          terms(operation.left(), depth + 1, location)
              + terms(operation.right(), depth + 1, location);
    } else if (tree instanceof Expression.Not not) {
      terms = terms(not.operand(), depth + 1, location);
    }
    Limit.EXPRESSION_TERMS.check(terms, location);
    return terms;
  }
}
