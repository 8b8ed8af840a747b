package dev.unreel.pipelines.files;

import static dev.unreel.pipelines.files.OutputFolder.REPORT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.error.UnreelException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * Puts a job's temporary files in place of any earlier output. A runner may repeat an attempt, or
 * run two at once. So no step deletes a name that the new output has: an earlier file of that name
 * is replaced by a rename, which does no harm however late it comes.
 */
public record FolderCommit(OutputFolder folder) {
  /** Commits these files, given by their final names, among which is {@code report.json}. */
  public void run(Map<String, ResourceId> files) throws IOException {
    for (ResourceId file : files.values()) {
      Folders.flush(file);
    }
    List<String> reports = EarlierOutput.reports(files.keySet());
    List<String> content = new ArrayList<>(files.keySet());
    content.removeAll(new HashSet<>(reports));
    try (Shutdown.Delay unused = Shutdown.delay()) {
      Set<String> earlier = new HashSet<>(plan(files).earlier());
      List<String> earlierReports = EarlierOutput.reports(earlier);
      for (String report : earlierReports) {
        retract(report);
      }
      flushFolders(earlierReports);
      earlier.removeAll(files.keySet());
      folder.remove(earlier);
      move(content, files);
      move(reports.subList(1, reports.size()), files);
      move(List.of(REPORT), files);
    }
  }

  /** Whether this job's commit has ended. That is known until its temporary files are removed. */
  public boolean isDone() throws IOException {
    CommitPlan plan = CommitPlan.in(folder);
    return isOwn(plan)
        && (!plan.earlier().contains(REPORT) || Folders.exists(retracted(REPORT)))
        && folder.isComplete();
  }

  /** Removes this job's plan, unless the folder has no report to name its files. */
  public void forget() throws IOException {
    if (folder.isComplete() && isOwn(CommitPlan.in(folder))) {
      folder.remove(List.of(CommitPlan.NAME));
    }
  }

  /** The plan of this commit, which the first attempt stores after checking the folder. */
  private CommitPlan plan(Map<String, ResourceId> files) throws IOException {
    try {
      if (!isPlanned()) {
        CommitPlan plan = prepare(files);
        if (!isPlanned()) {
          plan.store(folder);
        }
      }
    } catch (IOException e) {
      // Another attempt may have begun to move the files, which would explain the failure.
      if (!isPlanned()) {
        throw e;
      }
    }
    return requireHold();
  }

  private CommitPlan prepare(Map<String, ResourceId> files) throws IOException {
    requireJobState();
    Set<String> staged = new HashSet<>(folder.staging().names());
    for (Map.Entry<String, ResourceId> file : files.entrySet()) {
      if (!staged.contains(file.getValue().getFilename())) {
        throw vanished(file.getKey());
      }
    }
    EarlierOutput earlier = EarlierOutput.in(folder, files.keySet());
    earlier.requireReplaceable(folder.place().toString());
    return new CommitPlan(folder.job(), earlier.names(), List.copyOf(files.keySet()));
  }

  /** An earlier report is moved aside, which shows that any there afterwards is the new one. */
  private void retract(String report) throws IOException {
    if (!Folders.exists(retracted(report))) {
      requireJobState();
      Folders.renameRest(List.of(folder.file(report)), List.of(retracted(report)));
    }
  }

  private ResourceId retracted(String report) {
    byte[] key = (folder.job() + folder.file(report)).getBytes(UTF_8);
    return folder.staging().file("retracted-" + UUID.nameUUIDFromBytes(key));
  }

  /**
   * Moves the files that no other attempt has moved, and sees that all are on the disk under their
   * names.
   */
  private void move(List<String> names, Map<String, ResourceId> files) throws IOException {
    if (names.isEmpty()) {
      return;
    }
    requireHold();
    Folders.renameRest(
        names.stream().map(files::get).toList(), names.stream().map(folder::file).toList());
    Set<String> present = folder.filesIn(OutputFolder.subfoldersOf(names));
    for (String name : names) {
      if (!present.contains(name)) {
        throw vanished(name);
      }
    }
    flushFolders(names);
  }

  private void flushFolders(List<String> names) throws IOException {
    for (String subfolder : OutputFolder.subfoldersOf(names)) {
      Folders.flush(folder.subfolder(subfolder));
    }
  }

  /** Whether this job's commit has begun. */
  public boolean isPlanned() throws IOException {
    return isOwn(CommitPlan.in(folder));
  }

  private boolean isOwn(CommitPlan plan) {
    return plan.job().equals(folder.job());
  }

  /**
   * Stops an attempt whose job has ended, or has lost the folder to a job that no lock kept out.
   */
  private CommitPlan requireHold() throws IOException {
    CommitPlan plan = CommitPlan.in(folder);
    requireJobState();
    if (!isOwn(plan)) {
      throw takenOver();
    }
    return plan;
  }

  /** Fails if the job has ended, or another has taken the folder over. */
  public void requireJobState() throws IOException {
    if (!folder.job().equals(OutputFolder.WATCH)
        && !Folders.exists(folder.staging().file(OutputFolder.JOB))) {
      throw takenOver();
    }
  }

  private IOException takenOver() {
    return new UnreelException(
        "another job has taken over "
            + folder.place()
            + ", or this job's hidden files there are gone",
        "run one job on a folder at a"
            + " time; on a cluster, every worker must see the same folder");
  }

  private static IOException vanished(String name) {
    return new UnreelException(
        name + " vanished before the job could finish",
        "run it again; on a cluster, every worker must see the same output folder");
  }
}
