package dev.unreel.cli;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.report.Report;
import java.util.List;

/** A job's closing words, and its exit status. */
final class SummaryText {
  private static final int MOST_WARNINGS = 20;

  private SummaryText() {}

  /** Tells the warnings and the counts; {@code ending} finishes the sentence. */
  static void tell(Report report, long nanos, String ending, Terminal terminal) {
    warn(report.allWarnings(), terminal);
    terminal.tell(
        Plurals.format(
            "Read %s from %s%s in %.1f s; %s%,d rejected%s",
            Plurals.of(report.records(), "record"),
            files(report),
            report.inputBytes() > 0 ? " (" + ByteSize.show(report.inputBytes()) + ")" : "",
            nanos / 1e9,
            report.filtered() > 0 ? Plurals.format("%,d filtered out, ", report.filtered()) : "",
            report.rejected(),
            ending));
  }

  /** Tells of one window of a watch. */
  static void tellWindow(String name, Report report, Terminal terminal) {
    report.unread().forEach(text -> terminal.tell("unreel: " + text));
    warn(report.allWarnings(), terminal);
    terminal.tell(
        Plurals.format(
            "%s: %s from %s; %,d rejected",
            name, Plurals.of(report.records(), "record"), files(report), report.rejected()));
  }

  private static String files(Report report) {
    return Plurals.of(
        report.inputs().stream().filter(input -> !input.describesArchive()).count(), "file");
  }

  static int status(Report report, boolean strict) {
    if (!report.unread().isEmpty()) {
      return ExitStatus.FAILED;
    }
    if (report.lacksData()) {
      return ExitStatus.REJECTS;
    }
    return strict && !report.isClean() ? ExitStatus.FAILED : ExitStatus.CLEAN;
  }

  static void warn(List<String> warnings, Terminal terminal) {
    warnings.stream().limit(MOST_WARNINGS).forEach(text -> terminal.tell("warning: " + text));
    if (warnings.size() > MOST_WARNINGS) {
      terminal.tell("warning: and " + (warnings.size() - MOST_WARNINGS) + " more");
    }
  }
}
