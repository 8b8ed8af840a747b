package dev.unreel.transforms.convert.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of one request. A fault in them is an {@link IllegalArgumentException}. */
final class RequestWords {
  private static final String QUOTED = "\"(?:[^\"]++|\"\")*+\"";
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*.*?(?:\\*/|$)|" + QUOTED + "b?|->|[,/;\"]|(?:(?!->)[^\\s\\p{Z},/;\"])++");

  private final Deque<String> tokens = new ArrayDeque<>();

  private RequestWords() {}

  /** Splits a line into requests at its semicolons, and drops its comments. */
  static List<RequestWords> split(String line) {
    List<RequestWords> requests = new ArrayList<>(List.of(new RequestWords()));
    for (Matcher token = TOKEN.matcher(line); token.find(); ) {
      if (token.group().equals(";")) {
        requests.add(new RequestWords());
      } else if (!token.group().startsWith("/*")) {
        requests.get(requests.size() - 1).tokens.add(token.group());
      }
    }
    requests.removeIf(RequestWords::isOver);
    return requests;
  }

  boolean isOver() {
    return tokens.isEmpty();
  }

  boolean isAt(String word) {
    return word.equals(tokens.peek());
  }

  /** Takes the next word if it is this one. */
  boolean take(String word) {
    boolean found = isAt(word);
    if (found) {
      tokens.remove();
    }
    return found;
  }

  /** The next word, less any quotes. */
  String next(String wanted) {
    String token = tokens.poll();
    if (token == null || token.equals("\"")) {
      throw new IllegalArgumentException(
          token == null ? wanted + " is missing" : "a quote is never closed");
    }
    return token.startsWith("\"")
        ? token.substring(1, token.lastIndexOf('"')).replace("\"\"", "\"")
        : token;
  }

  int number(String wanted, int least, int most) {
    String word = next(wanted);
    if (!word.matches("[-+]?\\d{1,9}")
        || Integer.parseInt(word) < least
        || Integer.parseInt(word) > most) {
      throw new IllegalArgumentException(
          "%s is '%s'; give a number from %d to %d".formatted(wanted, word, least, most));
    }
    return Integer.parseInt(word);
  }

  void finish() {
    if (!isOver()) {
      throw new IllegalArgumentException("'" + tokens.peek() + "' is not expected here");
    }
  }
}
