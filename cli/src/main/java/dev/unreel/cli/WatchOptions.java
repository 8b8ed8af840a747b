package dev.unreel.cli;

import dev.unreel.pipelines.Transfer;
import dev.unreel.pipelines.report.Report;
import java.io.IOException;
import org.apache.beam.sdk.options.PipelineOptions;
import org.joda.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code read --watch}, and its running. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class WatchOptions {

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--watch",
      description =
          "With -o: keep reading files as they arrive in a folder or match a quoted glob.")
  boolean watch;

  @Option(
      names = "--settle",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "With --watch: how long a file must stay the same to be read (default: 10s).")
  @Nullable Duration settle;

  @Option(
      names = "--window",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "With --watch: a subfolder for the arrivals of each such span (default: 1m).")
  @Nullable Duration window;

  @Option(
      names = "--until-idle",
      paramLabel = "TIME",
      converter = TimeSpan.class,
      description = "With --watch: finish when nothing has arrived for this long.")
  @Nullable Duration idle;

  private int status = ExitStatus.CLEAN;

  /** Whether to watch. {@code others} are the options that do not go with it. */
  boolean wanted(String... others) {
    if (!watch && (settle != null || window != null || idle != null)) {
      throw wrong("--settle, --window and --until-idle need --watch");
    }
    if (watch && !given("--output")) {
      throw wrong("--watch needs -o DIR");
    }
    for (String other : others) {
      if (watch && given(other)) {
        throw wrong(other + " does not go with --watch");
      }
    }
    return watch;
  }

  /** Runs the watch, and gives the worst status of its windows. */
  int run(Transfer given, PipelineOptions options, Main main, boolean strict) throws IOException {
    Transfer transfer = settle == null ? given : given.withSettlingTime(settle);
    transfer = window == null ? transfer : transfer.withWindow(window);
    transfer = idle == null ? transfer : transfer.withIdleTimeout(idle);
    transfer.watch(
        options, (name, report) -> tell(name, report, main.terminal(), strict), main.monitor());
    return status;
  }

  private void tell(String name, Report report, Terminal terminal, boolean strict) {
    SummaryText.tellWindow(name, report, terminal);
    int own = SummaryText.status(report, strict);
    status = status == ExitStatus.FAILED || own == ExitStatus.CLEAN ? status : own;
  }

  private boolean given(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
