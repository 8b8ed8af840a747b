package dev.unreel.pipelines.transfer;

import dev.unreel.connector.DistributeWork;
import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.pipelines.files.FolderClaim;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.inspect.doctor.EarlyStop;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.job.StepFn;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.pipelines.report.Report;
import dev.unreel.pipelines.sink.FolderSink;
import dev.unreel.pipelines.sink.SinkProvider;
import dev.unreel.pipelines.sink.Table;
import dev.unreel.pipelines.sink.TableSink;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.coders.KvCoder;
import org.apache.beam.sdk.coders.ListCoder;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.coders.StringUtf8Coder;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;

/**
 * A transfer of inputs that are known at the start, as one pipeline with one commit. Ranges travel
 * through it, not records: it plans the ranges, decodes each into the sink, and commits.
 */
public final class BatchTransfer {
  private static final String OLD_RANGES =
      "an earlier release decoded those ranges, by its own rules and with fewer warnings;"
          + " leave out --resume to have all read alike";

  private static final String REJECTS_NOT_KEPT =
      "the rejected records are not in the table, and were kept nowhere else;"
          + " name an output folder (-o) to keep them in rejects.jsonl";

  private final TransferPlan plan;
  private final List<InputGroup> groups;
  private final Begin begin;
  private final boolean piped;
  private final long inputBytes;

  private BatchTransfer(
      TransferPlan plan, List<InputGroup> groups, Begin begin, List<Input> files) {
    this.plan = plan;
    this.groups = groups;
    this.begin = begin;
    this.piped = files.stream().anyMatch(file -> file.size() == Input.UNKNOWN_SIZE);
    this.inputBytes =
        groups.stream()
            .mapToLong(group -> InputFinder.bytes(InputFinder.reels(group.inputs())))
            .sum();
  }

  /**
   * Claims the folder until the monitor is closed, and makes every check that can be made before
   * any work is done.
   */
  public static BatchTransfer prepare(
      List<FoundDataSet> sets,
      ProtectedInputs originals,
      TransferSettings settings,
      JobMonitor monitor)
      throws IOException {
    List<Input> files = sets.stream().flatMap(set -> set.files().stream()).toList();
    if (settings.lossless) {
      InputFinder.requireFiles(files, "--lossless");
    }
    if (!settings.keepGoing) {
      InputFinder.requireData(files);
    }
    String name = settings.folder.isEmpty() ? temporaryFolder(monitor) : settings.folder;
    FolderClaim claim = monitor.hold(FolderClaim.of(name));
    Optional<OutputFolder> unfinished =
        settings.resume ? claim.unfinished(settings.overwrite) : Optional.empty();
    OutputFolder folder = unfinished.orElseGet(() -> claim.fresh(settings.overwrite));
    PartFormat format = settings.partFormat(PartFormat.AVRO);
    List<TransferPlan.Route> routes =
        sets.stream().map(set -> TransferPlan.Route.of(set, settings)).toList();
    List<List<Input>> inputs = new ArrayList<>();
    List<JobState.Target> targets = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      inputs.add(InputResolver.resolve(routes.get(i).descriptor(), sets.get(i).files()));
      targets.add(JobState.Target.of(routes.get(i), format, inputs.get(i)));
    }
    Set<String> planned = plannedFiles(routes, format, settings);
    claim.check(folder, planned, originals).forEach(monitor::warn);
    for (int i = 0; i < sets.size() && !settings.keepGoing; i++) {
      EarlyStop.check(sets.get(i).descriptor(), InputFinder.reels(inputs.get(i)));
    }
    long splitBytes = InputFinder.splitBytes(settings.splitBytes, files);
    JobState state = new JobState(JobState.FORMAT_VERSION, splitBytes, folder.overwrite(), targets);
    if (unfinished.isPresent()) {
      splitBytes = resume(folder, state, routes, monitor);
      state = new JobState(JobState.FORMAT_VERSION, splitBytes, folder.overwrite(), targets);
    } else if (settings.resume) {
      monitor.note("There is no unfinished job in " + name + "; starting afresh");
    }
    List<InputGroup> groups = new ArrayList<>();
    NavigableMap<Integer, TransferPlan.Route> byFirstInput = new TreeMap<>();
    for (int i = 0, first = 0; i < routes.size(); first += inputs.get(i++).size()) {
      byFirstInput.put(first, routes.get(i));
      groups.addAll(InputGroup.of(first, inputs.get(i), splitBytes));
    }
    TableSink<?> tableSink = settings.target.isEmpty() ? null : tableSink(routes, settings);
    return new BatchTransfer(
        new TransferPlan(folder, format, tableSink, settings.lossless, splitBytes, byFirstInput),
        groups,
        new Begin(folder, Journal.toJson(state), unfinished.isPresent(), planned),
        files);
  }

  /** Runs to the end. If it fails it leaves no output, but the monitor has files to salvage. */
  public Report run(String name, PipelineOptions options, JobMonitor monitor) throws IOException {
    OutputFolder folder = plan.folder();
    CommitStep commit = new CommitStep(plan, false);
    Job<InputGroup, Task, TaskResult> job =
        new Job<>(groups, new PlanRanges(plan), decodeStep(), commit);
    AtomicBoolean done = new AtomicBoolean();
    monitor.track(inputBytes, () -> job.count(DecodeRanges.PROGRESS));
    if (!name.isEmpty()) {
      monitor.describe(
          () ->
              name
                  + (done.get() || new FolderCommit(folder).isDone()
                      ? " is complete"
                      : " has no new report.json"));
    }
    monitor.onFailure(() -> done.get() ? "" : salvage(name));
    try {
      folder.begin(begin.state(), begin.planned());
      job.run(options);
    } catch (IOException | RuntimeException e) {
      if (wouldRecur(e)) {
        folder.cleanUp();
      }
      throw e;
    }
    folder.cleanUp();
    done.set(true);
    Report report = TaskResults.reportIn(folder);
    if (name.isEmpty() && report.rejected() > 0) {
      monitor.warn(REJECTS_NOT_KEPT);
    }
    return report;
  }

  /** The same job as steps of a user's pipeline, which take the folder and tidy it themselves. */
  public PCollection<KV<String, Report>> expand(PBegin start) {
    OutputFolder folder = plan.folder();
    PCollection<byte[]> begun =
        StepFn.apply(start.apply("Start", Impulse.create()), "ClaimFolder", begin)
            .setCoder(ByteArrayCoder.of());
    Coder<KV<String, Report>> each =
        KvCoder.of(StringUtf8Coder.of(), SerializableCoder.of(Report.class));
    PCollection<List<KV<String, Report>>> committed =
        Job.expand(begun, groups, new PlanRanges(plan), decodeStep(), new CommitStep(plan, true))
            .setCoder(ListCoder.of(each))
            // A commit can be repeated only while its temporary files are there.
            .apply("Committed", new DistributeWork<>());
    JobStep<List<KV<String, Report>>, KV<String, Report>> cleanUp =
        (reports, out) -> {
          folder.cleanUp();
          reports.forEach(out);
        };
    return StepFn.apply(committed, "CleanUp", cleanUp).setCoder(each);
  }

  /** Only parts in the folder can be found again by a later job. */
  private DecodeRanges decodeStep() {

    return new DecodeRanges(
        plan, plan.tableSink() == null ? new Journal(plan.folder(), begin.resumed()) : null);
  }

  /** Removes every temporary file that a resumed job cannot use, and says what it kept. */
  private String salvage(String name) throws IOException {
    OutputFolder folder = plan.folder();
    long kept = piped || new FolderCommit(folder).isDone() ? 0 : Journal.prune(folder);
    if (kept > 0) {
      return Plurals.of(kept, "finished range")
          + ", hidden in "
          + name
          + "; add --resume to go on from there";
    }
    folder.cleanUp();
    plan.sink().abort();
    return "";
  }

  /** Whether a resumed job would fail in the same way, or mix two versions of an input. */
  private static boolean wouldRecur(Throwable failure) {
    return ChangedInputException.behind(failure).isPresent()
        || JobMonitor.causes(failure)
            .anyMatch(
                cause ->
                    cause instanceof BadRecordException || cause instanceof DescriptorException);
  }

  /** Takes up the job that left the folder unfinished, and gives its split size. */
  private static long resume(
      OutputFolder folder, JobState state, List<TransferPlan.Route> routes, JobMonitor monitor)
      throws IOException {
    long splitBytes = Journal.check(folder, state);
    boolean old = Journal.isOfFirstRelease(folder);
    if (old && routes.stream().anyMatch(route -> route.descriptor().differsUnderOldRules())) {
      Journal.forgetRanges(folder);
    }
    long finished = Journal.finishedRanges(folder);
    monitor.note(Plurals.format("Resuming; ranges already finished: %,d", finished));
    if (old && finished > 0) {
      monitor.warn(OLD_RANGES);
    }
    return splitBytes;
  }

  /** The names of the files that the job is sure to write. It may write more parts. */
  private static Set<String> plannedFiles(
      List<TransferPlan.Route> routes, PartFormat format, TransferSettings settings) {
    Set<String> names = new LinkedHashSet<>(List.of(OutputFolder.REPORT));
    for (TransferPlan.Route route : routes) {
      for (String name : List.of(OutputFolder.REPORT, OutputFolder.PAGE, OutputFolder.REJECTS)) {
        names.add(route.subfolder() + name);
      }
      for (Table table : settings.target.isEmpty() ? route.tables() : List.<Table>of()) {
        names.addAll(FolderSink.partNames(table.name(), 1, format));
        names.add(table.name() + OutputFolder.SCHEMA);
      }
      if (settings.lossless) {
        names.add(route.subfolder() + LosslessIndex.NAME);
      }
    }
    return names;
  }

  private static TableSink<?> tableSink(List<TransferPlan.Route> routes, TransferSettings settings)
      throws IOException {
    List<Table> tables = routes.stream().flatMap(route -> route.tables().stream()).toList();
    TransferSettings.refuseIf(
        tables.stream().map(Table::name).distinct().count() < tables.size(),
        "two tables would have one name: " + tables.stream().map(Table::name).toList(),
        "name no table, so that each takes its data set's name, and keep those names apart");
    Providers<SinkProvider> all = Providers.of(SinkProvider.class);
    String known =
        all.names().isEmpty() ? "" : "; those loaded are " + String.join(", ", all.names());
    return all.named(settings.scheme())
        .orElseThrow(
            () ->
                new RefusedException(
                    settings.scheme().isEmpty()
                        ? "the target has no scheme"
                        : "no plug-in has a sink for '" + settings.scheme() + ":'",
                    "start the target with a sink's name and a colon, and load its plug-in"
                        + known))
        .create(settings.target, tables);
  }

  /**
   * A folder for the report of a job into a table that was given none. It goes with the monitor.
   */
  private static String temporaryFolder(JobMonitor monitor) throws IOException {
    String name = Files.createTempDirectory("unreel-").toString();
    try (FolderClaim claim = FolderClaim.of(name)) {
      Closeable removal = claim.fresh(false)::discard;
      monitor.hold(removal);
    }
    return name;
  }

  /**
   * Takes the folder for a job. As a step of a pipeline it cannot hold the lock until the commit,
   * which may run elsewhere. So a later job can take the folder over, and this one's commit then
   * fails.
   *
   * @param state the content of {@code job.json}
   */
  private record Begin(OutputFolder folder, String state, boolean resumed, Set<String> planned)
      implements JobStep<byte[], byte[]> {

    @Override
    public void run(byte[] impulse, Consumer<byte[]> out) throws IOException {
      try (FolderClaim claim = FolderClaim.of(folder.place().toString())) {
        // A runner may start the whole job again after its commit has begun.
        if (!new FolderCommit(folder).isPlanned()) {
          claim.check(folder, planned, ProtectedInputs.of(List.of()));
        }
        folder.begin(state, planned);
      }
      out.accept(impulse);
    }
  }
}
