package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** The results for one data set, in input order and without those of unread inputs. */
final class TaskResults {
  private final SortedMap<Integer, String> unread = new TreeMap<>();
  private final SortedMap<Integer, List<Input>> sources = new TreeMap<>();
  private final List<TaskResult.Scanned> scans = new ArrayList<>();
  private final List<TaskResult.Decoded> tasks = new ArrayList<>();
  private final List<SkeletonFiles.Kept> skeletons = new ArrayList<>();

  TaskResults(List<TaskResult> all) {
    for (TaskResult result : all) {
      if (result instanceof TaskResult.Unread input) {
        unread.put(input.input(), input.name() + ": " + input.reason());
      }
    }
    all.stream().filter(result -> !unread.containsKey(result.input())).forEach(this::add);
    tasks.sort(
        Comparator.comparingInt(TaskResult.Decoded::input)
            .thenComparingInt(TaskResult.Decoded::range));
    skeletons.sort(Comparator.comparingInt(SkeletonFiles.Kept::input));
  }

  private void add(TaskResult result) {
    if (result instanceof TaskResult.Scanned scan) {
      scans.add(scan);
      sources.put(scan.input(), List.of(scan.source()));
    } else if (result instanceof TaskResult.Decoded task) {
      tasks.add(task);
      sources.put(task.input(), task.sources());
    } else if (result instanceof TaskResult.Kept kept) {
      skeletons.addAll(kept.skeletons());
    }
  }

  /** What the writers of the table with this position gave. */
  List<Serializable> written(int table) {
    return tasks.stream().map(task -> task.written().get(table)).filter(Objects::nonNull).toList();
  }

  List<ResourceId> rejectFiles() {
    return tasks.stream().map(TaskResult.Decoded::rejects).filter(Objects::nonNull).toList();
  }

  List<SkeletonFiles.Kept> skeletons() {
    return skeletons;
  }

  List<Input> inputs() {
    return sources.values().stream().flatMap(List::stream).toList();
  }

  /** Null if no input was read. */
  @Nullable Input firstInput() {
    return sources.isEmpty() ? null : inputs().get(0);
  }

  /**
   * The report of a folder that has these parts.
   *
   * @throws IOException if an input's bits do not add up
   */
  Report report(List<String> parts, List<String> passedOver) throws IOException {
    SortedMap<Integer, List<InputReport>> inputs = new TreeMap<>();
    Map<Integer, Totals> byInput = new HashMap<>();
    Totals all = new Totals();
    for (TaskResult.Decoded task : tasks) {
      byInput.computeIfAbsent(task.input(), unused -> new Totals()).add(task.totals());
      all.add(task.totals());
      inputs.put(task.input(), task.wholeInputs());
    }
    for (TaskResult.Scanned scan : scans) {
      Totals totals = byInput.getOrDefault(scan.input(), new Totals());
      inputs.put(
          scan.input(), List.of(InputReport.of(scan.source().name(), scan.ledger(), totals)));
    }
    return Report.of(
        inputs.values().stream().flatMap(List::stream).toList(),
        all,
        parts,
        List.copyOf(unread.values()),
        passedOver);
  }

  /** The report that a complete folder holds. */
  static Report reportIn(OutputFolder folder) throws IOException {
    try (InputStream in = Folders.open(folder.file(OutputFolder.REPORT))) {
      return Report.read(in);
    }
  }
}
