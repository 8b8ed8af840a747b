package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.report.Report;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * The workers' side of a batch: each input goes to the steps of its entry.
 *
 * @param byFirstInput the entries, by the position of the first of their inputs
 */
record Entries(OutputFolder root, NavigableMap<Integer, Steps> byFirstInput)
    implements RangeWork, JobStep<List<Outcome>, Void> {
  /** An entry without a name is the only one, and fills the root itself. */
  record Steps(String name, RangeWork work, Commit commit, List<String> passedOver)
      implements Serializable {}

  @Override
  public void plan(InputGroup lot, Consumer<Piece> out) throws IOException {
    stepsOf(lot.first()).work().plan(lot, out);
  }

  @Override
  public Outcome.Decoded decode(Piece.Ranges piece) throws IOException {
    return stepsOf(piece.input()).work().decode(piece);
  }

  @Override
  public String name() {
    return "Commit";
  }

  /** Commits all entries at once, unless an input has changed since the job found it. */
  @Override
  public void run(List<Outcome> all, Consumer<Void> none) throws IOException {
    Map<String, List<Outcome>> byEntry =
        all.stream().collect(Collectors.groupingBy(outcome -> stepsOf(outcome.input()).name()));
    Map<String, ResourceId> files = new LinkedHashMap<>();
    Map<String, Report> reports = new LinkedHashMap<>();
    List<String> passedOver = new ArrayList<>();
    for (Steps entry : byFirstInput.values()) {
      Outcomes own = new Outcomes(byEntry.getOrDefault(entry.name(), List.of()));
      Commit.Staged staged = entry.commit().stage(own, entry.passedOver());
      staged.files().forEach((name, file) -> files.put(place(entry.name()) + name, file));
      reports.put(entry.name(), staged.report());
      passedOver.addAll(entry.passedOver());
    }
    if (!files.containsKey(OutputFolder.REPORT)) {
      Report sum = Report.ofSubfolders(reports).withPassedOver(passedOver);
      files.put(OutputFolder.REPORT, root.staging().stage(sum.toJson()));
    }
    for (Input input : new Outcomes(all).inputs()) {
      input.requireUnchanged();
    }
    new FolderCommit(root).run(files);
  }

  /** What stands before the names of an entry's files. */
  static String place(String entry) {
    return entry.isEmpty() ? "" : entry + "/";
  }

  private Steps stepsOf(int input) {
    return Objects.requireNonNull(byFirstInput.floorEntry(input)).getValue();
  }
}
