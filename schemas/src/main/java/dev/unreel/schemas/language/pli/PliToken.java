package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import java.util.Arrays;
import java.util.Locale;

/** A word, constant or symbol of PL/I source. The text of a string has no quotes. */
record PliToken(Kind kind, String text, Location location) implements Located {
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    SYMBOL
  }

  /** Whether this is one of these keywords or symbols. */
  boolean is(String... choices) {
    return kind != Kind.STRING && Arrays.stream(choices).anyMatch(text::equalsIgnoreCase);
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  String lowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }

  PliToken at(Location other) {
    return new PliToken(kind, text, other);
  }
}
