package dev.unreel.pipelines.transfer;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.schemas.error.RefusedException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * Notes each finished range beside its temporary files, so that a later job can take it up.
 *
 * @param resumed whether an earlier job may have finished ranges
 */
record Journal(OutputFolder folder, boolean resumed) implements Serializable {
  private static final String RANGE = "range-";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  static String toJson(JobState job) throws IOException {
    return JSON.writeValueAsString(job);
  }

  /**
   * The split size of the job to be resumed.
   *
   * @throws RefusedException if that was not this job
   */
  static long check(OutputFolder folder, JobState job) throws IOException {
    JobState earlier;
    try (InputStream in = Folders.open(folder.staging().file(OutputFolder.JOB))) {
      JsonNode state = JSON.readTree(in);
      int version = state.path("formatVersion").asInt();
      if (version != JobState.FORMAT_VERSION || !state.path("outputs").isArray()) {
        throw refusal(
            version > JobState.FORMAT_VERSION
                ? "its state is from a newer release"
                : "its state is damaged");
      }
      // The first release stored neither whether it might overwrite, nor the stamps of its inputs.
      ((ObjectNode) state).putIfAbsent("overwrite", BooleanNode.TRUE);
      state
          .findParents("modified")
          .forEach(file -> ((ObjectNode) file).putIfAbsent("stamp", TextNode.valueOf("")));
      earlier = JSON.treeToValue(state, JobState.class);
    } catch (JacksonException e) {
      throw refusal("its state is damaged");
    }
    String difference = job.differenceFrom(earlier);
    if (difference != null) {
      throw refusal(difference);
    }
    return earlier.splitBytes();
  }

  /** Whether the job to be resumed was begun by the first release. */
  static boolean isOfFirstRelease(OutputFolder folder) throws IOException {
    return !Folders.json(folder.staging().file(OutputFolder.JOB)).has("overwrite");
  }

  static long finishedRanges(OutputFolder folder) throws IOException {
    return folder.staging().names().stream().filter(name -> name.startsWith(RANGE)).count();
  }

  /** Has every range decoded again. */
  static void forgetRanges(OutputFolder folder) throws IOException {
    Staging staging = folder.staging();
    Folders.delete(
        staging.names().stream()
            .filter(name -> name.startsWith(RANGE))
            .map(staging::file)
            .toList());
  }

  /** Removes all but the job's state and its finished ranges, and says how many those are. */
  static long prune(OutputFolder folder) throws IOException {
    Staging staging = folder.staging();
    Set<String> present = Set.copyOf(staging.names());
    if (!present.contains(OutputFolder.JOB)) {
      return 0;
    }
    Set<String> unwanted = new HashSet<>(present);
    unwanted.remove(OutputFolder.JOB);
    long finished = 0;
    for (String name : present) {
      List<String> files = name.startsWith(RANGE) ? filesOf(staging, name) : List.of();
      if (!files.isEmpty() && present.containsAll(files)) {
        files.forEach(unwanted::remove);
        finished++;
      }
    }
    Folders.delete(unwanted.stream().map(staging::file).toList());
    return finished;
  }

  /** A note's name, and those of the files that it tells of; none if it is damaged. */
  private static List<String> filesOf(Staging staging, String note) throws IOException {
    try (InputStream in = Folders.open(staging.file(note))) {
      RangeState state = note(in);
      List<String> names = new ArrayList<>(List.of(note));
      state.parts().values().forEach(part -> names.add(part.name()));
      if (state.rejects() != null) {
        names.add(state.rejects().name());
      }
      return names;
    } catch (JacksonException e) {
      return List.of();
    }
  }

  /** Notes that a task is finished. */
  void add(Task.Ranges task, TaskResult.Decoded result) throws IOException {
    // After a power cut, a file that a note names could otherwise have its length but not its data.
    for (ResourceId file : result.files()) {
      Folders.flush(file);
    }
    folder.staging().keep(name(task), JSON.writeValueAsString(RangeState.of(task, result)));
  }

  /** What an earlier job made of a task; null if its note or files are missing or damaged. */
  TaskResult.@Nullable Decoded find(Task.Ranges task) throws IOException {
    if (!resumed) {
      return null;
    }
    try (InputStream in = Folders.open(folder.staging().file(name(task)))) {
      return note(in).result(task, folder.staging());
    } catch (FileNotFoundException | NoSuchFileException | JacksonException e) {
      return null;
    }
  }

  private static String name(Task.Ranges task) {
    return RANGE + task.input() + "-" + task.first().index() + ".json";
  }

  /**
   * The first release did not say which of an input's warnings mean that data is missing. So its
   * note is good only where there are none.
   */
  private static RangeState note(InputStream in) throws IOException {
    JsonNode note = JSON.readValue(in, ObjectNode.class);
    for (JsonNode input : note.path("inputs")) {
      if (input instanceof ObjectNode account && account.path("warnings").isEmpty()) {
        account.putArray("missing");
      }
    }
    return JSON.treeToValue(note, RangeState.class);
  }

  private static IOException refusal(String reason) {
    return new RefusedException(
        "the job cannot be resumed: " + reason,
        "put that back as it was, or leave out --resume to start afresh");
  }
}
