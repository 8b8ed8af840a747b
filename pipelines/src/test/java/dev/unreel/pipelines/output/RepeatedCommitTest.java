package dev.unreel.pipelines.output;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A runner repeats the last step of a job if its worker dies, perhaps after the work was done. */
class RepeatedCommitTest {
  private static final Map<String, String> EARLIER =
      Map.of("part-0.csv", "old", "part-1.csv", "old", "part-2.csv", "old", "report.json", "old");
  private static final Map<String, String> NEW =
      Map.of("part-0.csv", "a", "part-1.csv", "b", "report.json", "new");

  @TempDir Path out;
  private final Map<String, ResourceId> parts = new TreeMap<>();
  private OutputFolder folder;

  @BeforeEach
  void stageOverEarlierOutput() throws IOException {
    for (Map.Entry<String, String> file : EARLIER.entrySet()) {
      Files.writeString(out.resolve(file.getKey()), file.getValue());
    }
    folder = OutputFolder.claim(out.toString(), List.of(), true, Originals.of(List.of()));
    parts.put("part-0.csv", folder.staging().stage("a"));
    parts.put("part-1.csv", folder.staging().stage("b"));
  }

  @Test
  void aSecondCommitChangesNothing() throws IOException {
    commit();
    commit();

    assertThat(contents(), is(NEW));
  }

  @Test
  void aSecondCommitFinishesOneThatStoppedBetweenParts() throws IOException {
    commit();
    Files.delete(out.resolve("report.json"));
    Files.move(out.resolve("part-1.csv"), Path.of(parts.get("part-1.csv").toString()));

    commit();

    assertThat(contents(), is(NEW));
  }

  @Test
  void anEarlierPartNeverStandsInForOneThatIsLost() throws IOException {
    Files.delete(Path.of(parts.get("part-1.csv").toString()));

    IOException failure = assertThrows(IOException.class, this::commit);

    assertThat(failure.getMessage(), containsString("part-1.csv vanished"));
    assertThat(contents(), is(EARLIER));
  }

  @Test
  void aStrayAttemptAfterTheJobHasEndedHarmsNothing() throws IOException {
    commit();
    folder.cleanUp();

    assertThrows(IOException.class, this::commit);

    assertThat(contents(), is(NEW));
  }

  @Test
  void norDoesOneThatWouldCommitSubfolders() throws IOException {
    commit();
    folder.cleanUp();

    assertThrows(IOException.class, () -> folder.retractAllBut(Set.of()));

    assertThat(contents(), is(NEW));
  }

  private void commit() throws IOException {
    folder.commit(parts, folder.staging().stage("new"));
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file).strip());
      }
    }
    return contents;
  }
}
