package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvOutputTest {
  @TempDir Path folder;

  /** A slash ends a line of CSV. The machine is ASCII, and the records are contiguous. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: char(1), {g: {fields: [b: "zoned(3,1) unsigned"]}}              | x123          | a,g.b/x,12.3
          {m: {occurs: 2, fields: [{d: {type: char(1), occurs: 2}}]}}        | abcd          | m[1].d[1],m[1].d[2],m[2].d[1],m[2].d[2]/a,b,c,d
          n: zoned(1) unsigned, {v: {type: char(1), occurs: n, max: 3}}      | 1a2b 0        | n,v[1],v[2],v[3]/1,a,,/2,b,"",/0,,,
          n: zoned(1) unsigned, {v: {occurs: n, fields: [t: char(1), "x": "zoned(2,1) unsigned"]}} | 1=100 | n,v/1,"[{""t"":""="",""x"":1.0}]"/0,[]
          a: char(4), b: char(1)                                             | =1+1x@A1 x-2  x | a,b/'=1+1,x/'@A1,x/'-2,x
          a: char(4), b: char(1)                                             | '=1 x''+1x'tisx =1 x | a,b/''=1,x/'''+1,x/'tis,x/' =1,x
          a: char(4), b: zoned(1) leading separate                           | a"b,-1a;=1+2  | a,b/"a""b,",-1/"a;=1",2
          """)
  void recordsFlattenAndAreWrittenBack(String fields, String data, String csv) throws IOException {
    Path descriptor = describe("fields: [" + fields + "]");
    Path input = Files.writeString(folder.resolve("in"), data);

    CommandRun read = CommandRun.unreel("read", input, "-d", descriptor, "--format=csv");

    assertThat(read.err(), read.out(), is(csv.replace('/', '\n') + "\n"));
    Path table = Files.writeString(folder.resolve("t.csv"), read.out());
    CommandRun write =
        CommandRun.unreel("write", table, "-d", descriptor, "-o", folder.resolve("back"));
    assertThat(write.err(), write.status(), is(0));
    assertThat(Files.readString(folder.resolve("back")), is(data));
  }

  @ParameterizedTest
  @CsvSource({
    "numeric, 38, 9, false",
    "numeric, 39, 9, true",
    "numeric, 38, 10, true",
    "bignumeric, 59, 21, false",
    "bignumeric, 59, 20, true",
    "bignumeric, 40, 39, true"
  })
  void decimalsTooWideForBigQueryBecomeExactText(String limit, int digits, int scale, boolean text)
      throws IOException {
    Path descriptor =
        describe("fields: [g: {fields: [v: 'zoned(%d,%d) unsigned']}]".formatted(digits, scale));
    Path input = Files.writeString(folder.resolve("in"), "7".repeat(digits));
    String number = "7".repeat(digits - scale) + "." + "7".repeat(scale);

    CommandRun read = CommandRun.unreel("read", input, "-d", descriptor, "--decimals", limit);

    assertThat(
        read.err(),
        read.lines(),
        contains("{\"g\":{\"v\":" + (text ? '"' + number + '"' : number) + "}}"));
  }

  private Path describe(String record) throws IOException {
    return Files.writeString(
        folder.resolve("d.yaml"),
        "{machine: modern, storage: {framing: contiguous}, record: {" + record + "}}");
  }
}
