package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that can be read without a reject, and yet not rightly. */
class WarningsOfReadingTest extends AtDesk {
  private static final String UNREAD = "data that no field covers";

  private static byte[] ebcdic(String text) {
    return text.getBytes(Charset.forName("IBM037"));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  static Stream<Arguments> misreadInputs() {
    String pair = "record: {fields: [a: char(4), n: zoned(3)]}";
    String text = "record: {fields: [a: char(6)]}";
    return Stream.of(
        Arguments.of(UNREAD, "storage: {framing: lines}\n" + pair, ebcdic("QRST12345\n")),
        Arguments.of(
            UNREAD,
            "storage: {framing: v}\n" + pair,
            hex("000b0000c1c2c3c4f1f2f3" + "000c0000c1c2c3c4f1f2f3e9")),
        Arguments.of("nothing but zero bits", pair, Arrays.copyOf(ebcdic("ABCD123"), 21)),
        Arguments.of("not printable", text, "PART 1PART 2".getBytes(UTF_8)),
        Arguments.of("record descriptor words", text, hex("00080000c1c2c3c4".repeat(3))),
        Arguments.of("XMIT", text, hex("60e0c9d5d4d9f0f140404040")),
        Arguments.of(
            "multi-byte UTF-8",
            "charset: utf-8\nstorage: {framing: lines}\nrecord: {fields: [town: char(8), code: char(4)]}",
            "Nîmes   AB\nArles   CD\n".getBytes(UTF_8)),
        Arguments.of(
            "another character set: ascii9 (1)",
            "machine: univac1100\nstorage: {framing: univac, packing: octal}\nrecord: {fields: [t: char(*)]}",
            "500130000001 503011132350 000100000000 101102103104 770000000000".getBytes(UTF_8)),
        Arguments.of(
            "all decoded from every record: HEAD / DETAIL (2)",
            "record: {copybook: two.cpy}",
            ebcdic("H123DABC")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("misreadInputs")
  void eachBringsAWarningThatStrictHeeds(String warning, String descriptor, byte[] input)
      throws IOException {
    Files.writeString(
        desk.file("two.cpy"), "01 HEAD PIC X(4). 01 DETAIL. 02 K PIC X. 02 T PIC X(3).");
    Files.writeString(desk.file("d.yaml"), descriptor);
    Files.write(desk.file("in.dat"), input);

    assertThat(desk.succeed("read @in.dat -d @d.yaml").err(), containsString(warning));
    assertThat(desk.run("read @in.dat -d @d.yaml --strict").status(), is(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read -o @out --strict",
        "read -o @out --lossless --strict",
        "verify --strict",
        "convert --to @d.yaml -o @out.dat --strict"
      })
  void everyCommandWarnsOfALengthThatSkipsRecords(String command) throws IOException {
    Files.writeString(
        desk.file("long.yaml"), "{storage: {length: 12 bytes}, record: {copybook: r.cpy}}");

    CommandRun run = desk.run(command + " @in.dat -d @long.yaml");

    assertThat(run.err(), containsString(UNREAD));
    assertThat(run.status(), is(1));
  }

  @Test
  void theDoctorWarnsOfItToo() {
    assertThat(
        desk.succeed("inspect @in.dat -d @d.yaml --set storage.length=96bits").out(),
        containsString(UNREAD));
  }

  @ParameterizedTest
  @CsvSource({"allow, 0, 1, 0", "warn, 1, 1, 0", "reject, 3, 0, 1"})
  void theDescriptorChoosesWhatARemarkDoes(String action, int status, int counted, int rejected)
      throws IOException {
    CommandRun run =
        desk.run(
            "read @in.dat -d @d.yaml -o @out --strict --set storage.length=96bits --set record.on-remark.unread-data="
                + action);

    JsonNode input =
        new ObjectMapper().readTree(desk.file("out/report.json").toFile()).at("/inputs/0");
    assertThat(run.err(), run.status(), is(status));
    assertThat(input.at("/remarks/unread-data/R").asInt(), is(counted));
    assertThat(input.get("rejected").asInt(), is(rejected));
  }

  @Test
  void aFewControlsInSoundTextAreOnlyCounted() throws IOException {
    Files.write(desk.file("in.dat"), hex("c1c2c3c4012c".repeat(9) + "c101c3c4012c"));

    desk.succeed("read @in.dat -d @d.yaml -o @out --strict");

    assertThat(Files.readString(desk.file("out/report.json")), containsString("unprintable"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"read", "read -o @out", "verify", "convert --to @d.yaml -o @out.dat", "inspect"})
  void dataThatIsKnownToBeMissingGivesStatusThree(String command) throws IOException {
    // The block's descriptor word promises two records, and the file ends after one.
    Files.write(desk.file("in.dat"), hex("00180000" + "000a0000c1c2c3c4012c"));

    CommandRun run = desk.run(command + " @in.dat -d @d.yaml --framing vb");

    assertThat(run.out() + run.err(), containsString("missing"));
    assertThat(run.status(), is(3));
  }

  @Test
  void theDoctorGivesNoAdviceThatLeavesMostOfAFileUnread() throws IOException {
    // No field ends at byte 24, and only the first record has digits for N.
    Files.writeString(desk.file("r.cpy"), "1 R. 2 NAME PIC X(18). 2 N PIC 9(5). 2 NOTE PIC X(7).");
    Files.write(
        desk.file("in.dat"),
        ebcdic("FIRST OF THE FILE 12345Z" + "OTHER RECORDS HAVE TEXT.".repeat(99)));

    CommandRun run = desk.run("inspect @in.dat -d @d.yaml");

    assertThat(run.out(), not(containsString("  try")));
    assertThat(run.status(), is(3));
  }

  @Test
  void theDoctorFindsRecordsThatAreOlderThanTheirCopybook() throws IOException {
    Files.writeString(desk.file("r.cpy"), "1 R. 2 NAME PIC X(18). 2 N PIC 9(6). 2 NOTE PIC X(6).");
    StringBuilder file = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      file.append("%-18s%06d".formatted("CUSTOMER " + (char) ('A' + i % 26), i * 37));
    }
    Files.write(desk.file("in.dat"), ebcdic(file.toString()));

    String advice = desk.run("inspect @in.dat -d @d.yaml").out();

    assertThat(advice, not(containsString("lines")));
    assertThat(
        advice, containsString("--set 'storage.length=24 bytes' --set record.with.NOTE.omit=true"));
    assertThat(advice, containsString("none of its 100 records is rejected"));
  }

  /** Three of these descriptors take only the start of each block. */
  @Test
  void fewOfTheOutsideFilesHaveARemarkThatWarns() throws IOException {
    List<String> warned = new ArrayList<>();
    for (String corpus : List.of("corpus", "corpus-more")) {
      try (Stream<Path> files = Files.walk(Outside.shared(corpus))) {
        for (Path input :
            files.filter(f -> f.getFileName().toString().startsWith("input.")).sorted().toList()) {
          CommandRun run =
              CommandRun.unreel("read", input, "-d", input.resolveSibling("descriptor.yaml"));
          run.err()
              .lines()
              .filter(line -> line.contains("record.on-remark."))
              .forEach(
                  line ->
                      warned.add(
                          input.getParent().getFileName()
                              + " "
                              + line.replaceAll(".*\\.|=allow", "")));
        }
      }
    }

    assertThat(
        warned,
        is(
            List.of(
                "length-prefix overlaid",
                "tape-multics-backup unread-data",
                "tape-multics-blocks unread-data",
                "tape-pdp10 unread-data")));
  }

  @ParameterizedTest
  @CsvSource({
    "ascii.sdf, fieldata, true",
    "ascii.sdf, ascii9, false",
    "fieldata.sdf, fieldata, false",
    "fieldata.sdf, ascii9, true"
  })
  void aUnivacLabelIsHeldAgainstTheCharset(String file, String charset, boolean warns)
      throws IOException {
    Files.writeString(
        desk.file("d.yaml"),
        "{machine: univac1100, charset: %s, storage: {framing: univac}, record: {fields: [t: char(*)]}}"
            .formatted(charset));

    CommandRun run = desk.run("read " + Outside.shared("samples/univac/" + file) + " -d @d.yaml");

    assertThat(run.err(), run.err().contains("another character set"), is(warns));
  }
}
