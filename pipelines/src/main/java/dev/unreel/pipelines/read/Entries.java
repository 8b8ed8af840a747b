package dev.unreel.pipelines.read;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.pipelines.report.Report;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.values.KV;

/**
 * The workers' side of a manifest: each input goes to the steps of its entry.
 *
 * @param byFirstInput the entries, by the number of the first of their inputs
 */
record Entries(OutputFolder root, NavigableMap<Integer, Steps> byFirstInput) implements RangeWork {
  record Steps(String name, RangeWork work, CommitFn commit) implements Serializable {}

  @Override
  public void plan(int number, Input input, Consumer<Range> ranges, Consumer<Outcome> out)
      throws IOException {
    stepsOf(number).work().plan(number, input, ranges, out);
  }

  @Override
  public void decode(int number, Range range, Consumer<Outcome> out) throws IOException {
    stepsOf(number).work().decode(number, range, out);
  }

  DoFn<KV<Void, Iterable<Outcome>>, Void> commit() {
    return new CommitAllFn(this);
  }

  private Steps stepsOf(int input) {
    return Objects.requireNonNull(byFirstInput.floorEntry(input)).getValue();
  }

  /** Commits each entry's subfolder, and then the report of them all. */
  private static final class CommitAllFn extends DoFn<KV<Void, Iterable<Outcome>>, Void> {
    private static final long serialVersionUID = 1L;

    private final Entries entries;

    CommitAllFn(Entries entries) {
      this.entries = entries;
    }

    @ProcessElement
    public void process(@Element KV<Void, Iterable<Outcome>> all) throws IOException {
      Map<String, List<Outcome>> byEntry = new HashMap<>();
      for (Outcome outcome : all.getValue()) {
        byEntry
            .computeIfAbsent(entries.stepsOf(outcome.input()).name(), name -> new ArrayList<>())
            .add(outcome);
      }
      OutputFolder root = entries.root();
      root.retractAllBut(byEntry.keySet());
      Map<String, Report> reports = new LinkedHashMap<>();
      for (Steps entry : entries.byFirstInput().values()) {
        entry.commit().commit(byEntry.getOrDefault(entry.name(), List.of()), Map.of());
        reports.put(entry.name(), ReadJob.report(root.child(entry.name())));
      }
      root.commit(Map.of(), root.staging().stage(Report.ofSubfolders(reports).toJson()));
    }
  }
}
