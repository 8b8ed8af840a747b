package dev.unreel.transforms.arithmetic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An expression of the calculator, or a part of one. */
sealed interface Term {
  /** A number as it was written, with its sign. */
  record Literal(String text) implements Term {
    boolean isReal() {
      return !text.contains("#") && text.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E');
    }
  }

  /** An attribute of a named type, or else of the expression's. */
  record Query(Optional<NumberType> type, TypeAttribute attribute) implements Term {}

  record Conversion(NumberType type, Term operand) implements Term {}

  /** A sign or {@code abs}. */
  record Unary(String operator, Term operand) implements Term {}

  record Power(Term base, Term exponent) implements Term {}

  /** Operands of one precedence, taken from the left. There is an operator between each two. */
  record Chain(List<Term> operands, List<String> operators) implements Term {}

  /** A comparison is always the whole expression, never a part of one. */
  record Comparison(Term left, String operator, Term right) implements Term {}

  /** The literals, attributes and conversions that are computed in this term's own type. */
  default Stream<Term> leaves() {
    if (this instanceof Unary unary) {
      return unary.operand().leaves();
    }
    if (this instanceof Power power) {
      return power.base().leaves();
    }
    if (this instanceof Chain chain) {
      return chain.operands().stream().flatMap(Term::leaves);
    }
    if (this instanceof Comparison comparison) {
      return Stream.concat(comparison.left().leaves(), comparison.right().leaves());
    }
    return Stream.of(this);
  }
}
