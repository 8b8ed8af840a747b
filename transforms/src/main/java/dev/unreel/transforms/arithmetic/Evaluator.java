package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import java.util.Comparator;
import java.util.Optional;

/** Computes terms in a machine's arithmetic, rounding after every operation. */
final class Evaluator {
  /** An exponent is the host's integer, so that a short word does not limit it. */
  private static final IntegerModel EXPONENTS = new IntegerModel(Long.SIZE, IntegerFormat.TWOS);

  private final Arithmetic arithmetic;

  /** The type whose attributes need no prefix. */
  private final NumberType type;

  Evaluator(Arithmetic arithmetic, NumberType type) {
    this.arithmetic = arithmetic;
    this.type = type;
  }

  /**
   * The widest type that a term names, or else {@code context}. If that is an integer and a literal
   * has a point or an exponent, it is the machine's widest float instead.
   */
  static NumberType infer(Term term, NumberType context, Arithmetic arithmetic) {
    NumberType named =
        term.leaves()
            .flatMap(leaf -> named(leaf).stream())
            .max(Comparator.naturalOrder())
            .orElse(context);
    if (named == NumberType.INTEGER
        && term.leaves()
            .anyMatch(leaf -> leaf instanceof Term.Literal literal && literal.isReal())) {
      return arithmetic.types().contains(NumberType.LONG_FLOAT)
          ? NumberType.LONG_FLOAT
          : NumberType.SHORT_FLOAT;
    }
    return named;
  }

  /** A {@link MachineNumber}, the {@link Boolean} of a comparison, or a lone attribute's value. */
  Object result(Term term) {
    if (term instanceof Term.Query query && !query.attribute().isOfItsType()) {
      return attribute(query);
    }
    NumberModel<?> model = arithmetic.model(type);
    return term instanceof Term.Comparison comparison
        ? holds(comparison, model)
        : number(term, model);
  }

  private <N extends MachineNumber<N>> boolean holds(
      Term.Comparison comparison, NumberModel<N> model) {
    int order = number(comparison.left(), model).compareTo(number(comparison.right(), model));
    return switch (comparison.operator()) {
      case "=" -> order == 0;
      case "/=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> throw unknown(comparison.operator());
    };
  }

  private <N extends MachineNumber<N>> N number(Term term, NumberModel<N> model) {
    if (term instanceof Term.Literal literal) {
      return literal(literal, model);
    }
    if (term instanceof Term.Unary unary) {
      N operand = number(unary.operand(), model);
      return switch (unary.operator()) {
        case "-" -> operand.negate();
        case "abs" -> operand.abs();
        case "+" -> operand;
        default -> throw unknown(unary.operator());
      };
    }
    if (term instanceof Term.Power power) {
      return number(power.base(), model).pow(number(power.exponent(), EXPONENTS).toLong());
    }
    if (term instanceof Term.Chain chain) {
      N result = number(chain.operands().get(0), model);
      for (int i = 0; i < chain.operators().size(); i++) {
        result =
            apply(result, chain.operators().get(i), number(chain.operands().get(i + 1), model));
      }
      return result;
    }
    if (term instanceof Term.Conversion conversion) {
      return operand(converted(conversion), model);
    }
    Term.Query query = (Term.Query) term;
    Object attribute = attribute(query);
    if (attribute instanceof Boolean) {
      throw new IllegalArgumentException(query.attribute() + " is not a number; ask for it alone");
    }
    return attribute instanceof MachineNumber<?> number
        ? operand(number, model)
        : model.of(((Long) attribute).longValue());
  }

  private MachineNumber<?> converted(Term.Conversion conversion) {
    NumberType inner = infer(conversion.operand(), conversion.type(), arithmetic);
    MachineNumber<?> operand = number(conversion.operand(), arithmetic.model(inner));
    return arithmetic.model(conversion.type()).of(operand);
  }

  private Object attribute(Term.Query query) {
    return query.attribute().of(arithmetic.model(query.type().orElse(type)));
  }

  private static <N extends MachineNumber<N>> N literal(
      Term.Literal literal, NumberModel<N> model) {
    if (literal.isReal() && model instanceof IntegerModel) {
      throw notAnInteger(literal.text());
    }
    return literal.isReal()
        ? model.value(literal.text())
        : model.of(new NumeralParser(literal.text()).integer().item());
  }

  private static <N extends MachineNumber<N>> N operand(
      MachineNumber<?> number, NumberModel<N> model) {
    if (number instanceof MachineFloat && model instanceof IntegerModel) {
      throw notAnInteger(number.toString());
    }
    return model.of(number);
  }

  private static ConditionException notAnInteger(String image) {
    return Condition.CONVERSION.because(
        image + " is a float where an integer is needed; integer(...) rounds it to one");
  }

  private static <N extends MachineNumber<N>> N apply(N left, String operator, N right) {
    return switch (operator) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      case "/" -> left.divide(right);
      case "rem" -> left.rem(right);
      case "mod" -> left.mod(right);
      default -> throw unknown(operator);
    };
  }

  private static IllegalStateException unknown(String operator) {
    return new IllegalStateException("the parser gave the operator " + operator);
  }

  private static Optional<NumberType> named(Term leaf) {
    if (leaf instanceof Term.Conversion conversion) {
      return Optional.of(conversion.type());
    }
    return leaf instanceof Term.Query query && query.attribute().isOfItsType()
        ? query.type()
        : Optional.empty();
  }
}
