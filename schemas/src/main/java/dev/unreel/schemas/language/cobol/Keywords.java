package dev.unreel.schemas.language.cobol;

import dev.unreel.schemas.type.picture.Usage;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The words that cannot name an item. They are far fewer than a compiler's, because copybooks that
 * were written for other tools use names such as ID, ADDRESS and DATE.
 */
final class Keywords {
  static final List<String> CLAUSES =
      List.of(
          "PIC",
          "PICTURE",
          "USAGE",
          "VALUE",
          "VALUES",
          "OCCURS",
          "REDEFINES",
          "RENAMES",
          "SIGN",
          "LEADING",
          "TRAILING",
          "SYNC",
          "SYNCHRONIZED",
          "SYNCHRONISED",
          "JUST",
          "JUSTIFIED",
          "BLANK",
          "GROUP-USAGE",
          "DEPENDING",
          "INDEXED",
          "ASCENDING",
          "DESCENDING",
          "SEPARATE");

  private static final Set<String> JOINERS =
      Set.of("IS", "ARE", "TIMES", "TO", "ON", "BY", "THRU", "THROUGH", "WHEN", "ALL", "COPY");

  private Keywords() {}

  static boolean isReserved(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return CLAUSES.contains(upper)
        || JOINERS.contains(upper)
        || (!word.contains("_") && Usage.named(word).isPresent())
        || upper.matches("COMP(UTATIONAL)?-\\d");
  }
}
