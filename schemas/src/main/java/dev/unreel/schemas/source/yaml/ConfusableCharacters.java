package dev.unreel.schemas.source.yaml;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the characters that YAML would refuse, or take for others than were meant: those of a file
 * in an unknown code page, and those that word processors and web pages put in. A comment may have
 * any of them.
 */
record ConfusableCharacters(SourceText source) {
  /** Stands for a character that no value may have. It is not one of Unicode's characters. */
  private static final char UNREADABLE = '\uFDD0';

  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF&&[^\t\n\r\u0085]]");
  private static final Pattern NOT_PLAIN_ASCII = Pattern.compile("[^ -~\t\n]");
  private static final Pattern TYPOGRAPHIC =
      Pattern.compile(
          "[\\p{Z}\\p{Cf}&&[^ \\u200C\\u200D]]|(?<!\\S)[\u2018\u2019\u201C-\u201E\u2013\u2014\u2212]");

  /** The text for the YAML parser, which passes over comments only if it could print them. */
  String masked() {
    return (source.guessed() ? NOT_PLAIN_ASCII : CONTROL)
        .matcher(source.text())
        .replaceAll(String.valueOf(UNREADABLE));
  }

  /** Refuses a key or value that has such a character. Quotes let it have typographic ones. */
  void check(String text, boolean quoted, Location location) {
    if (text.indexOf(UNREADABLE) >= 0) {
      throw source.guessed()
          ? new DescriptorException(
              location,
              "this is not ASCII, and the file is not in UTF-8",
              "save the file as UTF-8; if it is the data, give its descriptor instead")
          : new DescriptorException(
              location,
              "there is a control character here",
              "a descriptor is a text file; remove it, or write it as in \"\\x1A\"");
    }
    Matcher typographic = TYPOGRAPHIC.matcher(text);
    if (!quoted && typographic.find()) {
      int character = typographic.group().codePointAt(0);
      throw new DescriptorException(
          location,
          "this has the %s (U+%04X)"
              .formatted(Character.getName(character).toLowerCase(Locale.ROOT), character),
          "type a plain blank, quotation mark or hyphen in its place; if it is meant, put the value in plain quotes");
    }
  }

  /** Blames such a character for a fault of syntax, if one is on this line or on the one before. */
  void checkNear(int line, IntFunction<Location> locations) {
    List<String> lines = masked().lines().limit(line).toList();
    for (int number = Math.max(1, line - 1); number <= lines.size(); number++) {
      check(lines.get(number - 1).split("(?<!\\S)#|[\"']", 2)[0], false, locations.apply(number));
    }
  }
}
