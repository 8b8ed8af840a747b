package dev.unreel.pipelines.transfer;

import dev.unreel.connector.DistributeWork;
import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.WatchFiles;
import dev.unreel.connector.input.watch.Arrival;
import dev.unreel.connector.input.watch.WatchState;
import dev.unreel.pipelines.files.FolderClaim;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.job.StepFn;
import dev.unreel.pipelines.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.StreamingOptions;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.GroupByKey;
import org.apache.beam.sdk.transforms.Impulse;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionList;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;
import org.joda.time.Duration;

/** Runs a read job's steps on files as they arrive, and commits a subfolder for each window. */
public final class WatchJob {
  private static final TupleTag<InputGroup> INPUTS = new TupleTag<>("inputs");
  private static final TupleTag<Outcome> NOTED = new TupleTag<>("noted");

  private final ReadJob job;
  private final WindowFolders windows;
  private final WatchFiles watch;
  private final Duration window;

  /** The job's folder is from {@link FolderClaim#forWatch}. */
  public WatchJob(ReadJob job, WatchFiles watch, Duration window) {
    this.job = job;
    this.windows = new WindowFolders(job.folder());
    this.watch = watch;
    this.window = window;
  }

  /** Runs until the watch ends, and hands out the name and report of each window it finishes. */
  public void run(long splitBytes, PipelineOptions options, BiConsumer<String, Report> finished)
      throws IOException {
    Set<String> told = new HashSet<>();
    tell(told, (name, report) -> {});
    options.as(StreamingOptions.class).setStreaming(true);
    Pipeline pipeline = pipeline(splitBytes, options);
    CompletableFuture<Void> ended = new CompletableFuture<>();
    // Some runners return from run() only when the job has ended.
    CompletableFuture<Void> telling =
        CompletableFuture.runAsync(() -> follow(ended, told, finished));
    try {
      Job.await(pipeline.run());
    } finally {
      ended.complete(null);
      telling.join();
    }
    job.folder().cleanUp();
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
        finished.accept(name, ReadJob.report(folder));
      }
    }
  }

  private Pipeline pipeline(long splitBytes, PipelineOptions options) {
    Pipeline pipeline = Pipeline.create(options);
    PCollectionTuple arrivals =
        pipeline
            .apply("Start", Impulse.create())
            .apply("TakeOver", ParDo.of(new TakeOverFn(windows)))
            .setCoder(SerializableCoder.of(WatchState.class))
            .apply("Watch", watch)
            .apply("Sort", ParDo.of(new SortFn()).withOutputTags(INPUTS, TupleTagList.of(NOTED)));
    PCollection<Outcome> noted = arrivals.get(NOTED).setCoder(SerializableCoder.of(Outcome.class));
    RangeWork work = job.work(splitBytes);
    JobStep<InputGroup, Piece> plan = new FailureIsolatingWork.Plan(new PlanStep(work, false));
    JobStep<Piece, Outcome> decode = new FailureIsolatingWork.Decode(new DecodeStep(work, null));
    PCollection<Outcome> read =
        arrivals
            .get(INPUTS)
            .setCoder(SerializableCoder.of(InputGroup.class))
            .apply(plan.name(), ParDo.of(new StepFn<>(plan)))
            .setCoder(SerializableCoder.of(Piece.class))
            .apply("Spread", new DistributeWork<>())
            .apply(decode.name(), ParDo.of(new StepFn<>(decode)))
            .setCoder(SerializableCoder.of(Outcome.class));
    PCollectionList.of(noted)
        .and(read)
        .apply("Outcomes", Flatten.pCollections())
        .apply("Window", Window.into(FixedWindows.of(window)))
        .apply("OneKey", WithKeys.of((Void) null))
        .apply("Gather", GroupByKey.create())
        .apply("Commit", ParDo.of(new CommitWindowFn(windows, job.commit())));
    return pipeline;
  }

  /** Runs at a fresh start only: a job that starts from a checkpoint has no impulse. */
  private static final class TakeOverFn extends DoFn<byte[], WatchState> {
    private static final long serialVersionUID = 1L;

    private final WindowFolders windows;

    TakeOverFn(WindowFolders windows) {
      this.windows = windows;
    }

    @ProcessElement
    public void process(OutputReceiver<WatchState> out) throws IOException {
      out.output(WatchState.after(windows.takeOver()));
    }
  }

  private static final class SortFn extends DoFn<Arrival, InputGroup> {
    private static final long serialVersionUID = 1L;

    @ProcessElement
    public void process(@Element Arrival arrival, MultiOutputReceiver out) throws IOException {
      int number = arrival.number();
      out.get(NOTED).output(new Outcome.Arrived(number, arrival.file()));
      String objection = arrival.objection();
      if (objection != null) {
        out.get(NOTED).output(new Outcome.Unread(number, arrival.file().name(), objection));
      } else {
        out.get(INPUTS).output(new InputGroup(number, List.of(FileSystemInput.of(arrival.file()))));
      }
    }
  }
}
