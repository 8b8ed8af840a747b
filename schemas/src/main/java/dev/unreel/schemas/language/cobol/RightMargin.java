package dev.unreel.schemas.language.cobol;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the identification area of a card, columns 73 to 80, from code that runs on past it. */
final class RightMargin {
  private static final int USUAL_END = 72;
  private static final int TAG_WIDTH = 8;
  private static final Pattern NUMBERED = Pattern.compile("(?=.{64}).*\\. +\\w{4}\\d{4}");
  private static final Pattern ENTRY =
      Pattern.compile("(?i)(?:\\d{1,2}|COPY) +\\S*[A-Z].*(?:\\.| PIC.*)");

  /** What follows a decimal point that happens to stand in the last column. */
  private static final Pattern FRACTION =
      Pattern.compile(
          "(?i)\\d+\\.(?: .*)?|[9Z*$+-]{1,7}(?:\\(\\d+\\))?(?:CR|DB|E[-+]99|[-+])?(?:[. ].*)?");

  private static final Pattern WANTS_OPERAND =
      Pattern.compile("(?i).*\\b(?:PIC|PICTURE|OCCURS|TO|REDEFINES|ON|VALUES?|IS|THRU|\\d\\d?) *");

  private final int end;
  private final boolean tagged;

  RightMargin(List<String> lines) {
    // Where the sequence area was cut off a file, the numbers on the right moved left with the
    // code.
    end =
        lines.stream()
            .filter(line -> NUMBERED.matcher(line).matches() && !line.contains("*"))
            .mapToInt(line -> Math.min(USUAL_END, line.length() - TAG_WIDTH))
            .max()
            .orElse(USUAL_END);
    tagged =
        lines.stream()
            .anyMatch(
                line ->
                    line.length() > end
                        && line.length() <= end + TAG_WIDTH
                        && !line.endsWith(".")
                        && !line.contains("*")
                        && line.substring(0, end).stripTrailing().endsWith("."));
  }

  /** How many columns hold code in a line whose literal goes on in the next. */
  int margin(String line) {
    return line.length() > end + TAG_WIDTH ? line.length() : end;
  }

  /** The line without its identification area, if it has one. */
  String cut(String line) {
    if (line.length() <= end) {
      return line;
    }
    String head = line.substring(0, end);
    if (!isCode(head, line.substring(end))) {
      return head;
    }
    return line.replaceFirst("\\. +\\w{4}\\d{4}$", ".");
  }

  private boolean isCode(String head, String tail) {
    boolean crosses = !head.endsWith(" ") && !tail.startsWith(" ");
    String words = tail.strip();
    if (SourceFormat.openQuote(head) != 0) {
      return true;
    }
    if (head.stripTrailing().endsWith(".")) {
      return ENTRY.matcher(words).matches() || (crosses && FRACTION.matcher(words).matches());
    }
    if (tail.length() > TAG_WIDTH
        || words.endsWith(".")
        || Keywords.isReserved(words.split("[ .]", -1)[0])) {
      return true;
    }
    if (tagged || words.matches("\\w{4}\\d{4}")) {
      return false;
    }
    return crosses || words.matches(".*['\".].*") || WANTS_OPERAND.matcher(head).matches();
  }
}
