package dev.unreel.pipelines.transfer;

import static dev.unreel.pipelines.transfer.TransferSettings.refuseIf;

import dev.unreel.connector.DistributeWork;
import dev.unreel.connector.FileListing;
import dev.unreel.connector.WatchFiles;
import dev.unreel.connector.input.Glob;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.PassedOver;
import dev.unreel.connector.input.watch.Arrival;
import dev.unreel.connector.input.watch.WatchState;
import dev.unreel.pipelines.files.FolderClaim;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.job.StepFn;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.StreamingOptions;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.PCollection;
import org.joda.time.Duration;

/** A transfer of files as they arrive, which commits a subfolder for each window. */
public final class WatchTransfer {
  private static final long LONGEST_POLL_MILLIS = 10_000;

  private final TransferPlan plan;
  private final WindowFolders windows;
  private final List<String> patterns = new ArrayList<>();
  private final TransferSettings settings;

  /** Checks the settings, and claims the folder until the monitor is closed. */
  public WatchTransfer(
      Descriptor descriptor, List<String> inputs, TransferSettings settings, JobMonitor monitor)
      throws IOException {
    settings.checkForWatch();
    OutputFolder folder = monitor.hold(FolderClaim.of(settings.folder)).forWatch();
    for (String input : inputs) {
      patterns.add(pattern(input, folder));
    }
    TransferPlan.Route route =
        TransferPlan.Route.of(new FoundDataSet("", descriptor, List.of(), List.of()), settings);
    long splitBytes = InputFinder.splitBytes(settings.splitBytes, List.of());
    this.plan =
        new TransferPlan(
            folder,
            settings.partFormat(PartFormat.AVRO),
            null,
            false,
            splitBytes,
            new TreeMap<>(Map.of(0, route)));
    this.windows = new WindowFolders(folder);
    this.settings = settings;
  }

  /** Runs until the watch ends, and hands out the name and report of each window it finishes. */
  public void run(PipelineOptions options, BiConsumer<String, Report> finished, JobMonitor monitor)
      throws IOException {
    if (Job.isDirect(options)) {
      // It has no checkpoints, so no restart could use the temporary files.
      plan.folder().staging().disposable();
    }
    monitor.describe(
        () ->
            "finished windows stay in " + settings.folder + ", and the next watch reads the rest");
    monitor.note("Watching " + String.join(", ", patterns));
    Set<String> told = new HashSet<>();
    tell(told, (name, report) -> {});
    options.as(StreamingOptions.class).setStreaming(true);
    Pipeline pipeline = pipeline(options);
    CompletableFuture<Void> ended = new CompletableFuture<>();
    // Some runners return from run() only when the job has ended.
    CompletableFuture<Void> telling =
        CompletableFuture.runAsync(() -> follow(ended, told, finished))
            .whenComplete(
                (unused, failure) -> {
                  if (failure != null) {
                    monitor.warn(
                        "the watch goes on, but tells of no more windows: " + failure.getCause());
                  }
                });
    try {
      Job.await(pipeline.run());
    } finally {
      ended.complete(null);
      telling.join();
    }
    plan.folder().cleanUp();
    warnOfRest(monitor);
  }

  /** Partial copies come and go, so only those that are left at the end are worth a warning. */
  private void warnOfRest(JobMonitor monitor) throws IOException {
    FileListing listing =
        new FileListing(
            other -> {
              boolean told = other.kind() == PassedOver.Kind.UNREACHABLE;
              if (!told && !plan.folder().place().toString().startsWith(other.name() + "/")) {
                monitor.warn(other.message());
              }
            });
    for (Input file : listing.poll(patterns, Set.of())) {
      if (file.size() == 0) {
        monitor.warn(file.name() + " was passed over: it is empty");
      }
    }
  }

  /** Workers have other working directories, so a local pattern is made absolute. */
  private static String pattern(String given, OutputFolder output) throws IOException {
    if (given.contains("://")) {
      return given;
    }
    Path path = Path.of(given).toAbsolutePath().normalize();
    if (Files.isDirectory(path) && !given.equals("-")) {
      return path.toString();
    }
    refuseIf(
        given.equals("-") || Files.exists(path),
        "a watch takes a folder, or a glob, not " + given,
        "put a glob in quotes so that the shell leaves it alone");
    refuseIf(!Glob.isGlob(given), "there is no folder " + given + " to watch", "check the path");
    for (String own : List.of("report.json", "part-00000.avro", "part-00000.csv")) {
      Path written = Path.of(output.child("window").file(own).toString()).normalize();
      refuseIf(
          new Glob(path).matches(written),
          given + " would match the output",
          "choose an output folder outside it");
    }
    return path.toString();
  }

  private void follow(
      CompletableFuture<Void> ended, Set<String> told, BiConsumer<String, Report> finished) {
    for (boolean last = false; !last; ) {
      ended.copy().completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
      last = ended.isDone();
      try {
        tell(told, finished);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void tell(Set<String> told, BiConsumer<String, Report> finished) throws IOException {
    for (String name : windows.names()) {
      OutputFolder folder = windows.root().child(name);
      if (!told.contains(name) && folder.isComplete()) {
        told.add(name);
        finished.accept(name, TaskResults.reportIn(folder));
      }
    }
  }

  private Pipeline pipeline(PipelineOptions options) {
    Duration idle = settings.idleTimeout;
    WatchFiles watch =
        new WatchFiles(
            patterns,
            Duration.millis(
                Math.min(LONGEST_POLL_MILLIS, settings.settlingTime.getMillis() / 4 + 50)),
            settings.settlingTime,
            idle == null ? Watch.Growth.never() : new IdleTimeout(idle));
    Pipeline pipeline = Pipeline.create(options);
    WindowFolders folders = windows;
    // It runs at a fresh start only: a job that starts from a checkpoint has no impulse.
    JobStep<byte[], WatchState> takeOver =
        (impulse, out) -> out.accept(WatchState.after(folders.takeOver()));
    PCollection<Arrival> arrivals =
        StepFn.apply(pipeline.apply("Start", Impulse.create()), "TakeOver", takeOver)
            .setCoder(SerializableCoder.of(WatchState.class))
            .apply("Watch", watch);
    PCollection<Task> tasks =
        StepFn.apply(arrivals, "PlanRanges", WatchSteps.plan(plan))
            .apply("Spread", new DistributeWork<>());
    StepFn.apply(tasks, "DecodeRanges", WatchSteps.decode(new DecodeRanges(plan, null)))
        .apply("Window", Window.into(FixedWindows.of(settings.window)))
        .apply("OneKey", WithKeys.of((Void) null))
        .apply("Gather", GroupByKey.create())
        .apply("Commit", ParDo.of(new CommitWindowFn(windows, new CommitStep(plan, false))));
    return pipeline;
  }
}
