package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV and JSON as other programs, and {@code read} itself, spell their values. */
class WriteTextTest {
  @TempDir Path folder;

  /** Each amount is written as eight digits, of which three follow the point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          \\t # 1.234,50 2.500 12,5      # 01234500 02500000 00012500
          \\t # 2.500 12,5 1.234,50      # 02500000 00012500 01234500
          |   # 2,500 12,5               # 00002500 00012500
          ;   # 2.500 12.5               # 00002500 00012500
          ,   # "2,500" "1,234.5"        # 02500000 01234500
          ,   # 2.500 "1.234,5"          # 02500000 01234500
          ,   # 2.500 3.250              # 00002500 00003250
          ;   # 1.234E1                  # 00012340
          \\t # 2.500 7                  # reject 00007000
          \\t # 2.500 12,5               # reject 00012500
          ,   # 2.500 "12,5"             # reject 00012500
          |   # 1.5 2.500 1.234,5        # 00001500 reject 01234500
          """)
  void aColumnSettlesItsDecimalMarkOrTheValueIsRejected(String between, String cells, String digits)
      throws IOException {
    String delimiter = between.replace("\\t", "\t");
    String rows = ("n " + cells + " ").replace(" ", delimiter + "x\n").replaceFirst("x", "t");
    for (String size : List.of("8", "1M")) {
      CommandRun run = write("n: 'zoned(8,3) unsigned', t: char(1)", rows, "--split-size", size);
      assertThat(run.err(), run.status(), is(digits.contains("reject") ? 3 : 0));
      assertThat(output(), is((digits + " ").replace("reject ", "").replace(' ', 'x')));
    }
  }

  @Test
  void anotherColumnWithDecimalCommasLeavesAPointInDoubt() throws IOException {
    CommandRun run = write("a: 'zoned(6,2)', b: 'zoned(6,2)'", "a,b\n2.500,\"12,5\"\n");
    assertThat(run.err(), containsString("a could have a fraction or thousands"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: char(1), b: char(1)                                         | `xy  zw`
          t: char(1), s: {when: t = "S", type: char(1)}                  | `S H Sx`
          n: zoned(1) unsigned, v: {when: n < 5, type: char(1), occurs: n, max: 2} | `1 2a `
          a: char(1)                                                     | `x y `
          a: {type: char(2), trim: none}, b: {type: char(1), trim: none} | `xyz   `
          a: zoned(1) unsigned, b: zoned(1) unsigned                     | `12  34`
          a: {type: char(1), null-if: '"-"'}, b: char(1)                 | `- x   -y`
          n: {type: zoned(1) unsigned, omit: true}, v: {type: char(1), occurs: n, max: 3}           | `2a 3   1 `
          n: {type: zoned(1) unsigned, omit: true}, v: {type: zoned(1) unsigned, occurs: n, max: 3} | `21 32  1 `
          n: zoned(1) unsigned, v: {type: char(1), occurs: n - 1, max: 3}                           | `3a 2 `
          g: {occurs: 2, fields: [n: zoned(1) unsigned, v: {type: char(1), occurs: n, max: 2}]}     | `2a 1 `
          t: char(1), g: {when: t = "G", fields: [x: zoned(1) unsigned]}                            | `G H G1`
          """)
  void ourOwnCsvKeepsBlankRecordsBlankLastElementsAndNulls(String fields, String data)
      throws IOException {
    Path input = Files.writeString(folder.resolve("in.dat"), data);
    CommandRun read = CommandRun.unreel("read", input, "-d", describe(fields), "--format=csv");
    CommandRun run = write(fields, read.out());
    assertThat(read.out() + read.err() + run.err(), output(), is(data));
  }

  @Test
  void quotesMeanNothingWhereEveryCellHasThem() throws IOException {
    String fields = "n: {type: zoned(1) unsigned, omit: true}, v: {type: char(1), occurs: n}";
    write(fields, "\"v[1]\",\"v[2]\"\n\"a\",\"\"\n");
    assertThat(output(), is("1a"));
  }

  @Test
  void aLoneColumnThatCannotTellNullFromEmptyTextSaysSo() throws IOException {
    CommandRun run = write("a: {type: char(1), null-if: '\"-\"'}", "a\n\"\"\n");
    assertThat(run.err(), containsString("it may be a null"));
  }

  @Test
  void aLastLineWithNoEndIsWarnedOf() throws IOException {
    CommandRun run = write("n: zoned(4) unsigned", "n\n1111\n12", "--strict");
    assertThat(run.err(), containsString("line 3: it has no line end"));
    assertThat(run.status(), is(1));
  }

  /** Each is a double, so that reading loses nothing, but its shortest spelling is not exact. */
  @ParameterizedTest
  @CsvSource({
    "float(ibm-double), 419fd70a3d70a3d8",
    "float(ibm-extended), 419fd70a3d70a3d83300000000000000",
    "float(vax-d) big, 407fffffffffff88",
    "float(ieee-quad) big, 3ffb999999999999a000000000000000",
    "float(ieee-double) big, 8000000000000000",
    "complex float bin(53), 9a9999999999b93f0000000000000080",
    "float(honeywell-double), fe999999999999a000",
    "'{type: ''int(32,31) big'', as: float}', 33333333"
  })
  void aFloatComesBackFromTextWithItsOwnBits(String type, String hex) throws IOException {
    Path input = Files.write(folder.resolve("in.dat"), HexFormat.of().parseHex(hex));
    for (String format : List.of("jsonl", "csv")) {
      CommandRun read =
          CommandRun.unreel("read", input, "-d", describe("x: " + type), "--format", format);
      CommandRun run = write("x: " + type, read.out(), "--strict");
      assertThat(read.err() + run.err(), run.status(), is(0));
      assertThat(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out"))), is(hex));
    }
  }

  @Test
  void aNumberThatSaysMoreThanADoubleKeepsEveryDigit() throws IOException {
    // 2^53 + 1 is 0x20000000000001.
    write("x: float(ibm-double)", "{\"x\":9007199254740993}\n");
    assertThat(
        HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out"))),
        is("4e20000000000001"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2022-06-10 19:27:53+00",
        "2022-06-11 00:57:53+05:30",
        "2022-06-10 12:27:53-07",
        "2022-06-10 19:27:53.000000+00:00",
        "2022-06-10T21:27:53.000+0200",
        "2022-06-10T19:27:53.000Z",
        "2022-06-10 19:27:53 UTC",
        "2022-06-10 19:27:53.000 +0000",
        "2022-06-10T21:27:53+02:00[Europe/Paris]",
        "2022/06/10 19:27:53"
      })
  void aTimestampIsTakenAsDatabasesSpellIt(String text) throws IOException {
    CommandRun run =
        write("t: {type: char(14), as: timestamp(yyyyMMddHHmmss)}", "t\n" + text + "\n");
    assertThat(run.err(), output(), is("20220610192753"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2022-06-10 19:27:53 EST",
        "2022-06-10 19:27:53+00 BC",
        "2022-02-30",
        "1654889273"
      })
  void aTimeThatCouldBeMisreadIsRejected(String text) throws IOException {
    CommandRun run =
        write("t: {type: char(14), as: timestamp(yyyyMMddHHmmss)}", "t\n" + text + "\n");
    assertThat(run.err(), run.status(), is(3));
  }

  @Test
  void keysThatNameOneFieldRejectTheirRecord() throws IOException {
    CommandRun run = write("amt: zoned(1) unsigned", "{\"amt\":5,\"AMT\":6}\n{\"AMT\":7}\n");
    assertThat(run.err(), containsString("line 1: 'amt' and 'AMT' name the same field"));
    assertThat(run.status(), is(3));
    assertThat(output(), is("7"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"amt,AMT\n5,6\n", "amt,x,X\n5,6,7\n"})
  void columnsThatDifferOnlyInCaseAreRefused(String text) throws IOException {
    CommandRun run = write("amt: zoned(1) unsigned", text);
    assertThat(run.err(), run.status(), is(2));
  }

  @Test
  void aKeyThatOnlyALaterElementHasIsWarnedOf() throws IOException {
    CommandRun run =
        write(
            "g: {occurs: 2, fields: [a: char(1)]}",
            "{\"g\":[{\"a\":\"x\"},{\"a\":\"y\",\"b\":1}]}\n");
    assertThat(run.err(), containsString("g.b is not in the descriptor"));
  }

  private Path describe(String fields) throws IOException {
    return Files.writeString(
        folder.resolve("d.yaml"),
        "{machine: modern, storage: {framing: contiguous}, record: {fields: [" + fields + "]}}");
  }

  private CommandRun write(String fields, String text, String... more) throws IOException {
    Path input = Files.writeString(folder.resolve("in"), text);
    Stream<Object> words =
        Stream.of(
            "write", input, "-d", describe(fields), "-o", folder.resolve("out"), "--overwrite");
    return CommandRun.unreel(Stream.concat(words, Stream.of(more)).toArray());
  }

  private String output() throws IOException {
    return Files.readString(folder.resolve("out"));
  }
}
