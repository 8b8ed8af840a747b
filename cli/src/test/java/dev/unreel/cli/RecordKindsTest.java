package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordKindsTest {
  private static final String COPYBOOK =
      """
      01 ORDER-REC.
         05 O-TYPE PIC X.
            88 IS-ORDER VALUE 'O'.
         05 O-NUMBER PIC 99.
      01 LINE-REC.
         05 L-TYPE PIC X.
         05 L-COUNT PIC 9 OCCURS 2.
      """;

  @TempDir Path folder;
  private Path input;
  private Path descriptor;

  @BeforeEach
  void writeOrders() throws IOException {
    input = Files.writeString(folder.resolve("orders"), "L00O17L12O00X..O18L34");
    Files.writeString(folder.resolve("orders.cpy"), COPYBOOK);
    descriptor =
        Files.writeString(
            folder.resolve("orders.yaml"),
            """
            machine: modern
            record:
              copybook: orders.cpy
              kinds:
                - ORDER-REC: {when: IS-ORDER, where: O-NUMBER > 0}
                - LINE-REC: {when: L-TYPE = "L", parent: ORDER-REC, each: L-COUNT}
            """);
  }

  @Test
  void eachKindGetsASubfolderAndOneReportCoversAll() throws IOException {
    Path out = folder.resolve("out");
    CommandRun run = read("-o", out, "--by-kind", "--format", "jsonl", "--split-size", 1);

    assertThat(run.err(), run.status(), is(3));
    assertThat(run.err(), containsString("no parent came before: LINE_REC (1)"));
    JsonRecords.assertSame(
        Case.partLines(out.resolve("ORDER_REC")), List.of(order(17, 2), order(18, 6)));
    JsonRecords.assertSame(
        Case.partLines(out.resolve("LINE_REC")),
        List.of(
            line(0, 1, "null"),
            line(0, 2, "null"),
            line(1, 1, key(2)),
            line(2, 2, key(2)),
            line(3, 1, key(6)),
            line(4, 2, key(6))));
    Schema schema = new Schema.Parser().parse(out.resolve("LINE_REC/schema.avsc").toFile());
    assertThat(schema.getField("_parent").getProp("legacyDerived"), is("parent"));
    JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
    assertThat(report.get("recordsByKind").toString(), is("{\"LINE_REC\":6,\"ORDER_REC\":2}"));
    assertThat(
        report.get("bits").toString(), is("{\"records\":120,\"rejects\":24,\"filtered\":24}"));
  }

  @Test
  void overwritingRemovesTheSubfoldersOfTheEarlierJobAndNoOther() throws IOException {
    Path out = folder.resolve("out");
    read("-o", out, "--by-kind");
    Path foreign = Files.createDirectory(out.resolve("mine")).resolve("part-00000.avro");
    Files.writeString(foreign, "mine");

    assertThat(read("-o", out, "--by-kind").err(), containsString("already holds output"));
    read("-o", out, "--overwrite");

    assertThat(Files.exists(out.resolve("LINE_REC")), is(false));
    assertThat(Case.parts(out), hasSize(1));
    assertThat(Files.readString(foreign), is("mine"));
  }

  @Test
  void oneKindGoesToStandardOutputUpToTheLimit() throws IOException {
    CommandRun run = read("--kind", "line-rec", "--limit", 3);

    JsonRecords.assertSame(
        run.lines(), List.of(line(0, 1, "null"), line(0, 2, "null"), line(1, 1, key(2))));
  }

  @Test
  void redefinitionsWithAWhenAreKindsWithoutBeingListed() {
    CommandRun run =
        CommandRun.unreel(
            "read",
            input,
            "--copybook",
            folder.resolve("orders.cpy"),
            "--machine",
            "modern",
            "--set",
            "record.with={ORDER-REC: {when: IS-ORDER}, LINE-REC: {when: L-TYPE = 'L'}}",
            "--kind",
            "ORDER-REC",
            "--select",
            "O-NUMBER");

    assertThat(run.lines(), contains("{\"O_NUMBER\":17}", "{\"O_NUMBER\":0}", "{\"O_NUMBER\":18}"));
  }

  @Test
  void optionsFilterAndAddProvenance() throws IOException {
    CommandRun run =
        CommandRun.unreel(
            "read",
            Files.writeString(input, "O58O59"),
            "--copybook",
            folder.resolve("orders.cpy"),
            "--machine",
            "modern",
            "--set",
            "record.pick=ORDER-REC",
            "--where",
            "O-NUMBER = 59",
            "--provenance");

    String expected =
        "{'O_TYPE':'O','O_NUMBER':59,'_file':'%s','_tape_file':0,'_record':2,'_bit_offset':24}";
    assertThat(run.lines(), contains(expected.replace('\'', '"').formatted(input)));
    assertThat(run.err(), containsString("1 filtered out"));
  }

  private CommandRun read(Object... options) {
    return CommandRun.unreel(
        Stream.concat(Stream.of("read", input, "-d", descriptor), Stream.of(options)).toArray());
  }

  private String key(int record) {
    return "\"" + input + "#" + record + "\"";
  }

  private String order(int number, int record) {
    return "{\"O_TYPE\":\"O\",\"O_NUMBER\":%d,\"_key\":%s}".formatted(number, key(record));
  }

  private static String line(int count, int element, String parent) {
    return "{\"L_TYPE\":\"L\",\"L_COUNT\":%d,\"_element\":%d,\"_parent\":%s}"
        .formatted(count, element, parent);
  }
}
