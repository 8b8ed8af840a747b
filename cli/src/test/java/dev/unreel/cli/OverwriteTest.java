package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --overwrite} removes what an earlier job made, and nothing of the user's. */
class OverwriteTest {
  private static final String READ = "read @in.dat -d @d.yaml -o @out --overwrite";
  private static final String MINE = "{\"mine\": true}";

  private Desk desk;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    desk = Desk.in(folder);
    Files.writeString(
        desk.file("k.yaml"),
        "record: {fields: [t: char(4)], kinds: [a: {when: t != \"\", fields: [u: char(2)]}]}");
    Files.writeString(
        desk.file("m.yaml"),
        "inputs: [{name: e, files: in.dat, descriptor: k.yaml, by-kind: true}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@in.dat -d @d.yaml --format csv --split-size 6",
        "@in.dat -d @d.yaml --lossless",
        "@in.dat -d @k.yaml --by-kind",
        "--manifest @m.yaml"
      })
  void allOfAnEarlierOutputGoesAndTheUsersFilesStay(String earlier) throws IOException {
    desk.succeed("read " + earlier + " -o @out");
    List<String> mine =
        List.of(
            "out/part-0001.dat",
            "out/part-1.pdf",
            "out/part-00009.csv",
            "out/arrivals.json",
            "out/skeleton-00007.data.gz",
            "out/a/part-00009.avro",
            "out/e/part-1.pdf",
            "out/.unreel-read-notes/why");
    plant(mine);

    desk.succeed(READ + " --strict");

    Map<String, String> left = desk.files();
    left.keySet().removeIf(name -> !name.startsWith("out/"));
    for (String name : mine) {
      assertThat(Files.readString(desk.file(name)), is(MINE));
      left.remove(name);
    }
    assertThat(
        left.keySet(),
        containsInAnyOrder(
            "out/part-00000.avro",
            "out/schema.avsc",
            "out/rejects.jsonl",
            "out/report.html",
            "out/report.json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.json", "report.html", "rejects.jsonl", "part-00000.avro"})
  void aUsersFileThatIsInTheWayStopsTheJob(String name) throws IOException {
    plant(List.of("out/" + name));
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run(READ);

    assertThat(run.status() + run.err(), matchesPattern("(?s)2.*" + name + " is in the way.*"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void oneThatLooksLikeAPartIsWarnedOfAndNeverReplaced() throws IOException {
    plant(List.of("out/part-00001.avro"));

    CommandRun beside = desk.run(READ + " --strict");
    CommandRun over = desk.run(READ + " --split-size 6");

    assertThat(beside.status() + beside.err(), matchesPattern("(?s)1warning: .*is no part of.*"));
    assertThat(over.status() + over.err(), matchesPattern("(?s)2.*00001.avro is in the way.*"));
    assertThat(Files.readString(desk.file("out/part-00001.avro")), is(MINE));
    assertThat(Files.exists(desk.file("out/report.json")), is(true));
  }

  @Test
  void noNameInAnEarlierReportOrHiddenLinkLeadsToAnotherFile() throws IOException {
    List<String> mine = List.of("far/part-00000.avro", "far/job.json", "out/notes.txt");
    plant(mine);
    Files.createSymbolicLink(desk.file("out/link"), desk.file("far"));
    Files.createSymbolicLink(desk.file("out/.unreel-read-1"), desk.file("far"));
    Files.writeString(
        desk.file("out/report.json"),
        """
        {"formatVersion": 1, "parts":
          ["notes.txt", "link/part-00000.avro", "../far/part-00000.avro", "%s", "", null]}"""
            .formatted(desk.file("far/part-00000.avro")));

    desk.succeed(READ);

    for (String name : mine) {
      assertThat(Files.readString(desk.file(name)), is(MINE));
    }
  }

  @Test
  void reelsBeyondThoseThatAreWrittenStayWithAWarning() throws IOException {
    plant(List.of("t-0001.aws", "t-0002.aws"));

    CommandRun run =
        desk.succeed(
            "write @in.csv -d @d.yaml --set storage.reel-size=900000bytes -o @t.aws --overwrite");

    assertThat(run.err(), containsString("t-0002.aws is no reel of this output"));
    assertThat(Files.readString(desk.file("t-0002.aws")), is(MINE));
  }

  @Test
  void aFileOfRejectsGoesOnlyIfAJobWroteIt() throws IOException {
    Files.writeString(desk.file("bad.csv"), "NAME,N\nABCD,12\nEFGH,x\n");
    String options = " -d @d.yaml -o @back --overwrite";
    assertThat(desk.run("write @bad.csv" + options).status(), is(3));
    desk.succeed("write @in.csv" + options);
    assertThat(Files.exists(desk.file("back.rejects.jsonl")), is(false));

    plant(List.of("back.rejects.jsonl"));
    desk.succeed("write @in.csv" + options);

    assertThat(desk.run("write @bad.csv" + options).status(), is(2));
    assertThat(Files.readString(desk.file("back.rejects.jsonl")), is(MINE));
  }

  @Test
  void aFileThatComesDuringAWriteIsNotReplacedWithoutLeave() throws IOException {
    try (Closeable unused =
        ObjectStore.watch(
            (verb, file) -> {
              if (verb.equals("open")) {
                plant(List.of("back"));
              }
            })) {
      assertThat(desk.run("write store://SOUND@in.csv -d @d.yaml -o @back").status(), is(2));
    }

    assertThat(Files.readString(desk.file("back")), is(MINE));
  }

  private void plant(List<String> names) throws IOException {
    for (String name : names) {
      Files.createDirectories(desk.file(name).getParent());
      Files.writeString(desk.file(name), MINE);
    }
  }
}
