package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Works out bounds, lengths and precisions. {@code names} gives the value of a reference. */
record ExtentEvaluator(Function<List<PliToken>, Extent> names) {
  private static final int MOST_TOKENS = 200;

  /** The value of arithmetic that has no names in it. */
  static long literal(List<PliToken> expression, Location location) {
    Function<List<PliToken>, Extent> none =
        name -> {
          throw name.get(0).error(PliTokens.text(name) + " has no value here", "write a number");
        };
    return new ExtentEvaluator(none).constant(expression, location);
  }

  /** The number of elements in each dimension. */
  List<Extent> counts(DeclaredAttribute dimension) {
    List<Extent> counts = new ArrayList<>();
    for (List<PliToken> pair : PliTokens.split(dimension.arguments(), ",")) {
      List<List<PliToken>> bounds = PliTokens.split(pair, ":");
      if (bounds.size() > 2) {
        throw dimension.keyword().error("a dimension has two colons", "write it as in (0:9, 5)");
      }
      Extent upper = extent(bounds.get(bounds.size() - 1), dimension.location());
      Extent lower =
          bounds.size() == 1 ? Extent.of(1) : extent(bounds.get(0), dimension.location());
      Extent count =
          lower.is(0) ? upper.plus(Extent.of(1)) : upper.minus(lower.minus(Extent.of(1)));
      if (count.constant().orElse(0) < 0) {
        throw dimension
            .keyword()
            .error(
                "the bounds " + PliTokens.text(pair) + " run backward", "give the lower one first");
      }
      counts.add(count);
    }
    return counts;
  }

  /** What stands before {@code refer} only sizes a new record, so the field after it decides. */
  Extent extent(List<PliToken> tokens, Location location) {
    List<List<PliToken>> parts = PliTokens.split(tokens, "refer");
    return evaluate(parts.get(parts.size() - 1), location);
  }

  long constant(List<PliToken> expression, Location location) {
    return evaluate(expression, location)
        .constant()
        .orElseThrow(
            () ->
                new DescriptorException(
                    location, PliTokens.text(expression) + " is not a constant", "write a number"));
  }

  Extent evaluate(List<PliToken> expression, Location location) {
    PliTokens tokens = new PliTokens(expression, location);
    if (expression.size() > MOST_TOKENS) {
      throw tokens.peek().error("this expression is too long", "write its value");
    }
    try {
      Extent value = sum(tokens);
      tokens.finish("an operator");
      return value;
    } catch (ArithmeticException e) {
      throw tokens
          .peek()
          .error(PliTokens.text(expression) + " overflows or divides by zero", "write its value");
    }
  }

  private Extent sum(PliTokens tokens) {
    Extent value = product(tokens);
    while (tokens.peek().is("+", "-")) {
      value = tokens.next().is("+") ? value.plus(product(tokens)) : value.minus(product(tokens));
    }
    return value;
  }

  private Extent product(PliTokens tokens) {
    Extent value = factor(tokens);
    while (tokens.peek().is("*", "/")) {
      PliToken operator = tokens.next();
      Extent right = factor(tokens);
      // PL/I keeps the fraction of a quotient, so only an exact one is sure to come out the same.
      if (operator.is("/") && !value.over(right).times(right).minus(value).is(0)) {
        throw operator.error("this quotient may have a fraction", "write divide(a, b, 31, 0)");
      }
      value = operator.is("*") ? value.times(right) : value.over(right);
    }
    return value;
  }

  private Extent factor(PliTokens tokens) {
    if (tokens.peek().is("+", "-")) {
      return tokens.next().is("+") ? factor(tokens) : Extent.ZERO.minus(factor(tokens));
    }
    Extent base = operand(tokens);
    PliToken operator = tokens.peek();
    if (!tokens.take("**")) {
      return base;
    }
    long exponent = factor(tokens).constant().orElse(-1);
    if (exponent < 0 || exponent >= Long.SIZE) {
      throw operator.error("this exponent is not a constant from 0 to 63", "write the value");
    }
    return Collections.nCopies((int) exponent, base).stream().reduce(Extent.of(1), Extent::times);
  }

  private Extent operand(PliTokens tokens) {
    PliToken first = tokens.peek();
    if (first.is("(")) {
      return evaluate(tokens.enclosed(), first.location());
    }
    if (first.is("*")) {
      throw first.error(
          "an extent of * is known only to the running program",
          "write the size that the file was written with");
    }
    if (!first.isWord()) {
      if (first.kind() != PliToken.Kind.NUMBER || !first.text().matches("\\d{1,18}")) {
        throw tokens.unexpected("a whole number");
      }
      return Extent.of(Long.parseLong(tokens.next().text()));
    }
    List<PliToken> reference = tokens.reference();
    boolean call = reference.size() > 2 && reference.get(1).is("(");
    return call
        ? builtIn(first, reference.subList(2, reference.size() - 1))
        : names.apply(reference);
  }

  private Extent builtIn(PliToken name, List<PliToken> list) {
    List<List<PliToken>> arguments = PliTokens.split(list, ",");
    Location location = name.location();
    int count = arguments.size();
    if (name.is("divide")
        && (count == 3 || (count == 4 && constant(arguments.get(3), location) == 0))) {
      return evaluate(arguments.get(0), location).over(evaluate(arguments.get(1), location));
    }
    if (name.is("mod") && count == 2) {
      return evaluate(arguments.get(0), location)
          .modulo(Math.abs(constant(arguments.get(1), location)));
    }
    if (name.is("min", "max")) {
      LongStream values = arguments.stream().mapToLong(argument -> constant(argument, location));
      return Extent.of((name.is("min") ? values.min() : values.max()).orElseThrow());
    }
    throw name.error(
        name.text() + "(" + PliTokens.text(list) + ") cannot be worked out here",
        "write its value");
  }
}
