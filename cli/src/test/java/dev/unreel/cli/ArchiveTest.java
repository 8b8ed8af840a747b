package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ArchiveTest extends WithFolders {

  @BeforeEach
  void prepare() throws IOException {
    Files.writeString(in, "00000001000000020000000!00000004");
    Files.setLastModifiedTime(in, FileTime.fromMillis(1_000_000));
    Files.writeString(descriptor, "{machine: modern, record: {fields: [n: zoned(8) unsigned]}}");
  }

  @Test
  void aKilledJobResumesToTheSameOutputWithoutRedoingFinishedRanges() throws Exception {
    StringBuilder records = new StringBuilder();
    for (int n = 0; n < 1_500_000; n++) {
      records.append(n % 50_000 == 7 ? "!!!!!!!!" : 10_000_000 + n);
    }
    Files.writeString(in, records);
    Map<String, FileTime> finished = killPartWay();
    assertThat(names(out), contains(is(".unreel-lock"), startsWith(".unreel-read-")));

    CommandRun resumed = read(out, "--resume");

    assertThat(resumed.status() + resumed.err(), startsWith("3Resuming"));
    List<FileTime> times = new ArrayList<>();
    for (String name : names(out)) {
      times.add(Files.getLastModifiedTime(out.resolve(name)));
    }
    assertThat(times, hasItems(finished.values().toArray(FileTime[]::new)));
    Path undisturbed = folder.resolve("undisturbed");
    read(undisturbed, "--split-size=128k");
    assertThat(names(out), is(names(undisturbed)));
    for (String name : names(out)) {
      assertThat(name, Files.mismatch(out.resolve(name), undisturbed.resolve(name)), is(-1L));
    }
  }

  /** The planted part says 77 where the input says 1, so it shows whether its range was redone. */
  @ParameterizedTest
  @CsvSource({"25, 77", "26, 1"})
  void stateOfVersionOneIsTakenUpUnlessItsPartIsDamaged(int size, int first) throws IOException {
    plant(1, size);

    CommandRun run = read(out, "--resume");

    assertThat(run.err(), allOf(startsWith("Resuming"), containsString("Read 3 records")));
    assertThat(run.err(), containsString("warning: an earlier release decoded those ranges"));
    assertThat(
        Files.readString(out.resolve("part-00000.jsonl")),
        is("{\"n\":" + first + "}\n{\"n\":2}\n{\"n\":4}\n"));
  }

  @Test
  void aRangeThatAnOldRuleMisreadIsDecodedAgain() throws IOException {
    Files.writeString(folder.resolve("r.cpy"), "01 R. 05 V. 49 L PIC S9(4) COMP. 49 T PIC X(30).");
    Files.writeString(descriptor, "{charset: latin1, record: {copybook: r.cpy}}");
    Files.writeString(in, "\0\4%-30s".formatted("OPEN IN FULL"));
    Files.setLastModifiedTime(in, FileTime.fromMillis(1_000_000));
    plant(1, 25);

    CommandRun run = read(out, "--resume");

    assertThat(run.status() + run.err(), startsWith("0Resuming; ranges already finished: 0"));
    assertThat(
        Files.readString(out.resolve("part-00000.jsonl")),
        is("{\"V\":{\"L\":4,\"T\":\"OPEN\"}}\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "1, --charset=latin1, 1000000, the descriptor",
    "1, --strict, 2000000, in has changed",
    "2, --strict, 1000000, a newer release"
  })
  void aChangeIsRefusedAndTheStateKept(int version, String option, long modified, String message)
      throws IOException {
    plant(version, 25);
    Files.setLastModifiedTime(in, FileTime.fromMillis(modified));

    CommandRun run = read(out, "--resume", option);

    assertThat(run.status() + run.err(), allOf(startsWith("2"), containsString(message)));
    assertThat(names(out.resolve(".unreel-read-1")), hasSize(3));
  }

  @Test
  void aCommitThatTheFirstReleaseLeftHalfDoneIsResumed() throws IOException {
    plant(1, 25);
    Path state = out.resolve(".unreel-read-1");
    Files.move(state.resolve("p"), out.resolve("part-00000.jsonl"));
    byte[] place = (out + "/").getBytes(StandardCharsets.UTF_8);
    Files.writeString(state.resolve("cleared-" + UUID.nameUUIDFromBytes(place)), "\n");

    CommandRun run = read(out, "--resume");

    assertThat(run.err(), containsString("Read 3 records"));
    assertThat(Files.readString(out.resolve("part-00000.jsonl")), startsWith("{\"n\":1}"));
    assertThat(names(out), everyItem(not(startsWith("."))));
  }

  @Test
  void aFreshJobRemovesLeftoversAndUsesNone() throws IOException {
    plant(1, 25);

    read(out);

    assertThat(names(out), everyItem(not(startsWith("."))));
    assertThat(Files.readString(out.resolve("part-00000.jsonl")), startsWith("{\"n\":1}"));
  }

  @Test
  void aManifestIsOneJobWithOneReport() throws IOException {
    Files.writeString(folder.resolve("t.cpy"), "01 R. 05 T PIC X(2).");
    Files.writeString(folder.resolve("t1"), "ab");
    Files.writeString(folder.resolve("t2"), "cd");
    String text = "{name: old-text, files: ['t?'], copybook: t.cpy, set: {charset: ascii}}";

    CommandRun run = manifest("{name: out, files: in, descriptor: d.yaml}, " + text);

    assertThat(
        run.status() + run.err(),
        allOf(startsWith("3"), containsString("Read 5 records from 3 files")));
    assertThat(
        Files.readString(out.resolve("old-text/part-00000.jsonl")),
        is("{\"T\":\"ab\"}\n{\"T\":\"cd\"}\n"));
    assertThat(Files.readAllLines(out.resolve("out/rejects.jsonl")), hasSize(1));
    JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
    assertThat(report.path("inputBytes").asInt(), is(36));
    assertThat(report.path("parts").get(1).asText(), is("old-text/part-00000.jsonl"));
    assertThat(manifest(text).err(), containsString("already holds output"));
    assertThat(manifest(text, "--overwrite").status(), is(0));
    assertThat(names(out), allOf(hasItems("old-text", "report.json"), not(hasItem("out"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{name: ../a, files: in, descriptor: d.yaml} | cannot name",
        "{name: a, files: in, descriptor: d.yaml}, {name: A} | cannot name",
        "{name: a, files: in} | needs one of",
        "{name: a, files: gone, descriptor: d.yaml} | no file matches"
      })
  void aWrongManifestSaysWhere(String entries, String message) throws IOException {
    assertThat(manifest(entries).err(), allOf(containsString("m.yaml"), containsString(message)));
    assertThat(Files.exists(out), is(false));
  }

  /** Kills a job in its own process, and gives the times of the parts that it had finished. */
  private Map<String, FileTime> killPartWay() throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments(out, "--split-size=128k")).map(String::valueOf).forEach(command::add);
    Process job = new ProcessBuilder(command).inheritIO().start();
    try {
      while (job.isAlive() && notes().size() < 3) {
        Thread.sleep(5);
      }
    } finally {
      job.destroyForcibly().waitFor();
    }
    Map<String, FileTime> parts = new HashMap<>();
    for (Path note : notes()) {
      String part = new ObjectMapper().readTree(note.toFile()).at("/parts/0/name").asText();
      parts.put(part, Files.getLastModifiedTime(note.resolveSibling(part)));
    }
    assertThat(parts.size(), allOf(greaterThan(2), lessThan(90)));
    return parts;
  }

  private List<Path> notes() {
    return names(out).stream()
        .map(out::resolve)
        .flatMap(
            job -> names(job).stream().filter(name -> name.startsWith("range-")).map(job::resolve))
        .toList();
  }

  /** This text is what released versions have stored. Never change it to make a test pass. */
  private void plant(int version, int partSize) throws IOException {
    Path state = Files.createDirectories(out.resolve(".unreel-read-1"));
    Files.writeString(
        state.resolve("job.json"),
        """
        {"formatVersion":%d,"splitBytes":1024,"outputs":[{"name":"","descriptor":"%s","schema":"%016x",
         "format":"jsonl","byKind":false,"files":[{"name":"%s","size":32,"modified":1000000}]}]}
        """
            .formatted(
                version,
                Descriptor.load(descriptor).fingerprint(),
                org.apache.avro.SchemaNormalization.parsingFingerprint64(
                    Descriptor.load(descriptor).avroSchema()),
                in));
    Files.writeString(
        state.resolve("range-0-0.json"),
        """
        {"extent":{"inputs":1,"tapeFile":0,"after":0,"records":0,"bytes":32},"parts":{"0":{"name":"p","size":%d}},
         "rejects":null,"counts":{"records":3,"filtered":0,"recordBits":248,"filteredBits":0,"rejectBits":0,
         "recordsByKind":{},"rejectsByKind":{},"remarks":{},"firstReject":null},
         "inputs":[{"file":"in","bytes":32,"records":3,"rejected":0,"filtered":0,
          "bits":{"records":248,"rejects":0,"padding":8},"remarks":{},"warnings":[]}]}
        """
            .formatted(partSize));
    Files.writeString(state.resolve("p"), "{\"n\":77}\n{\"n\":2}\n{\"n\":4}\n");
  }

  private CommandRun manifest(String entries, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("m.yaml"), "inputs: [" + entries + "]");
    return CommandRun.unreel(
        Stream.concat(
                Stream.of("read", "--manifest", file, "-o", out, "--format=jsonl"), Stream.of(more))
            .toArray());
  }

  private CommandRun read(Path output, String... more) {
    return CommandRun.unreel(arguments(output, more));
  }

  private Object[] arguments(Path output, String... more) {
    return Stream.concat(
            Stream.of("read", in, "-d", descriptor, "-o", output, "--format=jsonl"),
            Stream.of(more))
        .toArray();
  }

  private static List<String> names(Path directory) {
    String[] names = directory.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }
}
