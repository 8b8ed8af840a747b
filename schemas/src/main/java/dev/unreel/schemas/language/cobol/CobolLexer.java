package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts code that has lost its margins and comments into tokens. */
final class CobolLexer {
  private static final Pattern LITERAL_START = Pattern.compile("(?i)(?:[NUB]X|[XNGZUHB])?['\"]");

  private static final Pattern CLAUSE =
      Pattern.compile("(?i)COMP|BINARY|PACKED|USAGE|VALUE|OCCURS");

  private final SourceText code;
  private final String text;
  private final List<CobolToken> tokens = new ArrayList<>();
  private int at;
  private int line = 1;

  private CobolLexer(SourceText code) {
    this.code = code;
    this.text = code.text();
  }

  static List<CobolToken> tokens(SourceText code) {
    CobolLexer lexer = new CobolLexer(code);
    while (lexer.at < lexer.text.length()) {
      lexer.advance();
    }
    return lexer.tokens;
  }

  private void advance() {
    char first = text.charAt(at);
    Matcher literal = LITERAL_START.matcher(text).region(at, text.length());
    if (Character.isWhitespace(first) || first == ';' || (first == ',' && !isDigit(at + 1))) {
      line += first == '\n' ? 1 : 0;
      at++;
    } else if (first == '.'
        && (endsSentence(at) || (at > 0 && "'\"".indexOf(text.charAt(at - 1)) >= 0))) {
      emit(CobolToken.Kind.PERIOD, ".", at + 1);
    } else if (text.startsWith("==", at) && text.indexOf("==", at + 2) >= 0) {
      int close = text.indexOf("==", at + 2);
      emit(CobolToken.Kind.PSEUDO_TEXT, text.substring(at + 2, close), close + 2);
    } else if (literal.lookingAt()) {
      literal(literal.end());
    } else {
      int end = at + 1;
      while (!endsWord(end)) {
        end++;
      }
      emit(CobolToken.Kind.WORD, text.substring(at, end), end);
    }
  }

  private void literal(int start) {
    char quote = text.charAt(start - 1);
    int end = start;
    for (; end < text.length() && text.charAt(end) != '\n'; end++) {
      if (text.charAt(end) == quote && !text.startsWith(String.valueOf(quote), ++end)) {
        emit(CobolToken.Kind.LITERAL, text.substring(at, end), end);
        return;
      }
    }
    emit(CobolToken.Kind.LITERAL, "", end);
    CobolToken open = tokens.remove(tokens.size() - 1);
    tokens.add(
        open.fault(
            "a literal has no closing quote",
            "close it, or continue it with a hyphen in column 7 of the next line"));
    if (text.substring(start, end).stripTrailing().endsWith(".")) {
      emit(CobolToken.Kind.PERIOD, ".", end);
    }
  }

  private boolean endsWord(int i) {
    if (isBreak(i) || text.startsWith("==", i)) {
      return true;
    }
    char c = text.charAt(i);
    if (c == '.') {
      return isPicture() ? isBreak(i + 1) : endsSentence(i);
    }
    boolean clause =
        text.charAt(i - 1) == ')' && CLAUSE.matcher(text).region(i, text.length()).lookingAt();
    return clause || c == '\'' || c == '"' || c == ';' || (c == ',' && isBreak(i + 1));
  }

  /** Whether the period here, with any more that were typed by mistake, has a blank after it. */
  private boolean endsSentence(int period) {
    return isBreak(period + 1) || (text.charAt(period + 1) == '.' && isBreak(period + 2));
  }

  /** Whether the current word is a picture, which may end in a point of its own. */
  private boolean isPicture() {
    int last = tokens.size() - 1;
    last -= last > 0 && tokens.get(last).is("IS") ? 1 : 0;
    return last >= 0 && tokens.get(last).is("PIC", "PICTURE");
  }

  private boolean isBreak(int i) {
    return i >= text.length() || Character.isWhitespace(text.charAt(i));
  }

  private boolean isDigit(int i) {
    return i < text.length() && Character.isDigit(text.charAt(i));
  }

  private void emit(CobolToken.Kind kind, String content, int end) {
    Location location = code.line(line);
    tokens.add(new CobolToken(kind, content, location));
    Limit.TOKENS.check(tokens.size(), location);
    line += (int) content.chars().filter(c -> c == '\n').count();
    at = end;
  }
}
