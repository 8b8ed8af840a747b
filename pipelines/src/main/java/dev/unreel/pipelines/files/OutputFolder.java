package dev.unreel.pipelines.files;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * A job's output folder, on any of Beam's file systems. A {@link FolderClaim} gives it to one job,
 * whose workers write into its {@link Staging}; a {@link FolderCommit} then moves their files out,
 * {@code report.json} last, whose presence marks the output complete. A file is known by its name
 * from this folder, with a slash after each subfolder.
 *
 * @param job the id of this job's commit; a resumed job has a new one
 * @param overwrite whether the job may replace earlier output
 */
public record OutputFolder(ResourceId place, Staging staging, String job, boolean overwrite)
    implements Serializable {
  public static final String REPORT = "report.json";
  public static final String PAGE = "report.html";
  public static final String REJECTS = "rejects.jsonl";
  public static final String SCHEMA = "schema.avsc";
  public static final String ARRIVALS = "arrivals.json";

  /** The temporary file with the state that a resume needs. Without it a job cannot commit. */
  public static final String JOB = "job.json";

  /** What temporary folders are named for. Every watch has one job id, so that it can restart. */
  static final String BATCH = "read";

  static final String WATCH = "watch";

  /**
   * Stores a job's state unless it is there already, and removes the temporary files of all others.
   *
   * @param planned the files that the job is sure to write
   */
  public void begin(String state, Collection<String> planned) throws IOException {
    // Of two jobs that start at once with no lock, at least one then sees the other.
    if (!Folders.exists(staging.file(JOB))) {
      staging.keep(JOB, state);
    }
    EarlierOutput.adoptFirstRelease(this, planned);
    for (Staging left : Staging.leftIn(place, BATCH)) {
      if (!left.isSameAs(staging)) {
        left.remove();
      }
    }
  }

  /** Removes the temporary files, and the folder too if this job made it and left it empty. */
  public void cleanUp() throws IOException {
    staging.remove();
    new FolderCommit(this).forget();
  }

  /** A subfolder that is an output of its own, and has the same temporary files. */
  public OutputFolder child(String name) {
    return new OutputFolder(Folders.subfolder(place, name), staging, job, overwrite);
  }

  /** The names of its subfolders. */
  public List<String> children() throws IOException {
    return Folders.subfolders(place, "");
  }

  public boolean isComplete() throws IOException {
    return Folders.exists(file(REPORT));
  }

  /** Ends the pages of a job that its runner may start again, so that it knows its own output. */
  public String signature() {
    return "<!-- job " + job + " -->";
  }

  /** Removes a watch's window whose commit never finished. */
  public void discard() throws IOException {
    Set<String> subfolders = new HashSet<>(List.of(""));
    children().forEach(kind -> subfolders.add(kind + "/"));
    remove(filesIn(subfolders).stream().filter(EarlierOutput::isOutputName).toList());
    remove(List.of(CommitPlan.NAME));
    Folders.removeIfEmpty(place);
  }

  public ResourceId file(String name) {
    String subfolder = subfolderOf(name);
    return Folders.file(subfolder(subfolder), name.substring(subfolder.length()));
  }

  /** The start of a file's name up to its last slash, which is empty in this folder itself. */
  static String subfolderOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  /** The subfolders that lead to these files, each before those inside it. */
  static List<String> subfoldersOf(Collection<String> names) {
    Set<String> all = new TreeSet<>(List.of(""));
    for (String name : names) {
      for (int at = name.indexOf('/'); at >= 0; at = name.indexOf('/', at + 1)) {
        all.add(name.substring(0, at + 1));
      }
    }
    return List.copyOf(all);
  }

  ResourceId subfolder(String name) {
    int slash = name.indexOf('/');
    return slash < 0 ? place : child(name.substring(0, slash)).subfolder(name.substring(slash + 1));
  }

  /** The names of all that is in these subfolders. */
  Set<String> filesIn(Collection<String> subfolders) throws IOException {
    Set<String> names = new TreeSet<>();
    for (String subfolder : subfolders) {
      Folders.list(subfolder(subfolder)).forEach(file -> names.add(subfolder + file.getFilename()));
    }
    return names;
  }

  void remove(Collection<String> names) throws IOException {
    Folders.delete(names.stream().map(this::file).toList());
    List<String> subfolders = subfoldersOf(names);
    for (int i = subfolders.size() - 1; i > 0; i--) {
      Folders.removeIfEmpty(subfolder(subfolders.get(i)));
    }
  }
}
