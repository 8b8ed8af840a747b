package dev.unreel.schemas.declaration;

import dev.unreel.schemas.expression.Expression;
import dev.unreel.schemas.expression.Figurative;
import dev.unreel.schemas.expression.Formula;
import dev.unreel.schemas.expression.Operator;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.Type;
import java.util.Comparator;
import java.util.List;

/**
 * Reads what {@code expect}, {@code null-if} and {@code until} take: a value that the field is
 * compared with, a condition, or a list of either.
 */
final class ValueTestParser {
  private ValueTestParser() {}

  /** A condition that holds if any item does. Stored bits go first, as they need no decoding. */
  static Formula read(Node node, Declaration field) {
    List<String> texts = node.items().stream().map(Node::text).toList();
    if (texts.isEmpty()) {
      throw node.error("the list is empty", "give a value, a list of values, or a condition");
    }
    List<Expression> tests =
        texts.stream()
            .sorted(Comparator.comparing(text -> !isStored(text)))
            .map(text -> test(text, field, node.location()))
            .toList();
    return new Formula(Expression.any(tests), String.join(", ", texts), node.location());
  }

  private static boolean isStored(String text) {
    return Figurative.named(text).isPresent() || text.matches("0[xX]\\p{XDigit}+|0[oO][0-7]+");
  }

  /** YAML does not say whether a value was quoted, so the field's type decides what it is. */
  private static Expression test(String text, Declaration field, Location location) {
    Type type = field.content();
    boolean flag = type instanceof BitType && type.bits() == 1;
    boolean string = type == null || (type.representation().isString() && !flag);
    Expression parsed;
    try {
      parsed = Formula.parse(text, location).expression();
    } catch (DescriptorException e) {
      if (!string || Limit.raised(e)) {
        throw e;
      }
      return equalTo(new Expression.Text(text));
    }
    if (isStored(text) || parsed instanceof Expression.Text) {
      return equalTo(parsed);
    }
    if (parsed.names().findAny().isEmpty()) {
      return equalTo(string ? new Expression.Text(text) : parsed);
    }
    boolean own =
        parsed.names().anyMatch(name -> declares(field, name.path().get(name.path().size() - 1)));
    if (parsed instanceof Expression.Name name) {
      if (own && !Names.match(name.path().get(0), field.name())) {
        return parsed;
      }
    } else if (parsed.kind() == Expression.Kind.TRUTH
        && (own || !string || comparesWithConstant(parsed))) {
      return parsed;
    }
    return equalTo(string ? new Expression.Text(text) : parsed);
  }

  /** Text like this is meant as a condition, even if it names no field of this group. */
  private static boolean comparesWithConstant(Expression expression) {
    if (expression instanceof Expression.Not not) {
      return comparesWithConstant(not.operand());
    }
    return expression instanceof Expression.Operation operation
        && (operation.operator().isComparison()
            ? operation.right().names().findAny().isEmpty()
            : comparesWithConstant(operation.left()));
  }

  private static boolean declares(Declaration field, String name) {
    return Names.match(field.name(), name)
        || field.conditions().stream().anyMatch(condition -> Names.match(condition.name(), name))
        || field.members().stream().anyMatch(member -> declares(member, name));
  }

  private static Expression equalTo(Expression value) {
    return new Expression.Operation(Operator.EQUAL, ConditionName.FIELD, value);
  }
}
