package dev.unreel.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.CommandRun;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DoctorTest {
  private static final Charset EBCDIC = Charset.forName("IBM037");
  private static final String FIELDS =
      "[name: char(12), id: zoned(6) unsigned, stock: int(32), price: packed(7), town: char(10)]";
  private static final String VARYING =
      "[name: char(12), n: zoned(1) unsigned, prices: {type: packed(3), occurs: n}]";

  @TempDir Path scratch;

  /** Record number {@code i}, of 36 bytes. */
  private static byte[] row(int i, Charset text, ByteOrder order) {
    Random random = new Random(i * 7919L);
    return ByteBuffer.allocate(36)
        .order(order)
        .put((Invented.phrase(random, 12) + "%06d".formatted(i)).getBytes(text))
        .putInt(random.nextInt(5000))
        .put(HexFormat.of().parseHex("%07dc".formatted(random.nextInt(900_000))))
        .put(Invented.phrase(random, 10).getBytes(text))
        .array();
  }

  private static String row(int i) {
    return new String(row(i, EBCDIC, ByteOrder.BIG_ENDIAN), StandardCharsets.ISO_8859_1);
  }

  /** A file of 300 records, whose bytes are given as Latin-1. */
  private static byte[] file(IntFunction<String> rows) {
    return IntStream.range(0, 300)
        .mapToObj(rows)
        .collect(Collectors.joining())
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String varying(int i) {
    int count = new Random(i * 7919L).nextInt(1000) % 7;
    return row(i).substring(0, 12) + (char) (0xF0 + count) + "\u0012<".repeat(count);
  }

  static Stream<Arguments> accidents() {
    byte[] plain = file(DoctorTest::row);
    return Stream.of(
        Arguments.of("--framing v", "{}", FIELDS, file(i -> "\0(\0\0" + row(i))),
        Arguments.of("--framing fixed", "{framing: v}", FIELDS, plain),
        Arguments.of("--framing contiguous", "{framing: v}", VARYING, file(DoctorTest::varying)),
        Arguments.of(
            "--framing counted",
            "{framing: v}",
            VARYING,
            file(i -> "\0" + (char) varying(i).length() + "\0\0" + varying(i))),
        Arguments.of(
            "storage={",
            "{framing: counted, prefix: [n: uint(8)], length: n bytes}",
            FIELDS,
            plain),
        Arguments.of(
            "storage.header=11 bytes",
            "{}",
            FIELDS,
            file(i -> (i == 0 ? "HEADER 0001" : "") + row(i))),
        Arguments.of("storage.length=41 bytes", "{}", FIELDS, file(i -> row(i) + "@@@@@")),
        Arguments.of("storage.record-trailer=2 bytes", "{}", FIELDS, file(i -> row(i) + "\r\n")),
        Arguments.of("storage.record-header=3 bytes", "{}", FIELDS, file(i -> "\0\1\2" + row(i))),
        Arguments.of(
            "record.with.price.at=24 bytes",
            "{}",
            FIELDS,
            file(i -> row(i).substring(0, 22) + "ÁÂ" + row(i).substring(22))),
        Arguments.of(
            "record.with.id.at=12 bytes", "{}", FIELDS.replace("char(12)", "char(14)"), plain),
        Arguments.of(
            "--charset ascii", "{}", FIELDS, file(i -> latin(row(i, UTF_8, ByteOrder.BIG_ENDIAN)))),
        Arguments.of(
            "machine.byte-order=little",
            "{}",
            FIELDS,
            file(i -> latin(row(i, EBCDIC, ByteOrder.LITTLE_ENDIAN)))),
        Arguments.of(
            "--charset ascii --framing lines",
            "{}",
            "[name: char(12), id: zoned(6)]",
            file(i -> latin(row(i, UTF_8, ByteOrder.BIG_ENDIAN)).substring(0, 18) + "\n")),
        Arguments.of("storage.length=36 bytes", "{}", "[name: char(12), rest: char(18)]", plain));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("accidents")
  void findsTheChangeThatReadsEveryRecord(
      String advice, String storage, String fields, byte[] bytes) throws IOException {
    Path input = Files.write(scratch.resolve("input"), bytes);
    Path descriptor = descriptor(storage, fields);
    String told = CommandRun.unreel("inspect", input, "-d", descriptor, "--debug").out();
    assertThat(told, containsString(advice));
    List<Object> read = new ArrayList<>(List.of("read", input, "-d", descriptor));
    Pattern.compile("'([^']*)'|\\S+")
        .matcher(told.replaceFirst("(?s).*\n  try +([^\n]*).*", "$1"))
        .results()
        .forEach(word -> read.add(word.group(1) != null ? word.group(1) : word.group()));
    CommandRun mended = CommandRun.unreel(read.toArray());
    assertThat(told + mended.err(), mended.status(), is(0));
    assertThat(told, mended.lines(), hasSize(300));
  }

  @Test
  void namesTheFirstBadFieldAndATextModeTransfer() throws IOException {
    Path input =
        Files.write(
            scratch.resolve("input"),
            new String(file(DoctorTest::row), EBCDIC).getBytes(StandardCharsets.ISO_8859_1));
    CommandRun run = CommandRun.unreel("inspect", input, "-d", descriptor("{}", FIELDS), "--json");
    JsonNode doctor = new ObjectMapper().readTree(run.out()).get("doctor");
    assertThat(run.status(), is(3));
    assertThat(doctor.get("field").asText(), is("id"));
    assertThat(doctor.get("warnings").toString(), containsString("text-mode transfer"));
    assertThat(doctor.get("settings").size(), is(0));
  }

  @Test
  void blamesTheRecordsWhereAFewAreBad() throws IOException {
    Path input =
        Files.write(scratch.resolve("input"), file(i -> i % 10 == 3 ? "x".repeat(36) : row(i)));
    Path descriptor = descriptor("{}", FIELDS);
    assertThat(
        CommandRun.unreel("inspect", input, "-d", descriptor).out(),
        allOf(containsString("30 of its 300"), not(containsString("  try"))));
    assertThat(CommandRun.unreel("read", input, "-d", descriptor).status(), is(3));
  }

  @ParameterizedTest
  @CsvSource({"100, its records seem to have 24 bytes", "50, no change that was tried"})
  void strayLineEndsDoNotMakeItAdviseLines(int recordsInLine, String hint) throws IOException {
    String text =
        IntStream.rangeClosed(1, 100)
            .mapToObj(
                i ->
                    "%04dABCDEFGHIJKLMNOPQRST".formatted(i)
                        + (i % recordsInLine == 0 ? "\r\n" : ""))
            .collect(Collectors.joining());
    Path input = Files.writeString(scratch.resolve("input"), text);
    Path descriptor = descriptor("{}", "[n: zoned(4) unsigned, a: char(26)]");

    String told = CommandRun.unreel("inspect", input, "-d", descriptor, "--charset", "ascii").out();

    assertThat(told, allOf(containsString(hint), not(containsString("lines"))));
  }

  @Test
  void findsNothingWrongWithDescriptorsThatAreRight() throws IOException {
    try (Stream<Path> files = Files.walk(Outside.shared("corpus"))) {
      for (Path input :
          files.filter(f -> f.getFileName().toString().startsWith("input.")).toList()) {
        CommandRun run =
            CommandRun.unreel("inspect", input, "-d", input.resolveSibling("descriptor.yaml"));
        assertThat(run.out() + run.err(), run.status(), is(0));
        assertThat(run.out(), not(containsString("  try")));
      }
    }
  }

  @Test
  void aReadThatRejectsMostOfItsFirstRecordsStopsBeforeAnyOutput() throws IOException {
    Path input = Files.write(scratch.resolve("input"), file(i -> "\0(\0\0" + row(i)));
    Path descriptor = descriptor("{}", FIELDS);
    CommandRun stopped =
        CommandRun.unreel("read", input, "-d", descriptor, "-o", scratch.resolve("out"));
    assertThat(stopped.status(), is(1));
    assertThat(stopped.err(), allOf(containsString("--framing v"), containsString("--keep-going")));
    assertThat(Files.exists(scratch.resolve("out")), is(false));
    assertThat(CommandRun.unreel("read", input, "-d", descriptor).out(), is(""));
    assertThat(CommandRun.unreel("read", input, "-d", descriptor, "--keep-going").status(), is(3));
  }

  @ParameterizedTest
  @CsvSource({"19, 3", "20, 1"})
  void aSmallFileIsReadToItsEnd(int rejects, int status) throws IOException {
    Path input = Files.writeString(scratch.resolve("input"), "x".repeat(36 * rejects));
    assertThat(
        CommandRun.unreel("read", input, "-d", descriptor("{}", FIELDS)).status(), is(status));
  }

  private Path descriptor(String storage, String fields) throws IOException {
    return Files.writeString(
        scratch.resolve("d.yaml"),
        "{unreel: 1, storage: %s, record: {fields: %s}}".formatted(storage, fields));
  }
}
