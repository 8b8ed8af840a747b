package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder from {@code read} is held to its report. */
class WriteFolderTest extends AtDesk {
  private static final String WRITE = "write @parts -d @d.yaml -o @out";
  private static final String VERIFY = "verify @in.dat -d @d.yaml --against @parts";

  private Path read(String format) {
    desk.run("read @in.dat -d @d.yaml -o @parts --format " + format);
    return desk.file("parts/part-00000." + format);
  }

  private void assertRefused(String reason) {
    CommandRun run = desk.run(WRITE);
    assertThat(run.err(), containsString(reason));
    assertThat(run.status(), is(1));
    assertThat(Files.exists(desk.file("out")), is(false));
  }

  @ParameterizedTest
  @CsvSource({
    "csv, 2, the part was cut short",
    "csv, 8, 'has 1 records in its parts, but its report counts 2'",
    "jsonl, 23, 'has 1 records in its parts, but its report counts 2'",
    "avro, 3, cut short"
  })
  void aPartThatWasCutIsRefused(String format, int bytes, String reason) throws IOException {
    Path part = read(format);
    byte[] whole = Files.readAllBytes(part);
    Files.write(part, Arrays.copyOf(whole, whole.length - bytes));
    assertRefused(reason);
  }

  @Test
  void anAvroPartThatWasCutBetweenBlocksIsRefused() throws IOException {
    Path part = read("avro");
    String whole = Files.readString(part, ISO_8859_1);
    String marker = whole.substring(whole.length() - 16);
    Files.writeString(part, whole.substring(0, whole.indexOf(marker) + 16), ISO_8859_1);
    assertRefused("has 0 records in its parts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"avro", "jsonl", "csv"})
  void aPartThatTheReportDoesNotNameIsRefused(String format) throws IOException {
    Files.copy(read(format), desk.file("parts/part-00001." + format));
    assertRefused("part-00001." + format + ", which its report does not name");
  }

  @Test
  void aFileThatIsOnlyNamedLikeAPartIsWarnedOf() throws IOException {
    Files.copy(read("jsonl"), desk.file("parts/part-00000.jsonl.bak"));
    assertThat(desk.succeed(WRITE).err(), containsString(".bak is not one of its parts"));
    assertThat(Files.readAllBytes(desk.file("out")), is(Desk.RECORDS));
    assertThat(desk.run(VERIFY + " --strict").status(), is(1));
  }

  @Test
  void everyRowOfAPartIsARecordThoughNothingMarksIt() throws IOException {
    Files.writeString(desk.file("r.cpy"), "1 R. 2 A PIC XXX. 2 B PIC XXX.");
    Files.writeString(read("csv"), "A,B\n,\nA,B\n");
    desk.succeed(WRITE);
    assertThat(
        HexFormat.of().formatHex(Files.readAllBytes(desk.file("out"))),
        is("404040404040" + "c14040c24040"));
  }

  @Test
  void theRejectsOfTheReadAreMissingFromTheWriteToo() throws IOException {
    byte[] longer = Arrays.copyOf(Desk.RECORDS, 17);
    Arrays.fill(longer, 12, 17, (byte) 0xC1);
    Files.write(desk.file("in.dat"), longer);
    read("avro");
    CommandRun write = desk.run(WRITE);
    assertThat(write.err(), containsString("lack 1 record that 'read' rejected"));
    assertThat(write.status(), is(3));
    assertThat(Files.readAllBytes(desk.file("out")), is(Desk.RECORDS));

    Files.write(desk.file("in.dat"), Desk.RECORDS);
    assertThat(desk.run(VERIFY).status(), is(3));
  }

  @ParameterizedTest
  @CsvSource({"warnings, 1", "missing, 3"})
  void whatTheReadWarnedOfIsToldAgain(String key, int status) throws IOException {
    read("jsonl");
    Path report = desk.file("parts/report.json");
    String empty = "\"" + key + "\" : [ ]";
    Files.writeString(
        report, Files.readString(report).replace(empty, empty.replace(" ]", "\"a gap\"]")));
    CommandRun run = desk.run(WRITE + " --strict");
    assertThat(run.err(), containsString("in.dat: a gap"));
    assertThat(run.status(), is(status));
  }

  @ParameterizedTest
  @ValueSource(strings = {"avro", "avro --lossless"})
  void verifyDoesNotPassAFolderWithNoReport(String format) throws IOException {
    read(format);
    Files.delete(desk.file("parts/report.json"));
    CommandRun run = desk.run(VERIFY);
    assertThat(run.out(), containsString("has no report.json"));
    assertThat(run.status(), is(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"write @in.csv -d @to.yaml", "convert @in.dat -d @d.yaml --to @to.yaml"})
  void noFileAppearsOrIsReplacedWhenEveryRecordIsRejected(String command) throws IOException {
    Files.writeString(desk.file("to.yaml"), "record: {fields: [NAME: char(1), N: packed(3)]}");
    assertThat(desk.run(command + " -o @out").status(), is(3));
    assertThat(Files.exists(desk.file("out")), is(false));
    assertThat(Files.readAllLines(desk.file("out.rejects.jsonl")), hasSize(2));

    Files.writeString(desk.file("out"), "earlier");
    assertThat(desk.run(command + " -o @out --overwrite").status(), is(3));
    assertThat(Files.readString(desk.file("out")), is("earlier"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"avro", "avro --lossless"})
  void anOutputIsCompressedAsItsNameSaysOrIsRefused(String format) throws IOException {
    read(format);
    desk.succeed(WRITE + ".GZ");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(desk.file("out.GZ")))) {
      assertThat(in.readAllBytes(), is(Desk.RECORDS));
    }
    assertThat(desk.run(WRITE + ".zip").status(), is(2));
  }
}
