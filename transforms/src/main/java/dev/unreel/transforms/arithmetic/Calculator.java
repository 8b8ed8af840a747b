package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.api.Internal;
import dev.unreel.transforms.value.ConditionException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Answers expressions with the image of their result. An expression that has no result throws a
 * {@link ConditionException}, and text that is no expression an {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * new Calculator(Arithmetic.DEFAULT).answer(NumberType.SHORT_FLOAT, "2 / 3"); // 6.6666666E-01
 * }</pre>
 *
 * @param base the base of an integer's image
 * @param aft the digits after a float's point, if not its type's default
 * @param exp the least length of a float's exponent, or 0 for none
 */
@Internal
public record Calculator(Arithmetic arithmetic, int base, OptionalInt aft, int exp) {
  public Calculator {
    ArithmeticLimits.require("a base", base, 2, 16);
    ArithmeticLimits.require("aft", aft.orElse(0), 0, ArithmeticLimits.MOST_CHARACTERS);
    ArithmeticLimits.require("exp", exp, 0, ArithmeticLimits.MOST_CHARACTERS);
  }

  public Calculator(Arithmetic arithmetic) {
    this(arithmetic, 10, OptionalInt.empty(), FloatModel.DEFAULT_EXP);
  }

  /** Computes in the type that the expression's names and literals call for. */
  public String answer(String expression) {
    Term term = TermParser.parse(expression);
    return answer(Evaluator.infer(term, NumberType.INTEGER, arithmetic), term);
  }

  public String answer(NumberType type, String expression) {
    return answer(type, TermParser.parse(expression));
  }

  private String answer(NumberType type, Term term) {
    return image(new Evaluator(arithmetic, type).result(term));
  }

  /** The image of each attribute of a type, by name. */
  public Map<String, String> attributes(NumberType type) {
    Map<String, String> images = new LinkedHashMap<>();
    arithmetic.model(type).attributes().forEach((name, value) -> images.put(name, image(value)));
    return images;
  }

  private String image(Object result) {
    if (result instanceof MachineInteger integer) {
      return integer.toString(base);
    }
    if (result instanceof MachineFloat real) {
      return real.toString(aft.orElse(real.model().defaultAft()), exp);
    }
    return result.toString().toUpperCase(Locale.ROOT);
  }
}
