package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file that the arguments name is read once, or the command says why not. */
class PassedOverTest {
  private static final String WATCH = " -o @out --watch --settle 10ms --until-idle 100ms";

  private Desk desk;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    desk = Desk.in(folder);
    Files.write(Files.createDirectory(desk.file("in[1]")).resolve("a[1].dat"), Desk.RECORDS);
    Files.write(Files.createDirectory(desk.file("in1")).resolve("a1.dat"), new byte[1]);
    FileSystems.setDefaultPipelineOptions(PipelineOptionsFactory.create());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read @*.dat -d @d.yaml",
        "read @in.dat @in.dat -d @d.yaml",
        "read store://SOUND@*.dat -d @d.yaml",
        "write @*.csv -d @d.yaml -o @out --overwrite",
        "write @in.csv @in.csv -d @d.yaml -o @out --overwrite",
        "convert @*.dat -d @d.yaml --to @d.yaml -o @out --overwrite",
        "verify @*.dat -d @d.yaml",
        "read --manifest @m.yaml -o @out --overwrite"
      })
  void whatIsPassedOverIsAWarningThatStrictHeeds(String command) throws IOException {
    Files.write(desk.file(".in.dat"), Desk.RECORDS);
    Files.write(desk.file(".in.csv"), Desk.RECORDS);
    Files.writeString(
        desk.file("m.yaml"), "inputs: [{name: e, files: [in.dat, 'i*.dat'], descriptor: d.yaml}]");

    CommandRun run = desk.succeed(command);

    assertThat(run.err(), allOf(startsWith("warning: "), containsString(" was passed over: ")));
    assertThat(run.err() + run.out(), containsString("2 records"));
    assertThat(desk.run(command + " --strict").status(), is(1));
  }

  @Test
  void aFolderThatIsGivenTwiceIsWrittenOnce() throws IOException {
    desk.succeed("read @in.dat -d @d.yaml -o @out");

    CommandRun run = desk.succeed("write @out @out/ -d @d.yaml -o @back");

    assertThat(run.err(), containsString("part-00000.avro was passed over"));
    assertThat(Files.readAllBytes(desk.file("back")), is(Desk.RECORDS));
  }

  @Test
  void theReportKeepsIt() throws IOException {
    Files.createSymbolicLink(desk.file("lost.dat"), desk.file("gone"));

    desk.succeed("read @*.dat -d @d.yaml -o @out");

    assertThat(
        Files.readString(desk.file("out/report.json")),
        containsString("\"passedOver\" : [ \"" + desk.file("lost.dat")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@in[1]/*",
        "@in[1]" + WATCH,
        "store://SOUND@in[1]/a[1].dat",
        "store://SOUND@in[1]/*.dat -o @out",
        "store://SOUND@in[1]" + WATCH,
        "store://SOUND@in[1]/" + WATCH
      })
  void aNameWithABracketIsTakenAsItIs(String input) {
    CommandRun run = desk.succeed("read -d @d.yaml --strict " + input);

    assertThat(run.err(), containsString("2 records from 1 file"));
  }

  @Test
  void aFolderOfAStoreIsKnownWithoutItsSlash() {
    CommandRun run = desk.run("read store://SOUND@in1 -d @d.yaml");

    assertThat(run.err(), containsString("in1 is a folder"));
  }

  @Test
  void aWatchTellsOfALinkToNothingAndOfWhatItLeaves() throws IOException {
    Files.createSymbolicLink(desk.file("in[1]/lost"), desk.file("gone"));
    Files.createSymbolicLink(desk.file("in[1]/latest"), desk.file("in[1]/a[1].dat"));
    Files.write(desk.file("in[1]/b.part"), Desk.RECORDS);

    CommandRun run = desk.run("read @in[1] -d @d.yaml --window 1000h" + WATCH);

    assertThat(run.status(), is(1));
    assertThat(
        run.err(),
        allOf(
            containsString("2 records from 1 file"),
            containsString("lost: it is a link that leads to nothing"),
            containsString("latest was passed over: it is the same file"),
            containsString("b.part was passed over")));
  }
}
