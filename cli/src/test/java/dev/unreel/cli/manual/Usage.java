package dev.unreel.cli.manual;

import dev.unreel.cli.CommandRun;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** The command's own parser, for commands that are shown and cannot be run. */
final class Usage {
  private static final Pattern OURS =
      Pattern.compile("(?:^|[ (])(?:bin/)?unreel ([a-z-].*)|^flink run .*?unreel\\S*\\.jar (.*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern END = Pattern.compile("[|<>&;].*|2>.*");

  private Usage() {}

  /** The arguments that a line of shell gives to Unreel; none if it calls something else. */
  static List<String> arguments(String line) {
    Matcher ours = OURS.matcher(line);
    if (!ours.find()) {
      return List.of();
    }
    return WORD.matcher(Objects.requireNonNullElse(ours.group(1), ours.group(2)))
        .results()
        .map(word -> word.group())
        .takeWhile(word -> !END.matcher(word).matches())
        .map(word -> word.replaceAll("\\)$", "").replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }

  /** Fails on an unknown command, option or value. An outline may leave out what is required. */
  static void check(String line, boolean outline) {
    try {
      CommandRun.parser().parseArgs(arguments(line).toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      if (!(outline && e instanceof CommandLine.MissingParameterException)) {
        throw new AssertionError(line + "\n" + e.getMessage(), e);
      }
    }
  }
}
