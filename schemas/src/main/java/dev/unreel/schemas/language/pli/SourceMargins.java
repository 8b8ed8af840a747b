package dev.unreel.schemas.language.pli;

import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of a file that hold source. They count from 1. */
record SourceMargins(int left, int right) {
  static final int NONE = Integer.MAX_VALUE;

  private static final int CARD_TEXT = 72;
  private static final int CARD = 80;
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\d{5,8}");
  private static final Pattern IDENTIFICATION =
      Pattern.compile(" *(?=.{4})(?=(?:\\D*\\d){2})[\\w#@$.-]+");
  private static final Pattern PUNCTUATION = Pattern.compile("[,;()']|\\*/");

  /** A level number at the very start of a line, which is not to be taken for carriage control. */
  private static final Pattern LEVEL =
      Pattern.compile(
          "(?i)(?:0[1-9]|1\\d?)\\s+(?!dcl\\b|declare\\b|end\\b)[a-z_#@$][\\w#@$]*+(?!\\s*[:=]).*");

  /** The margins that a descriptor gives, as in {@code [2, 72]}. */
  static SourceMargins of(Node node) {
    List<Node> columns = node.items();
    if (columns.size() != 2) {
      throw node.error("the margins are two columns", "give the first and the last, as in [2, 72]");
    }
    int left = (int) columns.get(0).integer(1, Short.MAX_VALUE);
    return new SourceMargins(left, (int) columns.get(1).integer(left, Short.MAX_VALUE));
  }

  /** The margins that leave out any sequence numbers and carriage control. */
  static SourceMargins detect(List<String> all) {
    List<String> lines = all.stream().map(String::stripTrailing).filter(l -> !l.isEmpty()).toList();
    int numbered = lines.stream().mapToInt(SourceMargins::leadingDigits).min().orElse(0);
    boolean controlled =
        lines.stream()
            .map(line -> line.substring(numbered))
            .allMatch(
                line ->
                    line.isEmpty()
                        || (" 01-+".indexOf(line.charAt(0)) >= 0
                            && !LEVEL.matcher(line).matches()));
    return new SourceMargins(
        numbered + (controlled ? 2 : 1), hasIdentification(lines) ? CARD_TEXT : NONE);
  }

  /** The source in a line. */
  String cut(String line) {
    return line.substring(Math.min(left - 1, line.length()), Math.min(right, line.length()));
  }

  /** Whether a word or string at the end of this line runs on into the next. */
  boolean isFull(String line) {
    return line.length() >= right;
  }

  /** Whether a line has what looks like source beyond the right margin. */
  boolean isOverrunBy(String line) {
    return line.length() > right && PUNCTUATION.matcher(line.substring(right)).find();
  }

  private static int leadingDigits(String line) {
    Matcher number = LEADING_NUMBER.matcher(line);
    return number.lookingAt() ? number.end() : 0;
  }

  private static boolean hasIdentification(List<String> lines) {
    List<String> wide = lines.stream().filter(line -> line.length() > CARD_TEXT).toList();
    long identified =
        wide.stream()
            .filter(line -> line.length() <= CARD)
            .filter(line -> IDENTIFICATION.matcher(line.substring(CARD_TEXT)).matches())
            .count();
    return identified * 2 > wide.size();
  }
}
