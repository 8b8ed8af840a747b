package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A cursor over the tokens of one statement, or of one list in parentheses. */
final class PliTokens {

  private final List<PliToken> tokens;
  private final PliToken end;
  private int next;

  /** {@code place} is blamed if there are no tokens. */
  PliTokens(List<PliToken> tokens, Location place) {
    this.tokens = tokens;
    Location last = tokens.isEmpty() ? place : tokens.get(tokens.size() - 1).location();
    this.end = new PliToken(PliToken.Kind.SYMBOL, "", last);
  }

  static String text(List<PliToken> tokens) {
    return tokens.stream().map(PliToken::text).collect(Collectors.joining());
  }

  /** Cuts a list at each separator that is outside parentheses. */
  static List<List<PliToken>> split(List<PliToken> tokens, String separator) {
    List<List<PliToken>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if (depth == 0 && tokens.get(i).is(separator)) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }

  boolean hasNext() {
    return next < tokens.size();
  }

  /** The next token, or an empty symbol at the end. */
  PliToken peek() {
    return hasNext() ? tokens.get(next) : end;
  }

  PliToken next() {
    PliToken token = peek();
    next += hasNext() ? 1 : 0;
    return token;
  }

  /** Takes the next token if it is one of these. */
  boolean take(String... choices) {
    boolean found = peek().is(choices);
    next += found ? 1 : 0;
    return found;
  }

  PliToken expect(PliToken.Kind kind, String what) {
    if (peek().kind() != kind) {
      throw unexpected(what);
    }
    return next();
  }

  /** Takes a list in parentheses, and gives what is inside them. */
  List<PliToken> enclosed() {
    PliToken open = peek();
    if (!take("(")) {
      throw unexpected("'('");
    }
    int start = next;
    for (int depth = 1; depth > 0; ) {
      if (!hasNext()) {
        throw open.error("this '(' is never closed", "add the ')' before the semicolon");
      }
      PliToken token = next();
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      Limit.PARENTHESES.check(depth, token.location());
    }
    return tokens.subList(start, next - 1);
  }

  /** Takes a name with any qualifiers, subscripts and pointers. */
  List<PliToken> reference() {
    int start = next;
    do {
      expect(PliToken.Kind.WORD, "a name");
      if (peek().is("(")) {
        enclosed();
      }
    } while (take(".", "->"));
    return tokens.subList(start, next);
  }

  List<PliToken> rest() {
    List<PliToken> rest = tokens.subList(next, tokens.size());
    next = tokens.size();
    return rest;
  }

  void finish(String expected) {
    if (hasNext()) {
      throw unexpected(expected);
    }
  }

  DescriptorException unexpected(String expected) {
    return peek()
        .error(
            "expected " + expected + (hasNext() ? ", but found '" + peek().text() + "'" : " here"),
            "look for a missing comma or semicolon; if some columns are not source, give the"
                + " record's 'margins', as in [2, 72]");
  }
}
