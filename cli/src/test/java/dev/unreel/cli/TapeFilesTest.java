package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.stringContainsInOrder;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Output tapes of several files. */
class TapeFilesTest {
  private static final String PAIRS = "{machine: modern, record: {fields: [s: char(2)]}}";

  /** A SIMH image of the files AB CD, EF and GH. */
  private static final String THREE_FILES = "AB CD | EF | GH | |";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--split-size=1, ABCD | EF | GH | |",
    "--one-file, ABCDEFGH | |",
    "--where=s != \"EF\", ABCD | GH | |"
  })
  void convertKeepsEachFileThatHasRecords(String option, String blocks) throws IOException {
    Path pairs = file("pairs.yaml", PAIRS);
    Path tape = Files.write(folder.resolve("in.tap"), simh(THREE_FILES));
    CommandRun run =
        CommandRun.unreel("convert", tape, "-d", pairs, "--to", pairs, option, "-o", out());
    assertThat(run.err(), run.status(), is(0));
    assertThat(Files.readAllBytes(out()), is(simh(blocks)));
    assertThat(run.err(), run.err().contains("gave no record"), is(option.startsWith("--where")));
  }

  @Test
  void eachInputCanHaveALabelledFileThatHerculesFinds() throws Exception {
    Path target =
        file("t.yaml", "{storage: {data-set: [JAN, FEB]}, record: {fields: [s: char(2)]}}");
    Path tape = folder.resolve("t.aws");
    Path january = file("a.csv", "s\nAB\nCD\n");
    Path february = file("b.csv", "s\nEF\n");
    CommandRun run =
        CommandRun.unreel("write", january, february, "-d", target, "--file-per-input", "-o", tape);
    assertThat(run.err(), containsString("Wrote 3 records to 2 files"));
    String map = Outside.output(folder, "hetmap", "t.aws").replaceAll(" +", " ");
    assertThat(
        map,
        stringContainsInOrder(
            "'HDR1'",
            "ID : 'JAN '",
            "Dataset Sequence : '0001'",
            "'EOF1'",
            "'HDR1'",
            "ID : 'FEB '",
            "Dataset Sequence : '0002'",
            "'EOF1'"));
    Outside.output(folder, "hetget", "t.aws", "second", "2");
    assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("second"))), is("c5c6"));

    Path unnamed = file("u.yaml", "{storage: {labels: ansi}, record: {fields: [s: char(2)]}}");
    CommandRun.unreel("convert", tape, "-d", target, "--to", unnamed, "-o", out());
    assertThat(
        new String(Files.readAllBytes(out()), UTF_8), stringContainsInOrder("HDR1JAN", "HDR1FEB"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I4 | {storage: {labels: ibm, block-size: 160 bytes, reel-size: 1500 bytes}, record: {fields: [card: char(80)], provenance: [tape-file]}}",
        "D1 | {record: {kinds: [line: {files: 1, framing: vb, fields: [text: char(80)]}, row: {files: 2, fields: [samples: {type: int(32), occurs: 32}]}]}}"
      })
  void aCaseStudyKeepsItsFilesOnAnotherMachine(String name, String yaml) throws IOException {
    Case study = new Case(Outside.root().resolve("examples/case-studies/" + name));
    Path target = file("t.yaml", yaml);
    CommandRun run =
        CommandRun.unreel(
            "convert", study.input(), "-d", study.descriptor(), "--to", target, "-o", out());
    assertThat(run.err(), run.status(), is(0));
    CommandRun read =
        CommandRun.unreel("read", folder.resolve("out*.tap"), "-d", target, "--strict");
    assertThat(read.err(), read.status(), is(0));
    JsonRecords.assertSame(read.lines(), study.expected());
    if (yaml.contains("reel-size")) {
      try (Stream<Path> files = Files.list(folder)) {
        List<Long> sizes = files.map(file -> file.toFile().length()).toList();
        assertThat(sizes.size(), greaterThan(10));
        assertThat(Collections.max(sizes), lessThanOrEqualTo(1500L));
      }
    }
  }

  @Test
  void anUnlabelledFileDoesNotStartAReel() throws IOException {
    Path tape = Files.write(folder.resolve("in.tap"), simh(THREE_FILES));
    Path small =
        file("t.yaml", PAIRS.replace("record:", "storage: {reel-size: 30 bytes}, record:"));
    CommandRun run =
        CommandRun.unreel("convert", tape, "-d", file("p.yaml", PAIRS), "--to", small, "-o", out());
    assertThat(run.status(), is(1));
    assertThat(run.err(), containsString("file 2 would start a reel"));
  }

  @Test
  void aFlatFileCannotHoldAFileForEachInput() throws IOException {
    Path input = file("a.csv", "s\nAB\n");
    Path flat = folder.resolve("out.dat");
    CommandRun run =
        CommandRun.unreel(
            "write", input, "-d", file("p.yaml", PAIRS), "--file-per-input", "-o", flat);
    assertThat(run.status(), is(2));
    assertThat(run.err(), containsString("--file-per-input needs a tape"));
  }

  /** Blocks of an even length, and a bar for each tape mark. */
  private static byte[] simh(String blocks) {
    ByteBuffer image = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    for (String block : blocks.split(" ", -1)) {
      if (block.equals("|")) {
        image.putInt(0);
      } else {
        image.putInt(block.length()).put(block.getBytes(UTF_8)).putInt(block.length());
      }
    }
    return Arrays.copyOf(image.array(), image.position());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path out() {
    return folder.resolve("out.tap");
  }
}
