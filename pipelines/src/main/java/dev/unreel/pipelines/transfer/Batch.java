package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.ChangedInputException;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.job.Job;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.beam.sdk.options.PipelineOptions;
import org.jspecify.annotations.Nullable;

/**
 * Runs read jobs over inputs that are known at the start, as one pipeline with one report. Ranges
 * travel through it, not records: plan the ranges, decode each into a temporary file, and commit
 * those files.
 */
public final class Batch {
  private final OutputFolder folder;
  private final List<Entry> entries = new ArrayList<>();
  private long splitBytes;
  private boolean resumed;
  private volatile boolean done;
  private volatile @Nullable Job<InputGroup, Piece, Outcome> running;

  /** A job and its inputs. It fills the subfolder of this name, or with none the folder itself. */
  public record Entry(String name, ReadJob job, List<Input> inputs, List<String> passedOver) {}

  public Batch(OutputFolder folder, List<Entry> given, long splitBytes) throws IOException {
    this.folder = folder;
    this.splitBytes = splitBytes;
    for (Entry entry : given) {
      entries.add(
          new Entry(
              entry.name(),
              entry.job(),
              ReelGrouping.group(entry.job().descriptor(), entry.inputs()),
              entry.passedOver()));
    }
  }

  /** The names of the files that the job is sure to write. It may write more parts. */
  public Set<String> plannedFiles() {
    Set<String> names = new LinkedHashSet<>(List.of(OutputFolder.REPORT));
    for (Entry entry : entries) {
      String place = Entries.place(entry.name());
      entry.job().commit().plannedFiles().forEach(name -> names.add(place + name));
    }
    return names;
  }

  /**
   * Takes up the job that left a folder unfinished, with its split size.
   *
   * @return how many ranges it finished, less any that were read by a rule since corrected
   * @throws RefusedException if its inputs, descriptors or formats were others
   */
  public long resume() throws IOException {
    splitBytes = Journal.check(folder, state());
    resumed = true;
    if (Journal.isOfFirstRelease(folder)
        && entries.stream().anyMatch(entry -> entry.job().descriptor().differsUnderOldRules())) {
      Journal.forgetRanges(folder);
    }
    return Journal.finishedRanges(folder);
  }

  /** Whether it takes up ranges that a release with other rules and fewer checks decoded. */
  public boolean resumesFirstRelease() throws IOException {
    return resumed && Journal.isOfFirstRelease(folder) && Journal.finishedRanges(folder) > 0;
  }

  /** Runs to the end. If it fails it leaves no output, but has files to {@link #salvage}. */
  public Report run(PipelineOptions options) throws IOException {

    try {
      if (resumed) {
        folder.takeOver(plannedFiles());
      } else {
        folder.begin(Journal.toJson(state()), plannedFiles());
      }
      Job<InputGroup, Piece, Outcome> job = job();
      running = job;
      job.run(options);
    } catch (IOException | RuntimeException e) {
      if (wouldRecur(e) || ChangedInputException.behind(e).isPresent()) {
        folder.cleanUp();
      }
      throw e;
    }
    done = true;
    folder.cleanUp();
    return ReadJob.report(folder);
  }

  /** Whether the output is in place. */
  public boolean isCommitted() throws IOException {
    return done || new FolderCommit(folder).isDone();
  }

  /**
   * Once the job has failed or been stopped, removes every temporary file that a resume cannot use.
   *
   * @return how many finished ranges it kept
   */
  public long salvage() throws IOException {
    boolean piped =
        entries.stream()
            .flatMap(entry -> entry.inputs().stream())
            .anyMatch(input -> input.size() == Input.UNKNOWN_SIZE && !(input instanceof ReelSet));
    long kept = piped || isCommitted() ? 0 : Journal.prune(folder);
    if (kept == 0) {
      folder.cleanUp();
    }
    return kept;
  }

  /** How many bytes of input have been decoded, for another thread to show. */
  public long progress() {
    Job<?, ?, ?> job = running;
    return job == null ? 0 : job.count(DecodeStep.PROGRESS);
  }

  private static boolean wouldRecur(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause -> cause instanceof BadRecordException || cause instanceof DescriptorException);
  }

  private JobState state() {
    List<JobState.Target> targets = new ArrayList<>();
    for (Entry entry : entries) {
      targets.add(entry.job().target(entry.name(), entry.inputs()));
    }
    return new JobState(JobState.FORMAT_VERSION, splitBytes, folder.overwrite(), targets);
  }

  private Job<InputGroup, Piece, Outcome> job() {
    List<InputGroup> lots = new ArrayList<>();
    NavigableMap<Integer, Entries.Steps> steps = new TreeMap<>();
    int first = 0;
    for (Entry entry : entries) {
      steps.put(
          first,
          new Entries.Steps(
              entry.name(),
              entry.job().work(splitBytes),
              entry.job().commit(),
              entry.passedOver()));
      lots.addAll(InputGroup.of(first, entry.inputs(), splitBytes));
      first += entry.inputs().size();
    }
    Entries all = new Entries(folder, steps);
    RangeWork work = new Journal(folder, all, resumed);
    // Only a job of one entry may be lossless.
    SkeletonFiles keeper = entries.get(0).job().keeper();
    return new Job<>(lots, new PlanStep(work, keeper != null), new DecodeStep(work, keeper), all);
  }
}
