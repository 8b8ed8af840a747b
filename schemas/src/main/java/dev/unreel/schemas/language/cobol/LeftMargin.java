package dev.unreel.schemas.language.cobol;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a sequence area from code that starts in the first six columns. Files mix the two, so each
 * line is judged by itself, and by the habit of its file where it could be either.
 */
final class LeftMargin {
  static final int WIDTH = 6;

  private static final String INDICATORS = " */-Dd$";
  private static final Pattern ENTRY =
      Pattern.compile(" *\\d{1,2}(?: +(?!\\d+[ .]|\\d+$|\\*)\\S.*|\\..*)");
  private static final Pattern BARE_LEVEL = Pattern.compile(" *\\d{1,2} *");
  private static final Pattern HEADING =
      Pattern.compile("(?i) *(?:(?:FD|SD) +\\D|[\\w-]+ +(?:DIVISION|SECTION)\\b).*");
  private static final Pattern STARRED_TAG = Pattern.compile("(?=.{6} )\\*+\\w+\\*+ .*");
  private static final Pattern LONG_TAG = Pattern.compile("[\\w-]{7,9}(?= +\\d\\d +\\S*[A-Za-z])");
  private static final Pattern NUMBER = Pattern.compile("\\d{3,9}(?=[ */-]|$)");

  private final boolean numbered;
  private final boolean free;

  /** Whether each asterisk in the margin starts a tag such as {@code *CHG1*} before an entry. */
  private final boolean starsAreTags;

  LeftMargin(List<String> lines) {
    long tagged =
        lines.stream().filter(line -> isSurelyTagged(line) && !startsClause(line)).count();
    long early =
        lines.stream().filter(l -> isOccupied(l) && !isSurelyTagged(l) && startsEntry(l)).count();
    numbered = tagged > 0;
    free = early > tagged;
    starsAreTags =
        !free
            && lines.stream()
                .filter(line -> isOccupied(line) && line.strip().startsWith("*"))
                .allMatch(
                    line ->
                        STARRED_TAG.matcher(line).matches() && startsEntry(line.substring(WIDTH)));
  }

  /** Makes line numbers of any other width, which editors and listings leave, six columns wide. */
  static List<String> normalized(List<String> lines) {
    long filled = lines.stream().filter(line -> !line.isBlank()).count();
    if (lines.stream().filter(line -> NUMBER.matcher(line).lookingAt()).count() * 2 <= filled) {
      return lines.stream().map(LeftMargin::withoutLongTag).toList();
    }
    return lines.stream().map(LeftMargin::renumbered).toList();
  }

  private static String withoutLongTag(String line) {
    Matcher tag = LONG_TAG.matcher(line);
    boolean found =
        tag.lookingAt() && !startsClause(line) && INDICATORS.indexOf(line.charAt(WIDTH)) < 0;
    return found ? " ".repeat(tag.end()) + line.substring(tag.end()) : line;
  }

  private static String renumbered(String line) {
    Matcher number = NUMBER.matcher(line);
    if (!number.lookingAt() || (number.end() < WIDTH && isSurelyTagged(line))) {
      return line;
    }
    boolean padded =
        number.end() < WIDTH && line.startsWith(" ".repeat(WIDTH - number.end()), number.end());
    return padded ? line : "0".repeat(WIDTH) + line.substring(number.end());
  }

  /** Whether most of the file's entries start where a sequence area would be. */
  boolean isFree() {
    return free;
  }

  /** Whether the first six columns hold no code; {@code inEntry} if a period is still to come. */
  boolean isSequenceArea(String line, boolean inEntry) {
    if (!isOccupied(line)) {
      return true;
    }
    if (line.strip().startsWith("*")) {
      return starsAreTags;
    }
    if (line.matches("\\d{6}.*")) {
      return numbered || !inEntry || !free;
    }
    if (line.length() > WIDTH && INDICATORS.indexOf(line.charAt(WIDTH)) < 0) {
      return false;
    }
    if (startsClause(line)
        && (inEntry || !ENTRY.matcher(line.substring(Math.min(WIDTH, line.length()))).matches())) {
      return false;
    }
    if (isSurelyTagged(line)) {
      return !(free && inEntry && line.charAt(WIDTH) == ' ');
    }
    return !free && (inEntry || !startsEntry(line));
  }

  private static boolean isOccupied(String line) {
    return !line.substring(0, Math.min(WIDTH, line.length())).isBlank();
  }

  private static boolean startsClause(String line) {
    String word = line.strip().split("[ .]", -1)[0];
    return word.isEmpty() || word.matches("['\"].*") || Keywords.isReserved(word);
  }

  private static boolean startsEntry(String line) {
    return ENTRY.matcher(line).matches() || HEADING.matcher(line).matches();
  }

  /** Whether something in the first six columns is followed by a comment or a whole entry. */
  private static boolean isSurelyTagged(String line) {
    if (line.length() <= WIDTH || !isOccupied(line) || line.strip().startsWith("*")) {
      return false;
    }
    String rest = line.substring(WIDTH);
    if (rest.startsWith("*") || rest.startsWith("/")) {
      return !rest.startsWith("*>") || !startsEntry(line);
    }
    return rest.startsWith(" ")
        && (startsEntry(rest) || BARE_LEVEL.matcher(rest).matches())
        && !(ENTRY.matcher(line).matches() && line.substring(0, WIDTH).strip().contains(" "));
  }
}
