package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import dev.unreel.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that cannot be written is named, and leaves nothing that looks complete. */
class FailedOutputTest extends AtDesk {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read @in.dat -d @d.yaml",
        "read @in.dat -d @d.yaml --format csv",
        "verify @in.dat -d @d.yaml",
        "inspect @in.dat",
        "inspect @in.dat --json",
        "dump @in.dat",
        "layout @d.yaml",
        "layout @d.yaml --avro",
        "value 1 --to int(16)",
        "calc 1",
        "script",
        "completion",
        "--help"
      })
  void standardOutputIsNamed(String command) {
    CommandRun closed = failing(command, new IOException("Broken pipe"));
    CommandRun full = failing(command, new IOException("No space left on device"));

    String start = "unreel: cannot write to standard output: ";
    assertThat(closed.err(), startsWith(start + "the program that reads it has stopped\n  hint"));
    assertThat(full.err(), startsWith(start + "No space left on device\n  hint    free some"));
    assertThat(List.of(closed.status(), full.status()), everyItem(is(1)));
    assertThat(closed.err().lines().count(), is(2L));
  }

  @Test
  void runningOutOfMemoryOrStackIsToldPlainly() {
    CommandRun memory = failing("read @in.dat -d @d.yaml", new OutOfMemoryError());
    CommandRun stack = failing("layout @d.yaml", new StackOverflowError());

    assertThat(memory.err(), matchesPattern("unreel: out of memory\n  hint .*-Xmx.*\n"));
    assertThat(stack.err(), matchesPattern("unreel: out of stack.*\n  hint .*-Xss.*\n"));
    assertThat(List.of(memory.status(), stack.status()), everyItem(is(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read @in.dat -d @d.yaml -o",
        "read @in.dat -d @d.yaml --lossless -o",
        "write @in.csv -d @d.yaml -o",
        "convert @in.dat -d @d.yaml --to @d.yaml -o",
        "write @kept -o"
      })
  void whicheverFileFillsTheDiskEarlierOutputStays(String start) throws IOException {
    if (start.contains("@kept")) {
      desk.succeed("read @in.dat -d @d.yaml --lossless -o @kept");
    }
    String command = start + " store://FULL@out --overwrite";
    ObjectStore.leaveRoomFor(Integer.MAX_VALUE);
    desk.succeed(command);
    Map<String, String> before = desk.files();

    for (int room = 0; ; room++) {
      ObjectStore.leaveRoomFor(room);
      CommandRun run = desk.run(command);
      if (run.status() == 0) {
        assertThat(room, greaterThan(0));
        assertThat(desk.files().keySet(), is(before.keySet()));
        return;
      }
      assertThat(run.err(), run.status(), is(1));
      assertThat(run.err(), startsWith("unreel: cannot write to store://FULL" + desk.folder()));
      assertThat(run.err(), containsString("No space left on device\n  hint    free some space"));
      Map<String, String> after = desk.files();
      boolean kept = after.keySet().removeIf(name -> name.contains(".unreel-read-"));
      assertThat(run.err(), run.err().contains("--resume"), is(kept));
      assertThat(after, is(before));
    }
  }

  @Test
  void aWatchStopsRatherThanBlameItsInput() throws IOException {
    Files.move(desk.file("in.dat"), Files.createDirectory(desk.file("inbox")).resolve("in.dat"));
    ObjectStore.leaveRoomFor(0);

    CommandRun run =
        desk.run("read @inbox -d @d.yaml --watch --settle 10ms --window 1h -o store://FULL@out");

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.err(), containsString("unreel: cannot write to store://FULL"));
    assertThat(run.err(), not(containsString("none of it was read")));
  }

  @ParameterizedTest
  @CsvSource({
    "inspect @in.dat --draft /dev/full, /dev/full",
    "inspect @in.dat --html /dev/full, /dev/full",
    "inspect @in.dat --html @in.csv/page.html, in.csv/",
    "read @in.dat -d @d.yaml -o @in.csv/out, in.csv/out/",
    "write @in.csv -d @d.yaml -o @in.dat/out, in.dat/"
  })
  void aPlaceThatTakesNoFileIsNamed(String command, String place) throws IOException {
    Outside.require(Files.exists(Path.of("/dev/full")), "/dev/full");
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run(command);

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.err(), matchesPattern("unreel: cannot write to .*\n  hint .*\n"));
    assertThat(run.err(), containsString(place + ": "));
    assertThat(desk.contents(), is(before));
  }

  private CommandRun failing(String command, Throwable failure) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (failure instanceof IOException expected) {
              throw expected;
            }
            throw (Error) failure;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream("help\n".getBytes(UTF_8));
    Terminal terminal = new Terminal(in, out, new PrintStream(err, true, UTF_8), false, false);
    return new CommandRun(Main.run(terminal, desk.words(command)), "", err.toString(UTF_8));
  }
}
