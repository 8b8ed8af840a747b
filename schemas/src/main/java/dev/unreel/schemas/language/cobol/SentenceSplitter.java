package dev.unreel.schemas.language.cobol;

import java.util.ArrayList;
import java.util.List;

/** Cuts tokens into entries and statements. */
final class SentenceSplitter {
  private SentenceSplitter() {}

  /** Each run of tokens up to a period, without the period. None is empty. */
  static List<List<CobolToken>> of(List<CobolToken> tokens) {
    List<List<CobolToken>> sentences = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      boolean period = i == tokens.size() || tokens.get(i).isPeriod();
      if (period || (i > start + 1 && startsEntry(tokens, i, tokens.get(start)))) {
        if (i > start) {
          sentences.add(tokens.subList(start, i));
        }
        start = period ? i + 1 : i;
      }
    }
    return sentences;
  }

  /** Compilers assume the period that is missing before a line with a level number and a name. */
  private static boolean startsEntry(List<CobolToken> tokens, int i, CobolToken first) {
    CobolToken before = tokens.get(i - 1);
    if (!tokens.get(i).isLevel()
        || i + 1 == tokens.size()
        || before.location().equals(tokens.get(i).location())
        || before.is("OCCURS", "TO", "VALUE", "VALUES", "IS", "ARE", "THRU", "THROUGH", "PIC")) {
      return false;
    }
    CobolToken next = tokens.get(i + 1);
    return first.isLevel()
        && next.isName()
        && !next.upper().matches("ZERO(?:E?S)?|SPACES?|(?:HIGH|LOW)-VALUES?|FALSE");
  }
}
