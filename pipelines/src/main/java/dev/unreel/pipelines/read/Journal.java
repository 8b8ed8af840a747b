package dev.unreel.pipelines.read;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.scan.Range;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.OutputFolder;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Notes each finished range beside its temporary files, so that a later job can take it up.
 *
 * @param resumed whether an earlier job may have finished ranges
 */
record Journal(OutputFolder folder, RangeWork work, boolean resumed) implements RangeWork {
  private static final String RANGE = "range-";
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  static void begin(OutputFolder folder, JobState job) throws IOException {
    folder.staging().keep(OutputFolder.JOB, JSON.writeValueAsString(job));
  }

  /**
   * The split size of the job to be resumed.
   *
   * @throws FileAlreadyExistsException if that was not this job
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

  static long finishedRanges(OutputFolder folder) throws IOException {
    return folder.staging().names().stream().filter(name -> name.startsWith(RANGE)).count();
  }

  @Override
  public void plan(int number, Input input, Consumer<Range> ranges, Consumer<Outcome> out)
      throws IOException {
    work.plan(number, input, ranges, out);
  }

  @Override
  public void decode(int number, Range range, Consumer<Outcome> out) throws IOException {
    String name = RANGE + number + "-" + range.index() + ".json";
    List<Outcome> outcomes = new ArrayList<>(resumed ? earlier(name, number, range) : List.of());
    if (outcomes.isEmpty()) {
      work.decode(number, range, outcomes::add);
      folder.staging().keep(name, JSON.writeValueAsString(RangeState.of(range, outcomes)));
    }
    outcomes.forEach(out);
  }

  /** A range whose note or files are missing or damaged is simply not finished. */
  private List<Outcome> earlier(String name, int number, Range range) throws IOException {
    try (InputStream in = Folders.open(folder.staging().file(name))) {
      return JSON.readValue(in, RangeState.class).outcomes(number, range, folder);
    } catch (FileNotFoundException | NoSuchFileException | JacksonException e) {
      return List.of();
    }
  }

  private static IOException refusal(String reason) {
    return new FileAlreadyExistsException(
        null,
        null,
        "the job cannot be resumed: "
            + reason
            + "\n  hint    put that back as it was, or leave out --resume to start afresh");
  }
}
