package dev.unreel.pipelines.output;

import static dev.unreel.pipelines.output.Folders.delete;
import static dev.unreel.pipelines.output.Folders.list;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * A job's output folder, on any of Beam's file systems. Files are written in a hidden folder inside
 * it and moved out at the end, {@code report.json} last: its presence marks the output complete.
 */
public final class OutputFolder implements Serializable {
  public static final String REPORT = "report.json";
  public static final String PAGE = "report.html";
  public static final String REJECTS = "rejects.jsonl";
  public static final String SCHEMA = "schema.avsc";
  public static final String ARRIVALS = "arrivals.json";

  /** Among the temporary files, what a job needs to be resumed. */
  public static final String JOB = "job.json";

  private static final long serialVersionUID = 1L;
  private static final String BATCH = "read";
  private static final String CLEARED = "cleared-";
  private static final Pattern OURS =
      Pattern.compile(
          "part-\\d+\\.\\w+|report\\.(json|html)|arrivals\\.json|rejects\\.jsonl|schema\\.avsc"
              + "|lossless\\.json|skeleton-\\d+\\.(image|data)\\.gz");

  private final ResourceId folder;
  private final Staging staging;

  private OutputFolder(ResourceId folder, Staging staging) {
    this.folder = folder;
    this.staging = staging;
  }

  private static ResourceId locate(String name) throws IOException {
    ResourceId folder = Folders.locate(name, true);
    requireFolder(folder, name);
    return folder;
  }

  private static void requireFolder(ResourceId folder, String name) throws IOException {
    if (Folders.isTaken(folder)) {
      throw new FileAlreadyExistsException(
          name + " is a file\n  hint    -o names a folder for the output");
    }
  }

  /** The folder of a stream, whose temporary files a restart from a checkpoint must find again. */
  public static OutputFolder forStream(String name) throws IOException {
    ResourceId folder = locate(name);
    return new OutputFolder(folder, Staging.named(folder, "watch"));
  }

  /**
   * Claims a folder for a job that reads {@code originals}, and fills a subfolder for each of
   * {@code kinds}.
   *
   * @throws FileAlreadyExistsException if the job would replace something that it may not
   */
  public static OutputFolder claim(
      String name, List<String> kinds, boolean overwrite, Originals originals) throws IOException {
    ResourceId folder = locate(name);
    OutputFolder output = new OutputFolder(folder, Staging.fresh(folder, BATCH));
    Set<String> subfolders = output.earlierKinds();
    subfolders.addAll(kinds);
    List<ResourceId> earlier = output.earlierOutput(subfolders);
    for (ResourceId file : earlier) {
      originals.spare(file.toString());
    }
    for (String kind : kinds) {
      requireFolder(output.subfolder(kind), name.replaceFirst("/*$", "/") + kind);
    }
    if (!earlier.isEmpty() && !overwrite) {
      throw new FileAlreadyExistsException(
          name + " already holds output\n  hint    choose another folder, or add --overwrite");
    }
    return output;
  }

  /** The folder as a job that never finished left it, if one did. */
  public static Optional<OutputFolder> unfinished(String name) throws IOException {
    ResourceId folder = locate(name);
    for (Staging left : Staging.leftIn(folder, BATCH)) {
      if (Folders.exists(left.file(JOB))) {
        return Optional.of(new OutputFolder(folder, left));
      }
    }
    return Optional.empty();
  }

  /** Removes the temporary files of earlier jobs. */
  public void removeLeftovers() throws IOException {
    for (Staging left : Staging.leftIn(folder, BATCH)) {
      delete(List.of(left.file(JOB)));
      left.remove();
    }
  }

  /** Makes the next commit a first attempt, which replaces whatever an earlier one moved. */
  public void forgetCommits() throws IOException {
    delete(
        staging.names().stream()
            .filter(name -> name.startsWith(CLEARED))
            .map(staging::file)
            .toList());
  }

  /** Removes the report, and the output in the subfolders that it names, except for these. */
  public void retractAllBut(Set<String> kept) throws IOException {
    // A stray attempt, after the job has ended, must not take back its report.
    if (staging.names().isEmpty()) {
      throw vanished("the hidden folder");
    }
    Set<String> earlier = earlierKinds();
    delete(List.of(file(REPORT)));
    for (String name : earlier) {
      if (!kept.contains(name)) {
        child(name).discard();
      }
    }
  }

  /** Where its files are made. */
  public Staging staging() {
    return staging;
  }

  /** A subfolder that is an output of its own, and has the same temporary files. */
  public OutputFolder child(String name) {
    return new OutputFolder(subfolder(name), staging);
  }

  /** The names of its subfolders. */
  public List<String> children() throws IOException {
    return Folders.subfolders(folder, "");
  }

  public boolean isComplete() throws IOException {
    return Folders.exists(file(REPORT));
  }

  /** Removes the output of a commit that never finished. */
  public void discard() throws IOException {
    clear(children());
    Folders.removeIfEmpty(folder);
  }

  /** Removes the report, and then the output in the folder and in these subfolders. */
  private void clear(Collection<String> kinds) throws IOException {
    delete(List.of(file(REPORT)));
    delete(earlierOutput(kinds));
    for (String kind : kinds) {
      Folders.removeIfEmpty(subfolder(kind));
    }
  }

  /** Removes these temporary files, and what a finished commit kept in case of another attempt. */
  public void forget(List<ResourceId> temporary) throws IOException {
    delete(temporary);
    delete(List.of(mark()));
  }

  /** A file of the output. Its name may start with that of a kind's subfolder and a slash. */
  public ResourceId file(String name) {
    int slash = name.indexOf('/');
    ResourceId parent = slash < 0 ? folder : subfolder(name.substring(0, slash));
    return Folders.file(parent, name.substring(slash + 1));
  }

  /**
   * Replaces any earlier output by temporary files, given by their final names, and then by the
   * report. A second attempt finishes what the first began, wherever that stopped.
   */
  public void commit(Map<String, ResourceId> files, ResourceId report) throws IOException {
    try (Shutdown.Delay unused = Shutdown.delay()) {
      clearOnce(files);
      Folders.renameRest(
          List.copyOf(files.values()), files.keySet().stream().map(this::file).toList());
      Set<ResourceId> present = new HashSet<>(earlierOutput(kindsOf(files.keySet())));
      for (String name : files.keySet()) {
        if (!present.contains(file(name))) {
          throw vanished(name);
        }
      }
      Folders.rename(report, file(REPORT));
    }
  }

  /** Whether this job's commit has ended. That is known until its temporary files are removed. */
  public boolean isCommitted() throws IOException {
    return Folders.exists(mark()) && isComplete();
  }

  /**
   * Deletes the earlier output if all that replaces it is ready, and leaves a mark. From then on
   * any part in the folder is this job's, so a later attempt may take it as already moved.
   */
  private void clearOnce(Map<String, ResourceId> files) throws IOException {
    ResourceId mark = mark();
    Set<String> staged = new HashSet<>(staging.names());
    if (staged.contains(mark.getFilename())) {
      return;
    }
    for (Map.Entry<String, ResourceId> file : files.entrySet()) {
      if (!staged.contains(file.getValue().getFilename())) {
        throw vanished(file.getKey());
      }
    }
    Set<String> kinds = earlierKinds();
    kinds.addAll(kindsOf(files.keySet()));
    // A disk that is too full for the mark must not cost the earlier output.
    ResourceId ready = staging.stage("");
    clear(kinds);
    Folders.rename(ready, mark);
  }

  private ResourceId mark() {
    return staging.file(CLEARED + UUID.nameUUIDFromBytes(folder.toString().getBytes(UTF_8)));
  }

  private static IOException vanished(String name) {
    return new IOException(
        name
            + " vanished before the job could finish\n"
            + "  hint    run it again; on a cluster, every worker must see the same output folder");
  }

  /** Removes the temporary files, and the folder too if this job made it and left it empty. */
  public void cleanUp() throws IOException {
    staging.remove();
  }

  private ResourceId subfolder(String kind) {
    return Folders.subfolder(folder, kind);
  }

  /** The subfolders that an earlier job's report names. No other is known to be that job's. */
  private Set<String> earlierKinds() throws IOException {
    if (!isComplete()) {
      return new TreeSet<>();
    }
    List<String> parts = new ArrayList<>();
    try (InputStream in = Folders.open(file(REPORT))) {
      new ObjectMapper().readTree(in).path("parts").forEach(part -> parts.add(part.asText()));
    } catch (JacksonException notOurs) {
      parts.clear();
    }
    return kindsOf(parts);
  }

  private static Set<String> kindsOf(Collection<String> names) {
    return names.stream()
        .filter(name -> name.matches("\\w[-\\w]*/.+"))
        .map(name -> name.substring(0, name.indexOf('/')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<ResourceId> earlierOutput(Collection<String> kinds) throws IOException {
    List<ResourceId> files = new ArrayList<>(list(folder));
    for (String kind : kinds) {
      files.addAll(list(subfolder(kind)));
    }
    return files.stream()
        .filter(file -> OURS.matcher(String.valueOf(file.getFilename())).matches())
        .toList();
  }
}
