package dev.unreel.cli;

import dev.unreel.connector.FileListing;
import dev.unreel.connector.WatchFiles;
import dev.unreel.connector.input.Glob;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.PassedOver;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.report.Report;
import dev.unreel.pipelines.transfer.ReadJob;
import dev.unreel.pipelines.transfer.WatchJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.transforms.Watch;
import org.joda.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code read --watch}, and its running. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class WatchOptions {
  private static final Duration DEFAULT_WINDOW = Duration.standardMinutes(1);
  private static final long LONGEST_POLL_MILLIS = 10_000;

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
  int run(
      ReadJob job,
      List<String> arguments,
      long splitBytes,
      PipelineOptions options,
      Main main,
      boolean strict)
      throws IOException {
    Terminal terminal = main.terminal();
    List<String> patterns = new ArrayList<>();
    for (String given : arguments) {
      patterns.add(pattern(given, job.folder()));
    }
    Duration settling = settle != null ? settle : WatchFiles.DEFAULT_SETTLING_TIME;
    WatchFiles files =
        new WatchFiles(
            patterns,
            Duration.millis(Math.min(LONGEST_POLL_MILLIS, settling.getMillis() / 4 + 50)),
            settling,
            idle == null ? Watch.Growth.never() : new IdleTimeout(idle));
    terminal.tell("Watching " + String.join(", ", patterns));

    new WatchJob(job, files, window != null ? window : DEFAULT_WINDOW)
        .run(splitBytes, options, (name, report) -> tell(name, report, terminal, strict));
    warnOfRest(patterns, job.folder(), main.warnings());
    return status;
  }

  /** Partial copies come and go, so only those that are left at the end are worth a warning. */
  private static void warnOfRest(List<String> patterns, OutputFolder output, Warnings warnings)
      throws IOException {
    FileListing listing =
        new FileListing(
            other -> {
              boolean told = other.kind() == PassedOver.Kind.UNREACHABLE;
              if (!told && !output.place().toString().startsWith(other.name() + "/")) {
                warnings.add(other.message());
              }
            });
    for (Input file : listing.poll(patterns, Set.of())) {
      if (file.size() == 0) {
        warnings.add(file.name() + " was passed over: it is empty");
      }
    }
  }

  private void tell(String name, Report report, Terminal terminal, boolean strict) {
    SummaryText.tellWindow(name, report, terminal);
    int own = SummaryText.status(report, strict);
    status = status == ExitStatus.FAILED || own == ExitStatus.CLEAN ? status : own;
  }

  /** Workers have other working directories, so a local pattern is made absolute. */
  private String pattern(String given, OutputFolder output) throws IOException {
    if (given.contains("://")) {
      return given;
    }
    Path path = Path.of(given).toAbsolutePath().normalize();
    if (given.equals("-") || (Files.exists(path) && !Files.isDirectory(path))) {
      throw wrong(
          "--watch takes a folder, or a glob in quotes so that the shell leaves it alone, not "
              + given);
    }
    if (!Files.exists(path) && !Glob.isGlob(given)) {
      throw wrong("there is no folder " + given + " to watch");
    }
    if (Files.isDirectory(path)) {
      return path.toString();
    }
    for (String own : List.of("report.json", "part-00000.avro", "part-00000.csv")) {
      Path written = Path.of(output.child("window").file(own).toString()).normalize();
      if (new Glob(path).matches(written)) {
        throw wrong(given + " would match the output; choose a folder for -o outside it");
      }
    }
    return path.toString();
  }

  private boolean given(String option) {
    return command.commandLine().getParseResult().hasMatchedOption(option);
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
