package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteCommandTest {
  private static final String FIELDS = "id: zoned(3) unsigned, name: char(4), pay: 'packed(5,2)'";

  /** 7, "Zoë" and 12.50, then 8, "=A" and -999.99, in code page 037. */
  private static final String TWO = "f0f0f7e996534001250c" + "f0f0f87ec1404099999d";

  @TempDir Path folder;

  static Path descriptor(Path folder, String storage, String fields) throws IOException {
    return Files.writeString(
        folder.resolve("d.yaml"),
        "{unreel: 1, storage: {%s}, record: {fields: [%s]}}".formatted(storage, fields));
  }

  private CommandRun write(String storage, String fields, Path input, String output, String... more)
      throws IOException {
    Path descriptor = descriptor(folder, storage, fields);
    return CommandRun.unreel(
        Stream.concat(
                Stream.of("write", input, "-d", descriptor, "-o", folder.resolve(output)),
                Stream.of(more))
            .toArray());
  }

  private Path text(String text) throws IOException {
    return Files.writeString(folder.resolve("in"), text.replace('~', '\n'));
  }

  private String hex(String name) throws IOException {
    return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(name)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          UTF-8 # {"id":7,"name":"Zoë","pay":12.5}~~{"ID":"8","name":"=A","pay":-999.99}
          UTF-16 # [~{"id":7,"name":"Zoë",~"pay":12.5},{"id":8,"name":"=A","pay":-999.99}]
          UTF-8 # id,name,pay~7,Zoë,12.50~8,'=A,-999.99~
          UTF-8 # id, name, pay~7, "Zoë", 1.250E+01~8, =A, (999.99)
          UTF-8 # id,name,pay~7,Zoe\u0308,12.50~8,'=A,-999.99~
          UTF-8 # id|name|pay~7|Zoë|12.5~8|=A|999.99-
          UTF-16LE # Payroll~~Pay;Name;Id;~12,50;"Zoë";7;~;;;~-999,99;'=A;8;
          """)
  void textIsReadAsPeopleSaveIt(String encoding, String text) throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("in"), text.replace("~", "\r\n"), Charset.forName(encoding));
    CommandRun run = write("", FIELDS, input, "out");
    assertThat(run.err(), run.status(), is(0));
    assertThat(hex("out"), is(TWO));
  }

  @Test
  void piecesKeepTheirOrderAndRejectsTheirLines() throws IOException {
    String rows = "id,name,pay~7,Zoë,12.5~1,\"a~b\",1000~2,b,\"1,234\"~3,c~8,'=A,-999.99~";
    CommandRun run = write("", FIELDS, text(rows), "out", "--split-size", "10");
    assertThat(run.err(), run.status(), is(3));
    assertThat(hex("out"), is(TWO));
    assertThat(
        Files.readAllLines(folder.resolve("out.rejects.jsonl")),
        contains(
            allOf(containsString("\"line\":3"), containsString("1000")),
            allOf(containsString("\"line\":5"), containsString("--decimal-mark")),
            allOf(containsString("\"line\":6"), containsString("2 cells"))));
  }

  @Test
  void aDateMayHaveSlashesIfItsYearComesFirst() throws IOException {
    String fields = "day: {type: char(6), as: date(yyMMdd)}";
    CommandRun run = write("", fields, text("day~1978/01/21~01/02/1978~"), "out");
    assertThat(run.err(), containsString("line 3"));
    assertThat(hex("out"), is("f7f8f0f1f2f1"));
  }

  @Test
  void aKeyThatIsLeftOutIsWarnedOfHoweverLateOrDeepItComes() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int shape = 0; shape < 128; shape++) {
      for (int key = 0; key < 7; key++) {
        lines
            .append(key == 0 ? "{" : "")
            .append((shape >> key & 1) == 0 ? "" : "\"k" + key + "\":1,");
      }
      lines.append("\"g\":{\"n\":1}}~");
    }
    lines.append("{\"g\":{\"n\":1,\"k0\":2}}~{\"g\":{\"n\":1},\"late\":3}~");
    CommandRun run = write("", "g: {fields: [n: uint(8)]}", text(lines.toString()), "out");
    assertThat(
        run.err(), allOf(containsString("g.k0 is not in"), containsString("late is not in")));
  }

  @Test
  void columnsNameGroupsAndElements() throws IOException {
    String fields = "g: {fields: [n: uint(8)]}, a: {type: char(1), occurs: n}";
    CommandRun run = write("framing: v", fields, text("g.n,a[1],a[2]~1,A,~2,B,~"), "out");
    assertThat(run.err(), run.status(), is(0));
    assertThat(hex("out"), is("0006000001c1" + "0007000002c240"));
  }

  @Test
  void aFolderFromReadIsWrittenAsReelsThatReadBackInOrder() throws IOException {
    write("", FIELDS, text("id,name,pay~"), "empty");
    assertThat(hex("empty"), is(""));
    Path legacy = Files.write(folder.resolve("legacy"), HexFormat.of().parseHex(TWO.repeat(50)));
    String descriptor = folder.resolve("d.yaml").toString();
    CommandRun.unreel(
        "read", legacy.toString(), "-d", descriptor, "-o", folder.resolve("parts").toString());
    String records = CommandRun.unreel("read", legacy.toString(), "-d", descriptor).out();
    String storage = "volume: PAY009, block-size: 100 bytes, reel-size: 900 bytes";
    CommandRun run = write(storage, FIELDS, folder.resolve("parts"), "tape.aws");
    assertThat(run.err(), containsString("3 reels"));
    assertThat(
        CommandRun.unreel("read", folder.resolve("tape-*.aws").toString(), "-d", descriptor).out(),
        is(records));
  }

  @Test
  void nothingIsReplacedUnaskedOrByAJobThatFails() throws IOException {
    Files.writeString(folder.resolve("out"), "A");
    Path input = text("id,name,pay~7,\"open,1~");
    assertThat(write("", FIELDS, input, "out").status(), is(2));
    assertThat(
        write("", FIELDS, input, "in", "--overwrite").err(), containsString("also an input"));
    assertThat(write("", FIELDS, input, "out", "--overwrite").err(), containsString("line 2"));
    assertThat(hex("out"), is("41"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.count(), is(3L));
    }
  }

  @ParameterizedTest
  @CsvSource({"fixed, aws, F, B, 00010", "vb, het, V, B, 00014", "vbs, aws, V, R, 00014"})
  void herculesReadsALabelledTape(
      String framing, String container, String format, String attribute, String length)
      throws Exception {
    String storage =
        "framing: %s, volume: PAY001, data-set: PAYROLL.Y78, created: 1978-01-21, block-size: 200 bytes"
            .formatted(framing);
    Path input = text("id,name,pay~" + "7,Zoë,12.50~8,'=A,-999.99~".repeat(20));
    assertThat(write(storage, FIELDS, input, "t." + container).status(), is(0));
    String map = Outside.output(folder, "hetmap", "t." + container).replaceAll(" +", " ");
    for (String line :
        List.of(
            "Volume Serial : 'PAY001'",
            "Dataset ID : 'PAYROLL.Y78 '",
            "Creation Date : ' 78021'",
            "Record Format : '" + format + "'",
            "Block Size : '00200'",
            "Record Length : '" + length + "'",
            "Block Attribute : '" + attribute + "'",
            "Block Count Low : '00000" + (framing.equals("fixed") ? 2 : 3) + "'")) {
      assertThat(map, containsString(line));
    }
    Outside.output(folder, "hetget", "-u", "t." + container, "records", "1");
    assertThat(hex("records"), is(TWO.repeat(20)));
  }
}
