package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.api.Internal;
import dev.unreel.transforms.value.ConditionException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Computes expressions in a machine's arithmetic, and writes their results as Ada does. It is what
 * {@code unreel calc} runs.
 *
 * <pre>{@code
 * new Calculator(Arithmetic.DEFAULT).answer(NumberType.SHORT_FLOAT, "2 / 3"); // 6.6666666E-01
 * }</pre>
 *
 * <p>A calculator is immutable. An expression that has no result raises {@link ConditionException},
 * and text that is no expression raises {@link IllegalArgumentException}.
 *
 * @param base the base in which integers are written
 * @param aft the digits after a float's point, if not its type's default
 * @param exp the least length of a float's exponent, or 0 for none
 */
public record Calculator(Arithmetic arithmetic, int base, OptionalInt aft, int exp) {
  @Internal
  public Calculator {
    ArithmeticLimits.require("a base", base, 2, 16);
    ArithmeticLimits.require("aft", aft.orElse(0), 0, ArithmeticLimits.MOST_CHARACTERS);
    ArithmeticLimits.require("exp", exp, 0, ArithmeticLimits.MOST_CHARACTERS);
  }

  public Calculator(Arithmetic arithmetic) {
    this(arithmetic, 10, OptionalInt.empty(), FloatModel.DEFAULT_EXP);
  }

  public Calculator withBase(int radix) {
    return new Calculator(arithmetic, radix, aft, exp);
  }

  public Calculator withAft(int digits) {
    return new Calculator(arithmetic, base, OptionalInt.of(digits), exp);
  }

  public Calculator withExp(int length) {
    return new Calculator(arithmetic, base, aft, length);
  }

  /** Computes in the type that the expression's names and literals call for. */
  public String answer(String expression) {
    Term term = TermParser.parse(expression);
    return answer(Evaluator.infer(term, NumberType.INTEGER, arithmetic), term);
  }

  /** Computes in the given type. */
  public String answer(NumberType type, String expression) {
    return answer(type, TermParser.parse(expression));
  }

  private String answer(NumberType type, Term term) {
    return image(new Evaluator(arithmetic, type).result(term));
  }

  /** The attributes of a type, such as {@code first} and {@code epsilon}, written as answers. */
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
