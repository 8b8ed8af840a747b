package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import java.util.Arrays;
import java.util.Locale;

/**
 * A word, literal or period of COBOL source.
 *
 * @param text as written, with a literal's quotes and prefix
 */
record CobolToken(Kind kind, String text, Location location) implements Located {
  enum Kind {
    WORD,
    LITERAL,
    /** What stands between two pairs of equals signs. */
    PSEUDO_TEXT,
    PERIOD,
    /** Source that could not be read, and the reason. It is an error only if it is needed. */
    FAULT
  }

  /** Whether this is one of the words, which are given in upper case. */
  boolean is(String... words) {
    return kind == Kind.WORD && Arrays.asList(words).contains(upper());
  }

  String upper() {
    return text.toUpperCase(Locale.ROOT);
  }

  boolean isPeriod() {
    return kind == Kind.PERIOD;
  }

  boolean isLevel() {
    return kind == Kind.WORD && text.matches("\\d{1,2}");
  }

  /** Whether this could be the name of an item. */
  boolean isName() {
    return kind == Kind.WORD && !isNumber() && !Keywords.isReserved(text);
  }

  boolean isNumber() {
    return kind == Kind.WORD && text.matches("[-+]?(\\d+|\\d*[.,]\\d+([Ee][-+]?\\d{1,4})?)");
  }

  /** What stands between a literal's quotes. */
  String content() {
    if (kind != Kind.LITERAL) {
      return text;
    }
    String quote = text.substring(text.length() - 1);
    return text.substring(text.indexOf(quote) + 1, text.length() - 1).replace(quote + quote, quote);
  }

  /** The letters before a literal's opening quote, such as X. */
  String prefix() {
    return upper().substring(0, text.indexOf(text.charAt(text.length() - 1)));
  }

  /** A token that raises this error when it is used. */
  CobolToken fault(String problem, String hint) {
    return new CobolToken(Kind.FAULT, problem + "\n" + hint, location);
  }

  CobolToken checked() {
    if (kind == Kind.FAULT) {
      int split = text.lastIndexOf('\n');
      throw error(text.substring(0, split), text.substring(split + 1));
    }
    return this;
  }
}
