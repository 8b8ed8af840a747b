package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasKey;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.pipelines.files.FolderClaim;
import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.files.Staging;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A runner repeats the last step of a job if it takes its worker for dead, rightly or not. */
class RepeatedCommitTest {
  private static final Map<String, String> EARLIER =
      Map.of(
          "part-00000.csv", "old",
          "part-00001.csv", "old",
          "part-00002.csv", "old",
          "report.json", report("part-00000.csv", "part-00001.csv", "part-00002.csv"));
  private static final Map<String, String> NEW =
      Map.of(
          "part-00000.csv", "a",
          "part-00001.csv", "b",
          "report.json", report("part-00000.csv", "part-00001.csv"));

  @TempDir Path root;
  private Path out;

  /** A job that has staged its parts. */
  private record Job(OutputFolder folder, Map<String, ResourceId> parts) {
    static Job on(String name, boolean overwrite) throws IOException {
      try (FolderClaim claim = FolderClaim.of(name)) {
        OutputFolder folder = claim.fresh(overwrite);
        folder.begin("{}", NEW.keySet());
        Staging staging = folder.staging();
        return new Job(
            folder,
            Map.of("part-00000.csv", staging.stage("a"), "part-00001.csv", staging.stage("b")));
      }
    }

    void commit() throws IOException {
      Map<String, ResourceId> files = new HashMap<>(parts);
      files.put("report.json", folder.staging().stage(NEW.get("report.json")));
      new FolderCommit(folder).run(files);
    }

    boolean tryCommit() {
      try {
        commit();
        return true;
      } catch (IOException e) {
        return false;
      }
    }
  }

  @BeforeAll
  static void findTheStore() {
    FileSystems.setDefaultPipelineOptions(PipelineOptionsFactory.create());
  }

  @Test
  void aSecondCommitChangesNothing() throws IOException {
    Job job = Job.on(earlierOutput().toString(), true);
    job.commit();
    job.commit();

    assertThat(contents(), is(NEW));
  }

  /** The second attempt runs whole, just before one request of the first. */
  @Test
  void whereverAnAttemptIsOvertakenNoPartIsLost() throws IOException {
    boolean overtaken = true;
    for (int step = 0; overtaken; step++) {
      Job job = Job.on(ObjectStore.Bucket.SOUND.name(earlierOutput()), true);
      AtomicInteger left = new AtomicInteger(step);
      try (Closeable unused =
          ObjectStore.watch(
              (verb, file) -> {
                if (left.getAndDecrement() == 0) {
                  job.commit();
                }
              })) {
        job.tryCommit();
      }
      overtaken = left.get() < 0;

      assertThat("step " + step, contents(), is(NEW));
      assertThat(step, greaterThan(overtaken ? -1 : 10));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whereverAnAttemptDiesTheSameJobOrTheNextFinishes(boolean same) throws IOException {
    boolean died = true;
    for (int step = 0; died; step++) {
      String name = ObjectStore.Bucket.SOUND.name(earlierOutput());
      Job job = Job.on(name, true);
      AtomicInteger left = new AtomicInteger(step);
      try (Closeable unused =
          ObjectStore.watch(
              (verb, file) -> {
                if (left.getAndDecrement() <= 0) {
                  throw new IOException("dead");
                }
              })) {
        died = !job.tryCommit();
      }
      assertThat(
          "step " + step, contents(), anyOf(is(EARLIER), is(NEW), not(hasKey("report.json"))));

      (same ? job : Job.on(name, true)).commit();

      assertThat("step " + step, contents(), is(NEW));
    }
  }

  @Test
  void attemptsThatRunAtOnceOnALocalFolderAllSucceed() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (int round = 0; round < 10; round++) {
        Callable<Boolean> attempt = Job.on(earlierOutput().toString(), true)::tryCommit;
        for (Future<Boolean> done : threads.invokeAll(List.of(attempt, attempt, attempt))) {
          assertThat(done.get(), is(true));
        }
        assertThat(contents(), is(NEW));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void anEarlierPartNeverStandsInForOneThatIsLost() throws IOException {
    Job job = Job.on(earlierOutput().toString(), true);
    Files.delete(Path.of(job.parts().get("part-00001.csv").toString()));

    IOException failure = assertThrows(IOException.class, job::commit);

    assertThat(failure.getMessage(), containsString("part-00001.csv vanished"));
    assertThat(contents(), is(EARLIER));
  }

  @Test
  void aStrayAttemptAfterTheJobHasEndedHarmsNothing() throws IOException {
    Job job = Job.on(earlierOutput().toString(), true);
    job.commit();
    job.folder().cleanUp();

    assertThrows(IOException.class, job::commit);

    assertThat(contents(), is(NEW));
  }

  @Test
  void whereNoLockBarsASecondJobTheFirstFails() throws IOException {
    out = root.resolve("out");
    Job first = Job.on(ObjectStore.Bucket.SOUND.name(out), false);
    Job.on(ObjectStore.Bucket.SOUND.name(out), false).commit();

    IOException failure = assertThrows(IOException.class, first::commit);

    assertThat(failure.getMessage(), containsString("another job has taken over"));
    assertThat(contents(), is(NEW));
  }

  @Test
  void outputThatCameDuringAJobIsNotReplacedWithoutLeave() throws IOException {
    Job job = Job.on(earlierOutput().toString(), false);

    IOException failure = assertThrows(IOException.class, job::commit);

    assertThat(failure.getMessage(), containsString("already holds output"));
    assertThat(contents(), is(EARLIER));
  }

  private static String report(String... parts) {
    return "{\"formatVersion\":1,\"parts\":[\"" + String.join("\",\"", parts) + "\"]}";
  }

  private Path earlierOutput() throws IOException {
    out = Files.createTempDirectory(root, "out");
    for (Map.Entry<String, String> file : EARLIER.entrySet()) {
      Files.writeString(out.resolve(file.getKey()), file.getValue());
    }
    return out;
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.filter(one -> !one.toFile().isHidden()).toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file).strip());
      }
    }
    return contents;
  }
}
