package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.job.JobStep;
import dev.unreel.pipelines.lossless.SkeletonFiles;
import dev.unreel.pipelines.page.Pages;
import dev.unreel.pipelines.report.Report;
import dev.unreel.pipelines.sink.FolderSink;
import dev.unreel.pipelines.sink.Table;
import dev.unreel.pipelines.sink.TableSink;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.values.KV;

/**
 * Checks that every input adds up, and commits what the runner kept: first to any table sink, and
 * then to the folder, whose report marks the job complete. It gives each data set's report.
 *
 * @param signs whether the pages get the folder's {@linkplain OutputFolder#signature signature}
 */
record CommitStep(TransferPlan plan, boolean signs)
    implements JobStep<List<TaskResult>, List<KV<String, Report>>> {
  @Override
  public String name() {
    return "Commit";
  }

  /** Commits all data sets at once, unless an input has changed since the job found it. */
  @Override
  public void run(List<TaskResult> all, Consumer<List<KV<String, Report>>> out) throws IOException {
    OutputFolder folder = plan.folder();
    // An attempt that comes after the job has ended must leave nothing, in a table least of all.
    new FolderCommit(folder).requireJobState();
    Staged staged = stage(all);
    for (Input input : new TaskResults(all).inputs()) {
      input.requireUnchanged();
    }
    commit(staged, folder);
    out.accept(
        staged.reports.entrySet().stream().map(e -> KV.of(e.getKey(), e.getValue())).toList());
  }

  /** What is ready to be committed. */
  static final class Staged {
    /** The files beside the parts, by their final names. */
    final Map<String, ResourceId> companions = new LinkedHashMap<>();

    private final Map<Table, List<Serializable>> written = new LinkedHashMap<>();
    private final Map<String, Report> reports = new LinkedHashMap<>();
  }

  Staged stage(List<TaskResult> all) throws IOException {
    Map<String, List<TaskResult>> byDataSet =
        all.stream().collect(Collectors.groupingBy(result -> plan.routeOf(result.input()).name()));
    Staged staged = new Staged();
    for (TransferPlan.Route route : plan.routes().values()) {
      stage(route, new TaskResults(byDataSet.getOrDefault(route.name(), List.of())), staged);
    }
    if (!staged.companions.containsKey(OutputFolder.REPORT)) {
      String sum = Report.ofSubfolders(staged.reports).toJson();
      staged.companions.put(OutputFolder.REPORT, plan.folder().staging().stage(sum));
    }
    return staged;
  }

  void commit(Staged staged, OutputFolder folder) throws IOException {
    TableSink<?> files = new FolderSink(folder, plan.format(), staged.companions);
    TableSink<?> tables = plan.tableSink();
    if (tables != null) {
      commit(tables, folder.job(), staged.written);
    }
    commit(files, folder.job(), tables != null ? Map.of() : staged.written);
  }

  @SuppressWarnings("unchecked") // The results are those of this sink's own writers.
  private static void commit(TableSink<?> sink, String id, Map<Table, List<Serializable>> written)
      throws IOException {
    ((TableSink<Serializable>) sink).commit(id, written);
  }

  private void stage(TransferPlan.Route route, TaskResults results, Staged staged)
      throws IOException {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < route.tables().size(); i++) {
      Table table = route.tables().get(i);
      List<Serializable> written = results.written(i);
      staged.written.put(table, written);
      if (plan.tableSink() == null) {
        String kind = table.name().substring(route.subfolder().length());
        parts.addAll(FolderSink.partNames(kind, written.size(), plan.format()));
      }
    }
    Report report = results.report(parts, route.passedOver());
    staged.reports.put(route.name(), report);
    Staging staging = plan.folder().staging();
    Map<String, ResourceId> files = new LinkedHashMap<>();
    if (plan.lossless()) {
      files.putAll(new SkeletonFiles(route.descriptor(), plan.folder()).files(results.skeletons()));
    }
    files.put(OutputFolder.REJECTS, staging.join(results.rejectFiles()));
    String page = Pages.of(report, route.descriptor(), results.firstInput());
    files.put(OutputFolder.PAGE, staging.stage(signs ? page + plan.folder().signature() : page));
    files.put(OutputFolder.REPORT, staging.stage(report.toJson()));
    files.forEach((name, file) -> staged.companions.put(route.subfolder() + name, file));
  }
}
