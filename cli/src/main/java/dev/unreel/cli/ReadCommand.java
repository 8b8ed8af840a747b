package dev.unreel.cli;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.FolderClaim;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.format.AvroCodec;
import dev.unreel.pipelines.format.Format;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.inspect.doctor.EarlyStop;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.report.Report;
import dev.unreel.pipelines.transfer.Batch;
import dev.unreel.pipelines.transfer.ReadJob;
import dev.unreel.pipelines.transfer.StreamRead;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Reject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.beam.sdk.options.PipelineOptions;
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
  private static final String OLD_RANGES =
      "an earlier release decoded those ranges, by its own rules and with fewer warnings;"
          + " leave out --resume to have all read alike";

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
      names = "--format",
      paramLabel = "NAME",
      description = "avro (default with -o), parquet, jsonl (default without) or csv.")
  @Nullable Format format;

  @Option(
      names = "--codec",
      paramLabel = "NAME",
      description = "How Avro is compressed: null, snappy (default), deflate or zstd.")
  @Nullable AvroCodec codec;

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

  @Override
  public Integer call() throws IOException {
    if (limit != null && (output != null || limit < 0)) {
      throw new ParameterException(
          command.commandLine(), "--limit takes a count of zero or more, and does not go with -o");
    }
    if (output == null && runnerOptions.runner() != RunnerName.DIRECT) {
      throw new ParameterException(
          command.commandLine(), "--runner " + runnerOptions.runner() + " needs -o DIR");
    }
    if (output == null && format != null && !format.isText()) {
      throw new ParameterException(
          command.commandLine(), "--format " + format.extension() + " needs -o DIR");
    }
    if (codec != null && (output == null || (format != null && format != Format.AVRO))) {
      throw new ParameterException(
          command.commandLine(), "--codec is for Avro output, with -o DIR");
    }
    if (output == null && byKind) {
      throw new ParameterException(
          command.commandLine(), "--by-kind needs -o DIR; --kind NAME gives one kind without it");
    }
    if (lossless) {
      checkLossless();
    }
    if (output == null && (resume || manifest != null)) {
      throw new ParameterException(command.commandLine(), "--manifest and --resume need -o DIR");
    }
    checkManifest();
    if (watchOptions.wanted("--overwrite", "--resume", "--manifest") && output != null) {
      return watch(output);
    }
    Report report = output == null ? toStream(descriptor()) : toFolder(output);
    return SummaryText.status(report, strict);
  }

  private int watch(String name) throws IOException {
    PipelineOptions options = runnerOptions.pipelineOptions();
    OutputFolder folder = main.ending().hold(FolderClaim.of(name)).forWatch();
    if (runnerOptions.runner() == RunnerName.DIRECT) {
      // It has no checkpoints, so no restart could use the temporary files.
      folder.staging().disposable();
    }
    main.ending()
        .describe(() -> "finished windows stay in " + name + ", and the next watch reads the rest");
    return watchOptions.run(
        job(descriptor(), folder, byKind),
        runnerOptions.ownArguments(arguments),
        runnerOptions.splitBytes(List.of()),
        options,
        main,
        strict);
  }

  private void checkLossless() {
    if (output == null || manifest != null || watchOptions.watch) {
      throw new ParameterException(
          command.commandLine(),
          "--lossless needs -o DIR, and does not go with --watch or --manifest");
    }
    if (format != null && !List.of("avro", "jsonl").contains(format.extension())) {
      throw new ParameterException(
          command.commandLine(), "--lossless needs --format avro or jsonl");
    }
  }

  private Descriptor descriptor() {
    return byKind ? descriptorOptions.load().withKinds() : descriptorOptions.load();
  }

  private Report toStream(Descriptor descriptor) throws IOException {
    List<Input> inputs = main.inputs().named(runnerOptions.ownArguments(arguments));
    if (!keepGoing) {
      Inputs.requireData(inputs);
      EarlyStop.check(descriptor, inputs);
    }
    StreamRead read =
        new StreamRead(
            descriptor,
            format != null ? format : Format.JSONL,
            limit != null ? limit : Long.MAX_VALUE);
    // Records that scroll past on the terminal are progress enough.
    long total = main.terminal().showsOutput() ? 0 : Inputs.bytes(inputs);
    Report report;
    try (ProgressBar unused = new ProgressBar(main.terminal(), total, read::progress)) {
      // CSV has no spelling for a control, so only a screen gets one.
      Terminal terminal = main.terminal();
      report =
          read.run(inputs, terminal.showsOutput() ? terminal.lines() : terminal.out(), this::tell);
    }
    String ending = report.rejected() > 0 ? ". With -o, all are kept in rejects.jsonl." : ".";
    SummaryText.tell(report, System.nanoTime() - started, ending, main.terminal());
    return report;
  }

  private ReadJob job(Descriptor descriptor, OutputFolder folder, boolean sorted) {
    PartFormat parts = codec != null ? codec : format != null ? format : Format.AVRO;
    ReadJob job = new ReadJob(descriptor, folder, parts, sorted);
    return lossless ? job.lossless() : job;
  }

  private void tell(Reject reject) {
    if (rejectsTold < MOST_REJECTS_TOLD) {
      rejectsTold++;
      main.terminal().tell(reject.message());
    }
  }

  private Report toFolder(String name) throws IOException {
    // Beam is still starting, so its options are left until last if they can be.
    PipelineOptions options =
        manifest == null && runnerOptions.isPlain() ? null : runnerOptions.pipelineOptions();
    List<OldManifest.Item> items = items();
    List<Input> inputs = items.stream().flatMap(item -> item.inputs().stream()).toList();
    if (lossless) {
      Inputs.requireFiles(inputs, "--lossless");
    }
    if (!keepGoing) {
      Inputs.requireData(inputs);
    }
    ProtectedInputs originals = ProtectedInputs.of(inputs).and(manifest);
    items.forEach(item -> originals.and(item.descriptor()));
    FolderClaim claim = main.ending().hold(FolderClaim.of(name));
    Optional<OutputFolder> unfinished = resume ? claim.unfinished(overwrite) : Optional.empty();
    OutputFolder folder = unfinished.orElseGet(() -> claim.fresh(overwrite));
    List<Batch.Entry> entries = new ArrayList<>();
    for (OldManifest.Item item : items) {
      entries.add(
          new Batch.Entry(
              item.name(),
              job(item.descriptor(), folder, item.byKind()),
              item.inputs(),
              item.passedOver()));
    }
    Batch batch = new Batch(folder, entries, runnerOptions.splitBytes(inputs));
    claim.check(folder, batch.plannedFiles(), originals).forEach(main.warnings()::add);
    for (OldManifest.Item item : keepGoing ? List.<OldManifest.Item>of() : items) {
      EarlyStop.check(item.descriptor(), item.inputs());
    }
    if (resume) {
      main.terminal()
          .tell(
              unfinished.isPresent()
                  ? String.format(
                      Locale.ROOT, "Resuming; ranges already finished: %,d", batch.resume())
                  : "There is no unfinished job in " + name + "; starting afresh");
    }
    if (batch.resumesFirstRelease()) {
      main.warnings().add(OLD_RANGES);
    }
    main.ending()
        .describe(() -> name + (batch.isCommitted() ? " is complete" : " has no new report.json"));
    main.ending().salvage(() -> kept(batch.salvage(), name));
    Report report;
    try (ProgressBar unused =
        new ProgressBar(main.terminal(), Inputs.bytes(inputs), batch::progress)) {
      report = batch.run(options != null ? options : runnerOptions.pipelineOptions());
    }
    if (report.firstReject() != null) {
      main.terminal().tell(report.firstReject());
    }
    String ending = report.rejected() > 0 ? " (see rejects.jsonl)" : "";
    SummaryText.tell(
        report, System.nanoTime() - started, ending + ". Output: " + name, main.terminal());
    return report;
  }

  private static String kept(long ranges, String name) {
    return ranges == 0
        ? ""
        : Plurals.of(ranges, "finished range")
            + ", hidden in "
            + name
            + "; add --resume to go on from there";
  }

  private List<OldManifest.Item> items() throws IOException {
    if (manifest != null) {
      return OldManifest.load(manifest, main::inputs);
    }
    Descriptor descriptor = descriptor();
    Inputs finder = main.inputs();
    List<Input> inputs = finder.named(runnerOptions.ownArguments(arguments));
    return List.of(new OldManifest.Item("", descriptor, byKind, inputs, finder.passedOver()));
  }

  private void checkManifest() {
    if (manifest == null) {
      if (arguments.isEmpty()) {
        throw new ParameterException(
            command.commandLine(), "name an INPUT, or give --manifest FILE");
      }
      return;
    }
    boolean described =
        Objects.requireNonNull(command.mixins().get("descriptorOptions")).options().stream()
            .anyMatch(command.commandLine().getParseResult()::hasMatchedOption);
    if (described || byKind || runnerOptions.hasOwnArguments(arguments)) {
      throw new ParameterException(
          command.commandLine(),
          "a manifest names its own inputs, descriptors and their settings; give none beside it");
    }
  }
}
