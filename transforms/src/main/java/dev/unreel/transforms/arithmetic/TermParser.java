package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the calculator's expressions, with Ada's precedence but a sign as part of its literal. */
final class TermParser {
  private static final String PREFIX = "target_";
  private static final Pattern LITERAL =
      Pattern.compile("[+-]?(\\d++#\\w*+#|(\\d++\\.?\\d*+|\\.\\d++)([Ee][+-]?\\d++)?)");

  private final String text;
  private int at;
  private int depth;

  private TermParser(String text) {
    this.text = text;
  }

  /** Throws {@link IllegalArgumentException}, with a position, if the text is no expression. */
  static Term parse(String text) {
    TermParser parser = new TermParser(text);
    Term term = parser.sum();
    Optional<String> relation = parser.take("<=", ">=", "/=", "=", "<", ">");
    if (relation.isPresent()) {
      term = new Term.Comparison(term, relation.get(), parser.sum());
    }
    if (parser.hasMore()) {
      throw parser.expected(relation.isPresent() ? "the end of the comparison" : "an operator");
    }
    return term;
  }

  private Term sum() {
    return chain(signed(this::product), this::product, "+", "-");
  }

  private Term product() {
    return chain(factor(), this::factor, "*", "/", "rem", "mod");
  }

  private Term chain(Term first, Supplier<Term> operand, String... choices) {
    List<Term> operands = new ArrayList<>(List.of(first));
    List<String> operators = new ArrayList<>();
    while (!sees("/=")) {
      Optional<String> operator = take(choices);
      if (operator.isEmpty()) {
        break;
      }
      operators.add(operator.get());
      operands.add(operand.get());
    }
    return operators.isEmpty() ? first : new Term.Chain(operands, operators);
  }

  private Term factor() {
    return signed(this::power);
  }

  private Term signed(Supplier<Term> operand) {
    Optional<String> sign = literal().lookingAt() ? Optional.empty() : take("+", "-");
    return sign.isEmpty()
        ? operand.get()
        : new Term.Unary(sign.get(), nested(() -> signed(operand)));
  }

  private Term power() {
    Term base = primary();
    return take("**").isEmpty() ? base : new Term.Power(base, nested(this::factor));
  }

  private Term primary() {
    Matcher literal = literal();
    if (literal.lookingAt()) {
      at = literal.end();
      return new Term.Literal(literal.group());
    }
    if (sees("(")) {
      return parenthesised();
    }
    if (take("abs").isPresent()) {
      return new Term.Unary("abs", nested(() -> signed(this::primary)));
    }
    // The names in SYSCON's paper have a prefix, and an underscore for the apostrophe.
    at += text.regionMatches(true, at, PREFIX, 0, PREFIX.length()) ? PREFIX.length() : 0;
    Optional<NumberType> type = name(NumberType.values());
    if (type.isPresent() && take("'", "_").isEmpty()) {
      return new Term.Conversion(type.get(), parenthesised());
    }
    String wanted =
        type.isEmpty() ? "a number" : "one of the attributes " + List.of(TypeAttribute.values());
    return new Term.Query(type, name(TypeAttribute.values()).orElseThrow(() -> expected(wanted)));
  }

  private Term parenthesised() {
    require("(");
    Term inner = nested(this::sum);
    require(")");
    return inner;
  }

  private Term nested(Supplier<Term> part) {
    Limit.PARENTHESES.check(++depth);
    Term term = part.get();
    depth--;
    return term;
  }

  private Matcher literal() {
    skipBlanks();
    return LITERAL.matcher(text).region(at, text.length());
  }

  private <E> Optional<E> name(E[] choices) {
    for (E choice : choices) {
      if (take(choice.toString()).isPresent()) {
        return Optional.of(choice);
      }
    }
    return Optional.empty();
  }

  private void require(String token) {
    if (take(token).isEmpty()) {
      throw expected("'" + token + "'");
    }
  }

  private Optional<String> take(String... tokens) {
    for (String token : tokens) {
      if (sees(token)) {
        at += token.length();
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  /** Names match whatever their case and whether they have {@code -} or {@code _}. */
  private boolean sees(String token) {
    skipBlanks();
    int end = at + token.length();
    if (end > text.length() || !Character.isLetter(token.charAt(0))) {
      return text.startsWith(token, at);
    }
    return Names.match(text.substring(at, end), token)
        && (end == text.length() || !Character.isLetter(text.charAt(end)));
  }

  private boolean hasMore() {
    skipBlanks();
    return at < text.length();
  }

  private void skipBlanks() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        hasMore()
            ? "expected %s at character %d, but found '%c'"
                .formatted(what, at + 1, text.codePointAt(at))
            : "expected " + what + ", but the expression ends");
  }
}
