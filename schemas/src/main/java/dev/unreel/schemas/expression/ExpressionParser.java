package dev.unreel.schemas.expression;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses an expression by precedence climbing, and folds arithmetic on constants. */
final class ExpressionParser {
  /** A hyphen inside a name belongs to it, as in COBOL; a minus needs a blank before it. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(\"(?:[^\"]++|\"\")*+\"|'(?:[^']++|'')*+'"
              + "|(?:0[xX]\\p{XDigit}++|0[oO][0-7]++|\\d++(?:\\.\\d++)?+)(?![\\p{L}_]|-\\p{L})"
              + "|[\\p{L}\\d_$#@]++(?:[-.]++[\\p{L}\\d_$#@]++)*+"
              + "|[<>!=]=|<>|[-+*/%<>=(),])");

  private static final int NOT_PRECEDENCE = 3;

  private final String text;
  private final Location location;
  private final Deque<String> tokens = new ArrayDeque<>();
  private int depth;

  private ExpressionParser(String text, Location location) {
    this.text = text.strip();
    this.location = location;
    Matcher matcher = TOKEN.matcher(this.text);
    for (int at = 0; at < this.text.length(); at = matcher.end()) {
      if (!matcher.region(at, this.text.length()).lookingAt()) {
        throw error("cannot read " + this.text.substring(at).strip());
      }
      tokens.add(matcher.group(1));
      Limit.EXPRESSION_TERMS.check(tokens.size() / 2, location);
    }
  }

  static Expression parse(String text, Location location) {
    ExpressionParser parser = new ExpressionParser(text, location);
    Expression expression = parser.expression(0);
    if (!parser.tokens.isEmpty()) {
      throw parser.error("did not expect '" + parser.tokens.peek() + "'");
    }
    return expression;
  }

  static Expression join(Operator operator, Expression left, Expression right, Location location) {
    OptionalLong a = left.constant();
    OptionalLong b = right.constant();
    if (!operator.isArithmetic() || a.isEmpty() || b.isEmpty()) {
      return new Expression.Operation(operator, left, right);
    }
    try {
      return Expression.of(operator.apply(a.getAsLong(), b.getAsLong()));
    } catch (ArithmeticException e) {
      throw new DescriptorException(
          location, "this divides by zero or overflows 64 bits", "check the numbers");
    }
  }

  private Expression expression(int weakest) {
    Limit.PARENTHESES.check(depth++, location);
    Expression left = accept("not") ? new Expression.Not(expression(NOT_PRECEDENCE)) : operand();
    while (!tokens.isEmpty()) {
      Operator operator = operator(tokens.element());
      if (operator != null && operator.precedence() > weakest) {
        tokens.remove();
        left = join(operator, left, expression(operator.precedence()), location);
      } else if (weakest <= NOT_PRECEDENCE && accept("in")) {
        left = membership(left);
      } else if (weakest <= NOT_PRECEDENCE && accept("not")) {
        expect("in");
        left = new Expression.Not(membership(left));
      } else {
        break;
      }
    }
    depth--;
    return left;
  }

  private Expression membership(Expression subject) {
    expect("(");
    List<Expression> tests = new ArrayList<>();
    do {
      tests.add(new Expression.Operation(Operator.EQUAL, subject, expression(0)));
    } while (accept(","));
    expect(")");
    return Expression.any(tests);
  }

  private Expression operand() {
    if (accept("(")) {
      Expression inner = expression(0);
      expect(")");
      return inner;
    }
    if (accept("-")) {
      Expression operand = expression(Operator.TIMES.precedence());
      return operand instanceof Expression.Numeral numeral
          ? new Expression.Numeral(numeral.value().negate())
          : join(Operator.MINUS, Expression.of(0), operand, location);
    }
    String token = tokens.poll();
    if (token == null || operator(token) != null || token.equals(")") || token.equals(",")) {
      throw error("a value is missing " + (token == null ? "at the end" : "before " + token));
    }
    return literalOrName(token);
  }

  private Expression literalOrName(String token) {
    String quote = token.substring(0, 1);
    if (quote.equals("\"") || quote.equals("'")) {
      return new Expression.Text(
          token.substring(1, token.length() - 1).replace(quote + quote, quote));
    }
    Limit.NUMERAL_DIGITS.check(Character.isDigit(token.charAt(0)) ? token.length() : 0, location);
    if (token.matches("0[xX]\\p{XDigit}+|0[oO][0-7]+")) {
      int radix = Character.toLowerCase(token.charAt(1)) == 'x' ? 16 : 8;
      return new Expression.Numeral(
          new BigDecimal(new BigInteger(token.substring(2), radix)),
          (token.length() - 2) * (radix == 16 ? 4 : 3));
    }
    if (token.matches("(?i)true|false")) {
      Expression truth = Expression.of(token.equalsIgnoreCase("true") ? 1 : 0);
      return new Expression.Operation(Operator.EQUAL, truth, Expression.of(1));
    }
    return token.matches("\\d+(\\.\\d+)?")
        ? new Expression.Numeral(new BigDecimal(token))
        : new Expression.Name(List.of(token.split("\\.", -1)));
  }

  private static @Nullable Operator operator(String token) {
    String symbol = token.equals("==") ? "=" : token.equals("<>") ? "!=" : token;
    return Arrays.stream(Operator.values())
        .filter(operator -> operator.symbol().equalsIgnoreCase(symbol))
        .findFirst()
        .orElse(null);
  }

  private boolean accept(String token) {
    boolean found = token.equalsIgnoreCase(tokens.peek());
    if (found) {
      tokens.remove();
    }
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw error("'" + token + "' is missing");
    }
  }

  private DescriptorException error(String problem) {
    return new DescriptorException(
        location,
        problem + " in '" + text + "'",
        "an expression looks like: kind in (\"A\", \"B\") and count * 2 > 10");
  }
}
