package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job whose input changes commits nothing. The change is made as a later input is opened. */
class ChangedInputTest {
  private static final String INPUTS = "@in.dat store://SOUND@later -d @d.yaml";

  private Desk desk;

  enum Change {
    GROW,
    SHRINK,
    DELETE,
    /** These two keep the size and the time of modification. */
    REPLACE,
    REWRITE;

    void make(Path file) throws IOException {
      FileTime time = Files.getLastModifiedTime(file);
      byte[] other = Files.readAllBytes(file);
      other[other.length - 3]++;
      switch (this) {
        case GROW -> Files.write(file, Desk.RECORDS, StandardOpenOption.APPEND);
        case SHRINK -> Files.write(file, new byte[0]);
        case DELETE -> Files.delete(file);
        case REWRITE -> Files.setLastModifiedTime(Files.write(file, other), time);
        case REPLACE -> {
          Path copy = Files.write(file.resolveSibling("copy"), other);
          Files.move(Files.setLastModifiedTime(copy, time), file, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    desk = Desk.in(folder);
    Files.copy(desk.file("in.dat"), desk.file("later"));
    Files.copy(desk.file("in.csv"), desk.file("later.csv"));
    FileSystems.setDefaultPipelineOptions(PipelineOptionsFactory.create());
  }

  @ParameterizedTest
  @CsvSource({
    "GROW, in.dat, read INPUTS -o @out",
    "SHRINK, in.dat, read INPUTS -o @out",
    "DELETE, in.dat, read INPUTS -o @out",
    "REPLACE, in.dat, read INPUTS -o @out --split-size 6",
    "REWRITE, in.dat, read INPUTS -o @out --lossless",
    "REWRITE, in.dat, convert INPUTS --to @d.yaml -o @out",
    "REPLACE, in.dat, verify INPUTS",
    "REPLACE, in.csv, write @in.csv store://SOUND@later.csv -d @d.yaml -o @out",
    "GROW, later, read INPUTS -o @out",
    "REPLACE, in.dat, read INPUTS"
  })
  void theJobFailsAndLeavesNothing(Change change, String file, String command) throws IOException {
    Map<String, String> before = desk.contents();

    CommandRun run =
        runWith(change, file, command.replace("INPUTS", INPUTS) + " --set storage.reels=separate");

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.err(), containsString(file + " changed during the job: "));
    Map<String, String> after = desk.contents();
    after.remove(file);
    before.remove(file);
    assertThat(after, is(before));
  }

  @Test
  void aReplacementOfTheSameSizeAndTimeCannotBeResumed() throws IOException {
    String command =
        "read @in.dat store://DENIED@later -d @d.yaml -o @out --keep-going"
            + " --split-size 12 --set storage.reels=separate --resume -- --targetParallelism=1";
    assertThat(desk.run(command).err(), containsString("1 finished range"));

    Change.REPLACE.make(desk.file("in.dat"));

    assertThat(
        desk.run(command).err(),
        startsWith("unreel: the job cannot be resumed: " + desk.file("in.dat") + " has changed"));
  }

  @Test
  void aWatchSetsTheFileAside() throws IOException {
    CommandRun run =
        runWith(
            Change.GROW,
            "later",
            "read store://SOUND@late? -d @d.yaml -o @out --watch --settle 10ms --until-idle 100ms");

    assertThat(run.status(), is(1));
    assertThat(run.err(), containsString("later changed during the job"));
    assertThat(run.err(), containsString("0 records from 0 files"));
  }

  private CommandRun runWith(Change change, String file, String command) throws IOException {
    AtomicBoolean made = new AtomicBoolean();
    try (Closeable unused =
        ObjectStore.watch(
            (verb, opened) -> {
              if (verb.equals("open") && !made.getAndSet(true)) {
                change.make(desk.file(file));
              }
            })) {
      return desk.run(command);
    }
  }
}
