package dev.unreel.cli.manual;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A block of code on a page.
 *
 * @param place the page and the line
 * @param mark the text of the comment just above it, or nothing
 */
record Block(String place, String language, String text, String mark) {
  private static final Pattern SKIPPED =
      Pattern.compile("not run: \\S.*|run by \\.ci/check-packages");

  /** The name under which the page's commands find it. */
  Optional<String> file() {
    return Optional.of(mark).filter(m -> m.startsWith("file: ")).map(m -> m.substring(6));
  }

  boolean isRun() {
    return !SKIPPED.matcher(mark).matches();
  }

  /** Its shell commands, each on one line. */
  List<String> commands() {
    Stream<String> lines = text.replaceAll("\\\\\n", " ").lines();
    return switch (language) {
      case "sh" -> lines.toList();
      case "console" -> lines.filter(l -> l.startsWith("$ ")).map(l -> l.substring(2)).toList();
      default -> List.of();
    };
  }
}
