package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.Counters;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.beam.sdk.metrics.Metrics;
import org.jspecify.annotations.Nullable;

/** Does a task: decodes its ranges into the sink's writers, or keeps its skeletons. */
final class DecodeRanges implements JobStep<Task, TaskResult> {
  static final String PROGRESS = "decoded-bytes";
  private static final long serialVersionUID = 1L;

  private final TransferPlan plan;
  private final @Nullable Journal journal;
  private transient @Nullable Map<String, ReadDriver> drivers;

  /** The journal is null if the job cannot be resumed. */
  DecodeRanges(TransferPlan plan, @Nullable Journal journal) {
    this.plan = plan;
    this.journal = journal;
  }

  @Override
  public void run(Task task, Consumer<TaskResult> out) throws IOException {
    if (task instanceof Task.Ranges ranges) {
      TaskResult.Decoded earlier = journal == null ? null : journal.find(ranges);
      out.accept(earlier != null ? earlier : decode(ranges));
      Metrics.counter(Counters.NAMESPACE, PROGRESS).inc(ranges.bytes());
    } else if (task instanceof Task.Skeletons skeletons) {
      int first = skeletons.group().first();
      SkeletonFiles files = new SkeletonFiles(plan.routeOf(first).descriptor(), plan.folder());
      List<SkeletonFiles.Kept> kept = new ArrayList<>();
      // Archives come last among the inputs, so the positions of the others have no gap.
      for (Input input : skeletons.group().inputs()) {
        if (!input.isArchive()) {
          kept.add(files.keep(first + kept.size(), input));
        }
      }
      out.accept(new TaskResult.Kept(first, kept));
    } else {
      out.accept(((Task.Known) task).result());
    }
  }

  private TaskResult.Decoded decode(Task.Ranges task) throws IOException {
    TransferPlan.Route route = plan.routeOf(task.input());
    ReadDriver driver = driver(route);
    Totals all = new Totals();
    List<InputReport> wholeInputs = new ArrayList<>();
    TaskResult.Decoded result;
    try (RangeWriters writers =
        new RangeWriters(plan.sink(), route.tables(), plan.folder().staging())) {
      for (Range range : task.ranges()) {
        driver.read(range, writers);
        all.add(driver.totals());
        if (range.isWhole()) {
          wholeInputs.add(InputReport.of(range.input().name(), driver.ledger(), driver.totals()));
        }
      }
      result =
          new TaskResult.Decoded(
              task.input(),
              task.first().index(),
              task.inputs(),
              all,
              wholeInputs,
              writers.complete(),
              writers.rejects());
    }
    if (journal != null) {
      journal.add(task, result);
    }
    return result;
  }

  private ReadDriver driver(TransferPlan.Route route) {
    if (drivers == null) {
      drivers = new HashMap<>();
    }

    return drivers.computeIfAbsent(route.name(), unused -> new ReadDriver(route.descriptor()));
  }
}
