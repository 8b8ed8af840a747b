package dev.unreel.cli;

import dev.unreel.pipelines.DataSet;
import dev.unreel.pipelines.Transfer;
import dev.unreel.pipelines.format.FileFormat;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.transforms.account.Reject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code unreel read}. */
@Command(
    name = "read",
    description = {
      "Decode legacy files or tape images.",
      "With -o a Beam pipeline fills a folder; without it, JSON lines go to standard output."
    },
    footer = "%nExample:%n  unreel read accounts.dat --copybook accounts.cpy -o out/accounts")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReadCommand implements Callable<Integer> {
  private static final int MOST_REJECTS_TOLD = 10;

  @ParentCommand Main main;
  @Spec CommandSpec command;

  @Parameters(
      arity = "0..*",
      paramLabel = "INPUT",
      description = "Files or globs, perhaps gzip, bzip2 or zstd; - is standard input.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--manifest",
      paramLabel = "FILE",
      description = "With -o: a YAML list of inputs, each with its descriptor, read as one job.")
  @Nullable Path manifest;

  @Mixin DescriptorOptions descriptorOptions;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for part-* files, schema.avsc, rejects.jsonl and the reports.")
  @Nullable String output;

  @Option(
      names = "--into",
      paramLabel = "TARGET",
      description = "Load a table by a plug-in's sink; -o then takes the rejects and the reports.")
  @Nullable String target;

  @Option(names = "--table", paramLabel = "NAME", description = "With --into: the table's name.")
  String table = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description = "${COMPLETION-CANDIDATES} (default: avro with -o, jsonl without).")
  String format = "";

  @Option(
      names = "--codec",
      paramLabel = "CODEC",
      completionCandidates = Codecs.class,
      description = "How Avro is compressed: null, snappy (default), deflate or zstd.")
  String codec = "";

  @Option(
      names = "--by-kind",
      description = "With -o: a subfolder and a schema for each kind of record.")
  boolean byKind;

  @Option(
      names = "--lossless",
      description = "With -o: keep all that 'write' needs to restore the input bit for bit.")
  boolean lossless;

  @Option(names = "--overwrite", description = "Replace earlier output in the folder.")
  boolean overwrite;

  @Option(
      names = "--resume",
      description =
          "With -o: go on with a job that was cut short, and redo only unfinished ranges.")
  boolean resume;

  @Option(names = "--limit", paramLabel = "N", description = "Without -o: stop after N records.")
  @Nullable Long limit;

  @Option(
      names = "--keep-going",
      description =
          "Read on even if the input is empty, or most of its first records are rejected.")
  boolean keepGoing;

  @Option(names = "--strict", description = "Exit with status 1 if there is a warning.")
  boolean strict;

  @Mixin WatchOptions watchOptions;
  @Mixin RunnerOptions runnerOptions;

  private final long started = System.nanoTime();
  private int rejectsTold;

  /** The names that help and completion offer, for an option that a provider decides. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      // The jar of Parquet is loaded only once it has been asked for.
      return Stream.concat(Providers.of(FileFormat.class).names().stream(), Stream.of("parquet"))
          .distinct()
          .iterator();
    }
  }

  /** The same for {@code --codec}. */
  static final class Codecs implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Providers.of(FileFormat.class).all().stream()
          .flatMap(one -> one.codecs().stream())
          .distinct()
          .iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    boolean watching = watchOptions.wanted("--overwrite", "--resume", "--manifest", "--into");
    Transfer transfer = transfer();
    if (watching) {
      return watchOptions.run(transfer, runnerOptions.pipelineOptions(), main, strict);
    }
    Report report = isStream() ? stream(transfer) : run(transfer);
    return SummaryText.status(report, strict);
  }

  private Transfer transfer() {
    Transfer transfer =
        Transfer.from(manifest != null ? DataSet.fromManifest(manifest) : List.of(dataSet()))
            .withTable(table)
            .withFormat(format)
            .withCodec(codec)
            .withSplitBytes(runnerOptions.splitBytes());
    transfer = output == null ? transfer : transfer.to(output);
    transfer = target == null ? transfer : transfer.into(target);
    transfer = limit == null ? transfer : transfer.withLimit(limit);
    transfer = lossless ? transfer.withLossless() : transfer;
    transfer = overwrite ? transfer.withOverwrite() : transfer;
    transfer = resume ? transfer.withResume() : transfer;
    return keepGoing ? transfer.withKeepGoing() : transfer;
  }

  private DataSet dataSet() {
    DataSet set = DataSet.of(descriptorOptions.load(), runnerOptions.ownArguments(arguments));
    return byKind ? set.byKind() : set;
  }

  private Report stream(Transfer transfer) throws IOException {
    Terminal terminal = main.terminal();
    // CSV cannot escape a control character, so those are spelt out only for a screen.
    OutputStream out = terminal.showsOutput() ? terminal.lines() : terminal.out();
    Report report;
    // Records that scroll past on the terminal are progress enough.
    try (ProgressBar unused = new ProgressBar(terminal, main.monitor(), !terminal.showsOutput())) {
      report = transfer.stream(out, this::tell, main.monitor());
    }
    SummaryText.tell(report, System.nanoTime() - started, ending(report), terminal);
    return report;
  }

  private Report run(Transfer transfer) throws IOException {
    Report report;
    try (ProgressBar unused = new ProgressBar(main.terminal(), main.monitor())) {
      report = transfer.run(runnerOptions.pipelineOptions(), main.monitor());
    }
    if (report.firstReject() != null) {
      main.terminal().tell(report.firstReject());
    }
    SummaryText.tell(report, System.nanoTime() - started, ending(report), main.terminal());
    return report;
  }

  private String ending(Report report) {
    if (output == null) {
      return isStream() && report.rejected() > 0
          ? ". With -o, all are kept in rejects.jsonl."
          : ".";
    }
    return (report.rejected() > 0 ? " (see rejects.jsonl)" : "") + ". Output: " + output;
  }

  private void tell(Reject reject) {
    if (rejectsTold < MOST_REJECTS_TOLD) {
      rejectsTold++;
      main.terminal().tell(reject.diagnostic().toString());
    }
  }

  private boolean isStream() {
    return output == null && target == null;
  }

  private void checkOptions() {
    Optional<FileFormat> chosen = Providers.of(FileFormat.class).named(format);
    refuseIf(
        "".equals(output) || "".equals(target), "-o and --into each take a name that is not empty");
    refuseIf(
        limit != null && (!isStream() || limit < 0),
        "--limit takes a count of zero or more, and does not go with -o");
    refuseIf(
        output == null && runnerOptions.runner() != RunnerName.DIRECT,
        "--runner " + runnerOptions.runner() + " needs -o DIR");
    refuseIf(
        isStream() && chosen.filter(one -> !one.isText()).isPresent(),
        "--format " + format + " needs -o DIR");
    refuseIf(
        !codec.isEmpty()
            && (output == null || chosen.filter(one -> one.codecs().isEmpty()).isPresent()),
        "--codec is for Avro output, with -o DIR");
    refuseIf(isStream() && byKind, "--by-kind needs -o DIR; --kind NAME gives one kind without it");
    refuseIf(target == null && !table.isEmpty(), "--table needs --into TARGET");
    refuseIf(
        lossless && (output == null || manifest != null || watchOptions.watch),
        "--lossless needs -o DIR, and does not go with --watch or --manifest");
    refuseIf(
        lossless && !format.matches("(?i)|avro|jsonl"), "--lossless needs --format avro or jsonl");
    refuseIf(isStream() && (resume || manifest != null), "--manifest and --resume need -o DIR");
    refuseIf(manifest == null && arguments.isEmpty(), "name an INPUT, or give --manifest FILE");
    boolean described =
        Objects.requireNonNull(command.mixins().get("descriptorOptions")).options().stream()
            .anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
    refuseIf(
        manifest != null && (described || byKind || runnerOptions.hasOwnArguments(arguments)),
        "a manifest names its own inputs, descriptors and their settings; give none beside it");
  }

  private void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(command.commandLine(), message);
    }
  }
}
