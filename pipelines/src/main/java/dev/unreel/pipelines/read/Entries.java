package dev.unreel.pipelines.read;

import dev.unreel.pipelines.job.Step;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.pipelines.report.Report;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The workers' side of a batch: each input goes to the steps of its entry.
 *
 * @param byFirstInput the entries, by the position of the first of their inputs
 */
record Entries(OutputFolder root, NavigableMap<Integer, Steps> byFirstInput)
    implements RangeWork, Step<List<Outcome>, Void> {
  /** An entry without a name is the only one, and fills the root itself. */
  record Steps(String name, RangeWork work, Commit commit) implements Serializable {}

  @Override
  public void plan(Lot lot, Consumer<Piece> out) throws IOException {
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

  /** Commits each entry's subfolder, and then the report of them all. */
  @Override
  public void run(List<Outcome> outcomes, Consumer<Void> none) throws IOException {
    if (stepsOf(0).name().isEmpty()) {
      stepsOf(0).commit().run(outcomes, Map.of());
      return;
    }
    Map<String, List<Outcome>> byEntry =
        outcomes.stream()
            .collect(Collectors.groupingBy(outcome -> stepsOf(outcome.input()).name()));
    root.retractAllBut(byEntry.keySet());
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Steps entry : byFirstInput.values()) {
      List<Outcome> own = byEntry.getOrDefault(entry.name(), List.of());
      reports.put(entry.name(), entry.commit().run(own, Map.of()));
    }
    root.commit(Map.of(), root.staging().stage(Report.ofSubfolders(reports).toJson()));
  }

  private Steps stepsOf(int input) {
    return Objects.requireNonNull(byFirstInput.floorEntry(input)).getValue();
  }
}
