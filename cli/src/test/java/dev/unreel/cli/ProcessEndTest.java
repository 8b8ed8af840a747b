package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import dev.unreel.testing.Outside;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own shows: signals, and the limits that the system sets. */
@Tag("slow")
class ProcessEndTest {
  private static final int PATIENCE_SECONDS = 120;

  private Desk desk;
  private Map<String, String> before;
  private Path log;
  private Process process;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    desk = Desk.in(Files.createDirectory(folder.resolve("desk")));
    log = folder.resolve("log");
    Files.writeString(desk.file("long.csv"), "NAME,N\n" + "ABCD,12\n".repeat(200_000));
    before = desk.contents();
  }

  @AfterEach
  void endWhatIsLeft() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  void ctrlCLeavesNothingOfAWrite() throws Exception {
    // A shell that runs tests in the background has them ignore this signal.
    start(List.of("env", "--default-signal=INT"), "write - -d @d.yaml -o @new/out.dat");
    awaitFile(".unreel-write-");

    Outside.output(desk.folder(), "bash", "-c", "kill -INT " + process.pid());

    assertThat(
        end(130), is("unreel: interrupted; " + desk.file("new/out.dat") + " was not written\n"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void whatAKilledWriteLeavesGoesWithTheNext() throws Exception {
    start(List.of(), "write - -d @d.yaml -o @out.dat");
    awaitFile(".unreel-write-");
    process.toHandle().destroyForcibly();
    end(137);

    desk.succeed("write @in.csv -d @d.yaml -o @out.dat");

    assertThat(desk.contents().keySet(), everyItem(not(containsString(".unreel-"))));
  }

  @Test
  void aTerminatedReadKeepsJustItsFinishedRangesAndSaysSo() throws Exception {
    start(
        List.of(),
        "read @in.dat store://STUCK@in.dat -d @d.yaml -o @out --split-size 12 --set storage.container=flat --set storage.reels=separate");
    awaitFile("range-");

    process.toHandle().destroy();

    assertThat(
        end(143),
        is(
            """
            unreel: interrupted; OUT has no new report.json
              kept    1 finished range, hidden in OUT; add --resume to go on from there
            """
                .replace("OUT", desk.file("out").toString())));
    Set<String> left = desk.files().keySet();
    left.removeAll(before.keySet());
    assertThat(left, hasSize(3));
    assertThat(left, everyItem(startsWith("out/.unreel-read-")));
  }

  @Test
  void aTerminatedWatchLeavesNoUnfinishedWindow() throws Exception {
    start(List.of(), "read @in.d* -d @d.yaml -o @out --watch --settle 10ms --window 24h");
    awaitFile(".unreel-watch/");

    process.toHandle().destroy();

    assertThat(end(143), containsString("unreel: interrupted; finished windows stay in"));
    assertThat(desk.contents().keySet(), everyItem(not(containsString(".unreel-"))));
  }

  @ParameterizedTest
  @CsvSource({
    "1024, cannot write to .*/new/: .*, ulimit -f",
    "64, a library .* unpacked .*, java.io.tmpdir"
  })
  void aLimitOnFileSizeIsNamed(int kilobytes, String problem, String hint) throws Exception {
    start(
        List.of("bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "limited"),
        "write @long.csv -d @d.yaml -o @new/out.dat");

    assertThat(end(1), matchesPattern("unreel: " + problem + "\n  hint .*" + hint + ".*\n"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void aPipeThatIsClosedEndsTheCommand() throws Exception {
    start(List.of(), "dump @long.csv");

    process.getInputStream().close();

    assertThat(end(1), startsWith("unreel: cannot write to standard output: the program that"));
  }

  @Test
  void aPipeThatBringsNothingIsAnEmptyInput() throws Exception {
    start(List.of(), "write - -d @d.yaml -o @out.dat");

    process.getOutputStream().close();

    assertThat(end(1), startsWith("unreel: /dev/stdin cannot be read: it is empty\n  hint"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void standardOutputIsNeverAddedToTheInput() throws Exception {
    process =
        builder(List.of(), "read @in.dat -d @d.yaml")
            .redirectOutput(Redirect.appendTo(desk.file("in.dat").toFile()))
            .start();

    assertThat(end(2), containsString("in.dat is both an input and standard output"));
    assertThat(desk.contents(), is(before));
  }

  @ParameterizedTest
  @CsvSource({"in.dat, in.dat", "locked/a.dat, locked"})
  void aFileOrFolderThatMayNotBeReadIsNamed(String input, String locked) throws Exception {
    Files.createDirectory(desk.file("locked"));
    Files.setPosixFilePermissions(desk.file(locked), Set.of());
    start(withoutRightsOver(locked), "read @" + input + " -d @d.yaml");

    assertThat(end(1), startsWith("unreel: " + desk.file(locked) + ": permission denied\n  hint"));
    Files.setPosixFilePermissions(desk.file(locked), PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void aFolderThatAGlobMayNotLookIntoIsAWarning() throws Exception {
    Files.createDirectory(desk.file("open"));
    Files.copy(desk.file("in.dat"), desk.file("open/a.dat"));
    Files.setPosixFilePermissions(Files.createDirectory(desk.file("locked")), Set.of());
    start(withoutRightsOver("locked"), "read @*/*.dat -d @d.yaml --strict");

    assertThat(end(1), startsWith("warning: " + desk.file("locked") + " was passed over: perm"));
    Files.setPosixFilePermissions(
        desk.file("locked"), PosixFilePermissions.fromString("rwx------"));
  }

  @ParameterizedTest
  @CsvSource({
    "read store://STUCK@in.dat -d @d.yaml --keep-going --set storage.container=flat, job.json, read @in.dat -d @d.yaml",
    "read @in.d* -d @d.yaml --watch, .unreel-lock, read @in.dat -d @d.yaml",
    "write - -d @d.yaml, .unreel-write-, convert @in.dat -d @d.yaml --to @d.yaml"
  })
  void aRunningJobBarsASecondAndAKilledOneDoesNot(String first, String sign, String second)
      throws Exception {
    start(List.of(), first + " -o @out");
    awaitFile(sign);
    while (first.contains("--watch") && !Files.readString(log).contains("Watching")) {
      Thread.sleep(20);
    }
    Map<String, String> during = desk.contents();

    CommandRun barred = desk.run(second + " -o @out --overwrite");

    assertThat(barred.status() + barred.err(), startsWith("2unreel: another job is writing to"));
    assertThat(desk.contents(), is(during));
    process.toHandle().destroyForcibly();
    end(137);
    desk.succeed(second + " -o @out");
    assertThat(desk.contents().keySet(), everyItem(not(containsString(".unreel-"))));
  }

  /** Root reads any file, unless it gives up the right. */
  private List<String> withoutRightsOver(String locked) {
    return Files.isReadable(desk.file(locked))
        ? List.of(Outside.program("setpriv"), "--bounding-set=-dac_override,-dac_read_search")
        : List.of();
  }

  private void start(List<String> launcher, String command) throws IOException {
    process = builder(launcher, command).start();
  }

  private ProcessBuilder builder(List<String> launcher, String command) {
    List<String> words = new ArrayList<>(launcher);
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    words.addAll(List.of(desk.words(command)));
    ProcessBuilder builder = new ProcessBuilder(words).redirectError(log.toFile());
    builder.environment().put("LC_ALL", "C");
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  private void awaitFile(String part) throws Exception {
    for (int tries = 0; !holds(desk.folder().toFile(), part); tries++) {
      assertThat(
          Files.readString(log), process.isAlive() && tries < PATIENCE_SECONDS * 50, is(true));
      Thread.sleep(20);
    }
  }

  private static boolean holds(File file, String part) {
    File[] inner = file.listFiles();
    return inner == null
        ? file.getPath().contains(part)
        : Stream.of(inner).anyMatch(one -> holds(one, part));
  }

  /** Waits for this exit status, and gives what the command said. */
  private String end(int status) throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), is(true));
    String said = Files.readString(log);
    assertThat(said, process.exitValue(), is(status));
    return said;
  }
}
