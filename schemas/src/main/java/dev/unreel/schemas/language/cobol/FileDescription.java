package dev.unreel.schemas.language.cobol;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an FD or SD entry says of its file.
 *
 * @param characters the length of each record, if it gives a single one; otherwise 0
 * @param framing that of its records on a mainframe, unless they are fixed; otherwise empty
 * @param open whether it leaves its format to the sizes of its records
 */
record FileDescription(String name, long characters, String framing, boolean open) {
  private static final Map<String, String> FRAMINGS =
      Map.of("F", "", "FIXED", "", "V", "v", "VARIABLE", "v", "S", "vs", "U", "block");
  private static final String[] CLAUSES = {
    "BLOCK",
    "LABEL",
    "VALUE",
    "DATA",
    "LINAGE",
    "EXTERNAL",
    "GLOBAL",
    "RECORDING",
    "RECORD",
    "CODE-SET",
    "REPORT",
    "REPORTS"
  };

  /** {@code sentence} is empty for records that have no file. */
  static FileDescription parse(List<CobolToken> sentence) {
    if (sentence.isEmpty()) {
      return new FileDescription("", 0, "", false);
    }
    CobolTokens tokens =
        new CobolTokens(sentence.stream().filter(t -> !t.is("IS", "CONTAINS", "MODE")).toList());
    tokens.expect("FD", "SD");
    String name = tokens.next("the name of a file").text();
    long characters = 0;
    boolean varies = false;
    boolean stated = false;
    Optional<String> mode = Optional.empty();
    while (tokens.hasNext()) {
      CobolToken word = tokens.next(token -> token.is(CLAUSES), "a clause of a file");
      switch (word.upper()) {
        case "RECORD" -> {
          boolean sized = tokens.at(token -> token.text().matches("\\d{1,9}"));
          characters = sized ? Long.parseLong(tokens.next("a length").text()) : 0;
          varies = tokens.take("TO", "VARYING");
          stated = true;
        }
        case "RECORDING" ->
            mode =
                Optional.of(
                    tokens.next(t -> FRAMINGS.containsKey(t.upper()), "F, V, U or S").upper());
        case "LABEL", "DATA" -> tokens.take("RECORD", "RECORDS");
        case "CODE-SET", "REPORT", "REPORTS" ->
            throw word.error(
                name + " has the clause " + word.upper() + ", which cannot be honoured",
                "remove it; a CODE-SET is the descriptor's 'charset'");
        default -> {}
      }
      while (tokens.at(token -> !token.is(CLAUSES))) {
        tokens.next("an operand");
      }
    }
    return new FileDescription(
        name,
        varies ? 0 : characters,
        mode.map(FRAMINGS::get).orElse(varies ? "v" : ""),
        !stated && mode.isEmpty());
  }
}
