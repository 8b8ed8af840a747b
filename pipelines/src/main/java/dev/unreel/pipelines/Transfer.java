package dev.unreel.pipelines;

import static dev.unreel.pipelines.transfer.TransferSettings.refuseIf;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.InputFinder;
import dev.unreel.pipelines.files.ProtectedInputs;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.job.JobMonitor;
import dev.unreel.pipelines.report.Report;
import dev.unreel.pipelines.sink.SinkProvider;
import dev.unreel.pipelines.transfer.BatchTransfer;
import dev.unreel.pipelines.transfer.FoundDataSet;
import dev.unreel.pipelines.transfer.StreamTransfer;
import dev.unreel.pipelines.transfer.TransferSettings;
import dev.unreel.pipelines.transfer.WatchTransfer;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.transforms.account.Reject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.joda.time.Duration;

/**
 * Takes data sets to a folder, a table or a stream, as {@code unreel read} does and at its speed.
 * It fails unless every bit of every input is accounted for, and its output appears whole or not at
 * all.
 *
 * <pre>{@code
 * Transfer transfer = Transfer.from(DataSet.of(descriptor, "tapes/*.tap")).to("out/payroll");
 *
 * Report report = transfer.run();                                     // alone
 * PCollection<KV<String, Report>> reports = pipeline.apply(transfer); // or in a pipeline
 * }</pre>
 *
 * <p>In a pipeline it yields each data set's name and report once the output is complete, so later
 * steps can wait on it. Records do not pass through the pipeline; use {@code LegacyIO} for that.
 */
public final class Transfer extends PTransform<PBegin, PCollection<KV<String, Report>>> {
  private static final long serialVersionUID = 1L;

  private final List<DataSet> sets;
  private final TransferSettings settings;

  private Transfer(List<DataSet> sets, TransferSettings settings) {
    this.sets = sets;
    this.settings = settings;
  }

  /** A transfer of these data sets. If there are several, each needs a name of its own. */
  public static Transfer from(DataSet... sets) {
    return from(List.of(sets));
  }

  /** The same, from a list. */
  public static Transfer from(List<DataSet> sets) {
    return new Transfer(List.copyOf(sets), new TransferSettings());
  }

  /** Sets the folder, on any of Beam's file systems, for the parts, the rejects and the reports. */
  public Transfer to(String folder) {
    require(!folder.isEmpty(), "the folder's name is empty");
    return with(copy -> copy.folder = folder);
  }

  /**
   * Sends the records to the {@link SinkProvider sink} that the target's scheme names. The folder
   * then takes only the rejects and the reports. A job that is run alone on the direct runner may
   * have no folder, and its rejects are then counted but not kept.
   */
  @Experimental
  public Transfer into(String target) {
    require(!target.isEmpty(), "the target is empty");
    return with(copy -> copy.target = target);
  }

  /** Names the target's table, which otherwise has the name of the data set or of its records. */
  @Experimental
  public Transfer withTable(String name) {
    return with(copy -> copy.table = name);
  }

  /**
   * Sets the format: {@code avro}, which a folder has by default; {@code jsonl}, which a stream has
   * by default; {@code csv}; or one that a plug-in adds, such as {@code parquet}.
   */
  public Transfer withFormat(String name) {
    return with(copy -> copy.format = name);
  }

  /**
   * Sets how Avro is compressed: {@code snappy} by default, {@code null}, {@code deflate} or {@code
   * zstd}.
   */
  public Transfer withCodec(String name) {
    return with(copy -> copy.codec = name);
  }

  /** Also keeps all that {@link Restore} needs to give back the inputs bit for bit. */
  public Transfer withLossless() {
    return with(copy -> copy.lossless = true);
  }

  /** Lets it replace the output of an earlier job in the folder. It never replaces other files. */
  public Transfer withOverwrite() {
    return with(copy -> copy.overwrite = true);
  }

  /** Goes on with a job that was cut short in the folder, and decodes only unfinished ranges. */
  public Transfer withResume() {
    return with(copy -> copy.resume = true);
  }

  /** Reads on even if the inputs are empty, or most of their first records are rejected. */
  public Transfer withKeepGoing() {
    return with(copy -> copy.keepGoing = true);
  }

  /** Sets how much input a worker takes at a time. The default, 0, chooses from 4 to 64 MiB. */
  public Transfer withSplitBytes(long bytes) {
    require(bytes >= 0, "the split size is negative");
    return with(copy -> copy.splitBytes = bytes);
  }

  /** For {@link #stream}: stops after so many records. */
  public Transfer withLimit(long records) {
    require(records >= 0, "the limit is negative");
    return with(copy -> copy.limit = records);
  }

  /** For {@link #watch}: gives the arrivals of each such span a subfolder. By default a minute. */
  public Transfer withWindow(Duration span) {
    require(span.getMillis() > 0, "a window must be longer than zero");
    return with(copy -> copy.window = span);
  }

  /** For {@link #watch}: how long a file must stay the same to be read. By default 10 seconds. */
  public Transfer withSettlingTime(Duration time) {
    require(time.getMillis() >= 0, "the settling time is negative");
    return with(copy -> copy.settlingTime = time);
  }

  /** For {@link #watch}: ends it when nothing has arrived for this long. */
  public Transfer withIdleTimeout(Duration time) {
    require(time.getMillis() > 0, "the idle timeout must be longer than zero");
    return with(copy -> copy.idleTimeout = time);
  }

  /** Runs it to its end on the direct runner. */
  public Report run() throws IOException {
    return run(PipelineOptionsFactory.create());
  }

  /**
   * Runs it to its end, as a pipeline of its own.
   *
   * @return the folder's report, which for named data sets is the sum of theirs
   * @throws RefusedException if its settings do not go together, or it may not fill the folder
   */
  public Report run(PipelineOptions options) throws IOException {
    return JobMonitor.run(monitor -> run(options, monitor));
  }

  @Experimental
  public Report run(PipelineOptions options, JobMonitor monitor) throws IOException {
    FileSystems.setDefaultPipelineOptions(options);
    return prepare(Job.isDirect(options), monitor).run(settings.folder, options, monitor);
  }

  /**
   * Finds the inputs and checks the settings, the folder and the first records. The folder is taken
   * only when the pipeline runs.
   *
   * @throws IllegalArgumentException if {@link #run} would have refused it
   * @throws UncheckedIOException if an input is missing, or does not suit its descriptor
   */
  @Override
  public PCollection<KV<String, Report>> expand(PBegin start) {
    try (JobMonitor monitor = JobMonitor.logging()) {
      return prepare(false, monitor).expand(start);
    } catch (RefusedException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Writes one data set to a stream as text, in order and with no pipeline, and closes it. */
  public Report stream(OutputStream out, Consumer<Reject> rejects) throws IOException {
    try (out) {
      return JobMonitor.run(monitor -> stream(out, rejects, monitor));
    }
  }

  @Experimental
  public Report stream(OutputStream out, Consumer<Reject> rejects, JobMonitor monitor)
      throws IOException {
    return StreamTransfer.run(find(only("a stream"), monitor), settings, out, rejects, monitor);
  }

  /**
   * Transfers the files of one data set as they arrive, until any idle timeout. Its inputs are
   * folders or globs.
   *
   * @param finished takes the name and the report of each window's subfolder, once it is complete
   */
  public void watch(PipelineOptions options, BiConsumer<String, Report> finished)
      throws IOException {
    JobMonitor.run(
        monitor -> {
          watch(options, finished, monitor);
          return true;
        });
  }

  @Experimental
  public void watch(
      PipelineOptions options, BiConsumer<String, Report> finished, JobMonitor monitor)
      throws IOException {
    FileSystems.setDefaultPipelineOptions(options);
    DataSet set = only("a watch");
    new WatchTransfer(set.outputDescriptor(), set.inputs(), settings, monitor)
        .run(options, finished, monitor);
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    String inputs =
        sets.stream().flatMap(set -> set.inputs().stream()).collect(Collectors.joining(", "));
    String descriptors =
        sets.stream().map(set -> set.descriptor().name()).collect(Collectors.joining(", "));
    builder
        .add(DisplayData.item("inputs", inputs))
        .add(DisplayData.item("descriptors", descriptors))
        .addIfNotDefault(DisplayData.item("folder", settings.folder), "")
        .addIfNotDefault(DisplayData.item("sink", settings.scheme()), "")
        .addIfNotDefault(DisplayData.item("table", settings.table), "")
        .addIfNotDefault(DisplayData.item("format", settings.format), "")
        .addIfNotDefault(DisplayData.item("codec", settings.codec), "")
        .addIfNotDefault(DisplayData.item("lossless", settings.lossless), false)
        .addIfNotDefault(DisplayData.item("overwrite", settings.overwrite), false)
        .addIfNotDefault(DisplayData.item("resume", settings.resume), false)
        .addIfNotDefault(DisplayData.item("keepGoing", settings.keepGoing), false)
        .addIfNotDefault(DisplayData.item("splitBytes", settings.splitBytes), 0L);
  }

  private BatchTransfer prepare(boolean mayLackFolder, JobMonitor monitor) throws IOException {
    settings.checkForBatch();
    refuseIf(
        settings.folder.isEmpty() && !mayLackFolder,
        "on a cluster or within a pipeline, a transfer into a table needs a folder too",
        "name one that every worker can reach, for the rejects and the report");
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    sets.forEach(set -> names.add(set.name()));
    refuseIf(sets.isEmpty(), "the transfer has no data set", "give it one");
    refuseIf(
        sets.size() > 1 && (names.size() < sets.size() || names.contains("")),
        "the data sets of a transfer cannot be told apart",
        "give each a name of its own");
    if (settings.lossless) {
      only("a lossless folder");
    }
    List<FoundDataSet> found = new ArrayList<>();
    for (DataSet set : sets) {
      found.add(find(set, monitor));
    }
    ProtectedInputs originals =
        ProtectedInputs.of(found.stream().flatMap(set -> set.files().stream()).toList());
    sets.forEach(set -> originals.and(set.descriptor()).and(set.manifest()));
    return BatchTransfer.prepare(found, originals, settings, monitor);
  }

  /** Each data set has a finder of its own, since two may read one tape in different ways. */
  private static FoundDataSet find(DataSet set, JobMonitor monitor) throws IOException {
    InputFinder finder = monitor.finder();
    List<Input> files = set.find(finder);
    return new FoundDataSet(set.name(), set.outputDescriptor(), files, finder.passedOver());
  }

  private DataSet only(String output) throws RefusedException {
    refuseIf(sets.size() != 1, output + " takes one data set", "give each a transfer of its own");
    return sets.get(0);
  }

  private Transfer with(Consumer<TransferSettings> change) {
    TransferSettings copy = settings.copy();
    change.accept(copy);
    return new Transfer(sets, copy);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
