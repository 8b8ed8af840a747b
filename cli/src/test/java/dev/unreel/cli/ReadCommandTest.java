package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadCommandTest {
  @TempDir Path folder;
  private Path descriptor;
  private Path output;

  @BeforeEach
  void describeFiveByteRecords() throws IOException {
    descriptor =
        Files.writeString(folder.resolve("d.yaml"), "record: {fields: [a: char(1), n: packed(7)]}");
    output = folder.resolve("out [1]");
  }

  @Test
  void partsRejectsAndReportAccountForEveryBit() throws IOException {
    Path input =
        input("a", "eeee" + "c10000001c" + "c200000e2c" + "c30000003d" + "c4000000" + "ff");

    CommandRun run =
        toFolder(
            input,
            "--set",
            "storage.header=2 bytes",
            "--set",
            "storage.trailer=1 byte",
            "--split-size",
            1);

    assertThat(run.err(), run.status(), is(3));
    assertThat(run.err(), containsString("a, record 2: n is packed(7), but digit 6 is 0xE"));
    assertThat(Case.partLines(output), contains("{\"a\":\"A\",\"n\":1}", "{\"a\":\"C\",\"n\":-3}"));
    assertThat(
        Files.readAllLines(output.resolve("rejects.jsonl")),
        contains(
            allOf(containsString("\"record\":2,\"bitOffset\":56"), containsString("c200000e2c")),
            allOf(
                containsString("\"record\":4,\"bitOffset\":136"), containsString("\"c4000000\""))));
    JsonNode report = new ObjectMapper().readTree(output.resolve("report.json").toFile());
    assertThat(
        report.get("records") + " " + report.get("rejected") + " " + report.get("inputBytes"),
        is("2 2 22"));
    assertThat(
        report.get("bits").toString(),
        is("{\"records\":80,\"rejects\":72,\"header\":16,\"trailer\":8}"));
  }

  @Test
  void theMatchesOfAGlobAreReadInTheOrderOfTheirNames() throws IOException {
    input("f2", "c20000002c");
    input("f1", "c10000001c");

    toFolder(folder + "/f*");

    assertThat(Case.partLines(output), contains("{\"a\":\"A\",\"n\":1}", "{\"a\":\"B\",\"n\":2}"));
  }

  @Test
  void earlierOutputIsReplacedOnlyOnRequestAndThenWholly() throws IOException {
    toFolder(input("two", "c10000001c" + "c20000002c"), "--split-size", 1);
    Files.writeString(output.resolve("notes.txt"), "mine");
    Path one = input("one", "c30000003c");

    CommandRun refused = toFolder(one);
    assertThat(refused.status(), is(2));
    assertThat(refused.err(), containsString("--overwrite"));
    assertThat(Case.partLines(output), hasSize(2));

    assertThat(toFolder(one, "--overwrite").status(), is(0));
    assertThat(Case.partLines(output), contains("{\"a\":\"C\",\"n\":3}"));
    assertThat(Files.readString(output.resolve("notes.txt")), is("mine"));
  }

  @Test
  void aJobThatFailsLeavesNoOutputAndSparesEarlierOutput() throws IOException {
    Path bad = input("bad", "c10000001c" + "c200000e2c");
    Object[] failing = {"--set", "record.on-error=fail", "--split-size", 1, "--overwrite"};

    CommandRun run = toFolder(bad, failing);
    assertThat(run.status(), is(1));
    assertThat(run.err(), containsString("unreel: " + bad + ", record 2"));
    assertThat(Files.exists(output), is(false));

    toFolder(input("good", "c30000003c"));
    toFolder(bad, failing);
    assertThat(
        List.of(output.toFile().list()),
        containsInAnyOrder(
            "part-00000.jsonl", "schema.avsc", "rejects.jsonl", "report.json", "report.html"));
    assertThat(Case.partLines(output), contains("{\"a\":\"C\",\"n\":3}"));
  }

  @Test
  void anEmptyInputThatIsLetThroughWarns() throws IOException {
    Path empty = input("empty", "");

    CommandRun run = toFolder(empty, "--keep-going");

    assertThat(run.status(), is(0));
    assertThat(run.err(), containsString("it is empty"));
    assertThat(Case.parts(output), hasSize(1));
    assertThat(
        CommandRun.unreel("read", empty, "-d", descriptor, "--keep-going", "--strict").status(),
        is(1));
  }

  @Test
  void limitStopsBeforeLaterRecordsAreLookedAt() throws IOException {
    CommandRun run =
        CommandRun.unreel(
            "read", input("a", "c10000001c" + "c200000e2c"), "-d", descriptor, "--limit", 1);

    assertThat(run.status(), is(0));
    assertThat(run.lines(), contains("{\"a\":\"A\",\"n\":1}"));
  }

  @Test
  void controlCharactersInDataAreEscaped() throws IOException {
    CommandRun run =
        CommandRun.unreel("read", input("a", "270000001c" + "3b0000002c"), "-d", descriptor);

    assertThat(run.lines(), contains("{\"a\":\"\\u001B\",\"n\":1}", "{\"a\":\"\\u009B\",\"n\":2}"));
  }

  @Test
  void aCompressedFileThatIsCutShortFailsTheJob() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(HexFormat.of().parseHex("c10000001c".repeat(50)));
    }
    Path cut =
        Files.write(folder.resolve("a.gz"), Arrays.copyOf(zipped.toByteArray(), zipped.size() - 9));

    CommandRun run = toFolder(cut);

    assertThat(run.status(), is(1));
    assertThat(run.err(), containsString("damaged or cut short"));
  }

  @ParameterizedTest
  @CsvSource({
    "read nothing* -d D, 1, no file matches nothing*",
    "read . -d D, 1, is a folder",
    "read D, 2, give one of a descriptor",
    "read D -d absent.yaml, 2, there is no file absent.yaml",
    "read D -d D --machine multix, 2, did you mean 'multics'?",
    "read D -d D --limt 1, 2, did you mean '--limit'?",
    "read D -d D --format avro, 2, needs -o",
    "read D -d D -o D, 2, is a file",
    "read D -d D -o x -- --nonsense=1, 2, nonsense",
    "raed, 2, read"
  })
  void aMistakeGetsAPlainMessage(String line, int status, String message) {
    CommandRun run =
        CommandRun.unreel(
            Stream.of(line.split(" ")).map(word -> word.equals("D") ? descriptor : word).toArray());

    assertThat(run.err(), containsString(message));
    assertThat(run.status(), is(status));
  }

  @Test
  void theProgressBarShowsTheShareThatIsDone() {
    assertThat(
        ProgressBar.line(500_000, 2_000_000), is("[#######.......................] 25% of 2.0 MB"));
  }

  private Path input(String name, String hex) throws IOException {
    return Files.write(folder.resolve(name), HexFormat.of().parseHex(hex));
  }

  private CommandRun toFolder(Object input, Object... more) {
    Stream<Object> usual =
        Stream.of("read", input, "-d", descriptor, "-o", output, "--format", "jsonl");
    return CommandRun.unreel(Stream.concat(usual, Stream.of(more)).toArray());
  }
}
