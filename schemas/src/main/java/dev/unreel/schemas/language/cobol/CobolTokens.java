package dev.unreel.schemas.language.cobol;

import java.util.List;
import java.util.function.Predicate;

/** The tokens of one entry or statement, read from left to right. */
final class CobolTokens {
  private final List<CobolToken> tokens;
  private int next;

  /** {@code tokens} is not empty. */
  CobolTokens(List<CobolToken> tokens) {
    this.tokens = tokens;
  }

  boolean hasNext() {
    return next < tokens.size();
  }

  /** Whether there is a next token and it passes the test. */
  boolean at(Predicate<CobolToken> test) {
    return hasNext() && test.test(tokens.get(next).checked());
  }

  /** Passes over the next token if it is one of these words. */
  boolean take(String... words) {
    boolean found = at(token -> token.is(words));
    next += found ? 1 : 0;
    return found;
  }

  /** The next token; {@code wanted} says what it should be, as in "a name". */
  CobolToken next(String wanted) {
    return next(token -> true, wanted);
  }

  CobolToken next(Predicate<CobolToken> test, String wanted) {
    if (!at(test)) {
      CobolToken blamed = tokens.get(Math.min(next, tokens.size() - 1));
      throw blamed.error(
          "expected " + wanted + (hasNext() ? ", but found " : " after ") + blamed.text(),
          "check this entry, and the period that ends the one before it");
    }
    return tokens.get(next++);
  }

  void expect(String... words) {
    next(token -> token.is(words), words[0]);
  }
}
