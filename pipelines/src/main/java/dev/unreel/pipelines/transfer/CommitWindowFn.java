package dev.unreel.pipelines.transfer;

import dev.unreel.connector.input.watch.ListedFile;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
final class CommitWindowFn extends DoFn<KV<Void, Iterable<Outcome>>, Void> {
  private static final long serialVersionUID = 1L;

  private final WindowFolders windows;
  private final Commit commit;

  CommitWindowFn(WindowFolders windows, Commit commit) {
    this.windows = windows;
    this.commit = commit;
  }

  @ProcessElement
  @RequiresStableInput
  public void process(@Element KV<Void, Iterable<Outcome>> element, BoundedWindow window)
      throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    element.getValue().forEach(outcomes::add);
    SortedMap<Integer, ListedFile> files = new TreeMap<>();
    Set<Integer> unread = new TreeSet<>();
    List<ResourceId> temporary = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Arrived arrived) {
        files.put(arrived.input(), arrived.file());
      } else if (outcome instanceof Outcome.Unread) {
        unread.add(outcome.input());
      } else if (outcome instanceof Outcome.Decoded range) {
        temporary.addAll(range.files());
      }
    }
    long start = ((IntervalWindow) window).start().getMillis();
    OutputFolder folder = windows.window(start, files.toString() + unread);
    if (!folder.isComplete()) {
      files.keySet().removeAll(unread);
      Map<String, ResourceId> staged = commit.stage(new Outcomes(outcomes), List.of()).files();
      staged.put(OutputFolder.ARRIVALS, WindowFolders.stage(folder, List.copyOf(files.values())));
      new FolderCommit(folder).run(staged);
    }
    Folders.delete(temporary);
    new FolderCommit(folder).forget();
  }
}
