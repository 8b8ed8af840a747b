package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.windowing.BoundedWindow;
import org.apache.beam.sdk.transforms.windowing.IntervalWindow;
import org.apache.beam.sdk.values.KV;

/**
 * Commits a window. A runner calls it only once a checkpoint holds its input, so after a restart it
 * gets the same input again, and either finishes the same folder or finds it finished.
 */
final class CommitWindowFn extends DoFn<KV<Void, Iterable<TaskResult>>, Void> {
  private static final long serialVersionUID = 1L;

  private final WindowFolders windows;
  private final CommitStep commit;

  CommitWindowFn(WindowFolders windows, CommitStep commit) {
    this.windows = windows;
    this.commit = commit;
  }

  @ProcessElement
  @RequiresStableInput
  public void process(@Element KV<Void, Iterable<TaskResult>> element, BoundedWindow window)
      throws IOException {
    List<TaskResult> results = new ArrayList<>();
    element.getValue().forEach(results::add);
    SortedMap<Integer, ListedFile> files = new TreeMap<>();
    Set<Integer> unread = new TreeSet<>();
    List<ResourceId> temporary = new ArrayList<>();
    for (TaskResult result : results) {
      if (result instanceof TaskResult.Arrived arrived) {
        files.put(arrived.input(), arrived.file());
      } else if (result instanceof TaskResult.Unread) {
        unread.add(result.input());
      } else if (result instanceof TaskResult.Decoded range) {
        temporary.addAll(range.files());
      }
    }
    long start = ((IntervalWindow) window).start().getMillis();
    OutputFolder folder = windows.window(start, files.toString() + unread);
    if (!folder.isComplete()) {
      files.keySet().removeAll(unread);
      CommitStep.Staged staged = commit.stage(results);
      staged.companions.put(
          OutputFolder.ARRIVALS, WindowFolders.stage(folder, List.copyOf(files.values())));
      commit.commit(staged, folder);
    }
    Folders.delete(temporary);
    new FolderCommit(folder).forget();
  }
}
