package dev.unreel.cli.manual;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A console block: commands after {@code $}, each with its output. Three dots stand for anything.
 */
record Transcript(String text) {
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*)");

  /** A script that shows each command before it runs it, and leaves {@code $?} as it was. */
  String script() {
    return COMMAND
        .matcher(text)
        .results()
        .map(
            command ->
                "last=$?\ncat <<'SHOWN'\n%s\nSHOWN\n(exit $last)\n%s\n"
                    .formatted(command.group(), command.group(1)))
        .collect(Collectors.joining());
  }

  /** Whether this is what {@link #script} gave. Blanks at the ends of lines do not count. */
  boolean matches(String output) {
    StringBuilder pattern = new StringBuilder();
    for (String line : text.lines().map(String::stripTrailing).toList()) {
      pattern.append(
          line.strip().equals("...")
              ? "(?s:|.*?\n)"
              : Stream.of(line.split("\\.\\.\\.", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*", "", "\n")));
    }
    return output.replaceAll("(?m)[ \t]+$", "").matches(pattern.toString());
  }
}
