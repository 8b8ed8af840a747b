package dev.unreel.pipelines.transfer;

import dev.unreel.connector.scan.Checkpoint;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.transforms.account.Totals;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code range-INPUT-INDEX.json}: what came of one finished task. Later releases
 * must read it, so its names are fixed; see docs/stored-formats.md.
 *
 * @param extent where the task lies, so that one cut otherwise is not taken for it
 * @param parts by the position of their output
 * @param inputs the accounts of its whole inputs, as {@code report.json} has them
 */
record RangeState(
    Extent extent,
    Map<Integer, Staged> parts,
    @Nullable Staged rejects,
    Totals.Counts counts,
    List<InputReport> inputs) {

  /**
   * Where a task lies. Either it is so many whole {@code inputs}, or that number is 0 and it is so
   * many {@code records} that follow record {@code after} of a {@code tapeFile}. Those last two are
   * 0 at the start of an input.
   */
  record Extent(int inputs, int tapeFile, long after, long records, long bytes) {
    static Extent of(Task.Ranges task) {
      Range range = task.first();
      Checkpoint start = range.start();
      return range.isWhole()
          ? new Extent(task.ranges().size(), 0, 0, 0, task.bytes())
          : new Extent(
              0,
              start == null ? 0 : start.file().number(),
              start == null ? 0 : start.records(),
              range.records(),
              range.bytes());
    }
  }

  /** A temporary file. */
  record Staged(String name, long size) {
    static Staged of(ResourceId file) throws IOException {
      return new Staged(Objects.requireNonNull(file.getFilename()), Folders.size(file));
    }

    /** A commit that was cut short may have moved it, and a power cut may have shortened it. */
    ResourceId find(Staging staging) throws IOException {
      if (!name.matches("[-\\w]+") || !of(staging.file(name)).equals(this)) {
        throw new FileNotFoundException(name);
      }
      return staging.file(name);
    }
  }

  static RangeState of(Task.Ranges task, TaskResult.Decoded decoded) throws IOException {
    Map<Integer, Staged> parts = new TreeMap<>();
    for (Map.Entry<Integer, Serializable> part : decoded.written().entrySet()) {
      parts.put(part.getKey(), Staged.of((ResourceId) part.getValue()));
    }
    return new RangeState(
        Extent.of(task),
        parts,
        decoded.rejects() == null ? null : Staged.of(decoded.rejects()),
        decoded.totals().counts(),
        decoded.wholeInputs());
  }

  /** The result that it records; null if it is not this task's. */
  TaskResult.@Nullable Decoded result(Task.Ranges task, Staging staging) throws IOException {
    if (!Extent.of(task).equals(extent) || inputs.size() != extent.inputs()) {
      return null;
    }
    Map<Integer, Serializable> files = new TreeMap<>();
    for (Map.Entry<Integer, Staged> part : parts.entrySet()) {
      files.put(part.getKey(), part.getValue().find(staging));
    }
    return new TaskResult.Decoded(
        task.input(),
        task.first().index(),
        task.inputs(),
        Totals.of(counts),
        inputs,
        files,
        rejects == null ? null : rejects.find(staging));
  }
}
