package dev.unreel.transforms.fuzz;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.arithmetic.Arithmetic;
import dev.unreel.transforms.arithmetic.Calculator;
import dev.unreel.transforms.convert.script.Script;
import dev.unreel.transforms.convert.workbench.Workbench;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.record.RecordCodec;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class LimitsTest {
  private static final String COBOL = "record: {copybook: r.cpy}\n=== r.cpy\n";
  private static final String PLI = "record: {pli: r.pli}\n=== r.pli\n";

  static Stream<Arguments> excesses() {
    return Stream.of(yaml(), fields(), cobol(), pli()).flatMap(cases -> cases);
  }

  private static Stream<Arguments> yaml() {
    return Stream.of(
        excess("the file has more than 16,777,216 bytes", () -> "# comment\n".repeat(1_700_000)),
        excess("more than 500,000 lines", () -> "\n".repeat(500_001)),
        excess("line 2: the line has more than 1,000,000", () -> "\n" + "x".repeat(1_000_001)),
        excess("nested more than 400 deep", () -> "[".repeat(20_000)),
        excess(
            "nested more than 400 deep",
            () -> "a0: &a0 x\n" + each(500, "a%2$d: &a%2$d [*a%1$d]\n")),
        excess(
            "1,000,000 words", () -> "a0: &a0 x\n" + each(40, "a%2$d: &a%2$d [*a%1$d, *a%1$d]\n")),
        excess(
            "20,000,000 characters", () -> "[&a " + "x".repeat(90_000) + ", *a".repeat(300) + "]"),
        excess("256 characters", () -> "{charset: x" + "-dbcs".repeat(20_000) + "}"),
        excess("256 characters", () -> record("a: float(" + "ibm-".repeat(20_000) + ")")),
        excess(
            "1,024 bits",
            () ->
                "machine: {like: ibm, floats: {f: {like: ibm-single, parts: [sign 1, exponent 7"
                    + ", fraction 256".repeat(4)
                    + "]}}}"));
  }

  private static Stream<Arguments> fields() {
    return Stream.of(
        excess("100 deep", () -> groups(each(9_000, "g%d: [a: g%d],\n"))),
        excess(
            "50,000 fields",
            () -> groups(each(30, "g%1$d: [a: g%2$d, b: g%2$d], ") + "g30: [a: bit(1)]")),
        excess("256 characters", () -> record("a".repeat(257) + ": bit(1)")),
        excess("64 MiB", () -> record("a: {type: char(65536), occurs: 1025}")),
        excess("64 MiB", () -> record("n: bit(1), a: {type: skip(99999999999 bytes), occurs: n}")),
        excess(
            "100,000 array elements",
            () -> record("n: bit(1), a: {type: skip(0 bits), occurs: 100001}")),
        excess(
            "536,870,912 elements",
            () ->
                record(
                    "n: bit(1), a: {occurs: 30000, fields: [b: {type: char(n), occurs: 30000}]}")),
        excess(
            "nested more than 10 deep",
            () -> record("a: {until: end, fields: [".repeat(11) + "b: bit(1)" + "]}".repeat(11))),
        excess(
            "1,000 parts",
            () -> record("j0: char(1)" + each(40, ", j%2$d: {join: [j%1$d, j%1$d]}"))),
        excess("from 1 to 16777216", () -> record("a: char(16777217)")),
        excess("from 1 to 16777216", () -> record("a: pic(X(999999999))")),
        excess("from 1 to 1024", () -> record("a: int(1025)")),
        excess("from 1 to 255", () -> record("a: packed(256)")),
        excess("255 digits", () -> record("a: pic(9(256))")),
        excess("255 digits", () -> record("a: pic('(9999999)$')")),
        excess("100 deep", () -> when("(".repeat(101) + "n" + ")".repeat(101))),
        excess("100 deep", () -> when("not ".repeat(9_000) + "n")),
        excess("1,000 operations", () -> when("n" + " + n".repeat(30_000) + " > 0")),
        excess("100,000 terms", () -> when("n" + " in (0, 1)".repeat(60))),
        excess("100,000 digits", () -> when("n = " + "9".repeat(100_001))),
        excess(
            "1,000 operations",
            () ->
                record("a: {type: char(1), expect: a = 'A'" + " or a = 'B'".repeat(1_001) + "}")));
  }

  private static Stream<Arguments> cobol() {
    return Stream.of(
        excess("32 deep", () -> COBOL + "COPY M0." + each(40, "\n=== M%d.cpy\nCOPY M%d.")),
        excess(
            "10,000 times",
            () -> COBOL + "COPY M0." + each(30, "\n=== M%1$d.cpy\nCOPY M%2$d. COPY M%2$d.")),
        excess("M copies itself", () -> COBOL + "01 R. COPY M.\n=== M.cpy\nCOPY M."),
        excess(
            "20,000,000 characters",
            () ->
                COBOL
                    + "COPY M0."
                    + each(
                        9,
                        "\n=== M%d.cpy\nCOPY M%d REPLACING ==X== BY =="
                            + "X YYYYYYYYYYYYYYYYYYYYYYYYYYYYYY ".repeat(50)
                            + "==.")
                    + "\n=== M9.cpy\nX"),
        excess("500 words", () -> COBOL + "REPLACE ==" + "A ".repeat(9_000) + "== BY ==B==."),
        excess(
            "line 1: the line is continued to more than 100,000",
            () -> COBOL + "       01 R" + ("\n      -    " + "R".repeat(60)).repeat(2_000)),
        excess("has the level 50", () -> COBOL + "01 R. 50 A PIC X."),
        excess(
            "64 MiB", () -> COBOL + "01 R." + each(9, " 1%d A OCCURS 999999999.") + " 49 B PIC X."),
        excess(
            "50,000 fields",
            () ->
                COBOL
                    + "01 R. 02 G."
                    + each(400, "\n03 A%d PIC X.")
                    + each(400, "\n66 B%d RENAMES G.")));
  }

  private static Stream<Arguments> pli() {
    return Stream.of(
        excess(
            "10,000 times",
            () ->
                PLI
                    + "%include m0;"
                    + each(30, "\n=== m%1$d.inc\n%%include m%2$d, m%2$d;")
                    + "\n=== m30.inc\n;"),
        excess("1,000,000 words", () -> PLI + each(40, "%%replace a%2$d by a%1$d a%1$d;\n")),
        excess(
            "1,000,000 words",
            () -> PLI + "dcl (" + each(2_000, "a%d, ") + "z)" + " static".repeat(2_000) + ";"),
        excess("100 deep", () -> PLI + "dcl " + "(".repeat(9_000) + "a" + ")".repeat(9_000) + ";"),
        excess("100 deep", () -> PLI + "dcl " + each(200, "%2$d a, ") + "201 z bit(1);"),
        excess("100 deep", () -> PLI + "dcl 1 r, 2 a(" + "1,".repeat(9_000) + "1) bit(1);"),
        excess(
            "100 deep", () -> PLI + "dcl a0 bit(1);" + each(120, "\ndcl a%2$d bit(1) def a%1$d;")),
        excess(
            "50,000 fields",
            () -> PLI + "dcl 1 s0, 2 a bit(1);" + each(30, "\ndcl 1 s%2$d, 2 (a, b) like s%1$d;")));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("excesses")
  void namesTheLimitThatADescriptorPasses(String limit, Supplier<String> files) {
    DescriptorException refusal = assertThrows(DescriptorException.class, () -> load(files.get()));
    assertThat(refusal.getMessage(), containsString(limit));
  }

  static Stream<Arguments> extremes() {
    return Stream.of(
        excess("a long chain", () -> when("n" + " + n".repeat(998) + " > 0")),
        excess("a long list", () -> when("n in (" + each(20_000, "%d, ") + "-1)")),
        excess("deep parentheses", () -> when("(".repeat(100) + "n" + ")".repeat(100) + " = 1")),
        excess(
            "deep arrays",
            () ->
                record(
                    "a: {occurs: 1, when: true, fields: [".repeat(99)
                        + "b: uint(8)"
                        + "]}".repeat(99))),
        excess(
            "many fields",
            () -> record("n: uint(8)" + each(10_000, ",\n a%d: {type: bit(1), when: n > 1}"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("extremes")
  void decodesAndEncodesAtTheLimits(String what, Supplier<String> text) {
    Descriptor descriptor = load(text.get());
    byte[] record = new byte[(int) (descriptor.layout().size().most() / 8)];
    record[0] = 1;
    RecordCodec codec = RecordCodec.of(descriptor);
    assertThat(
        new Schema.Parser().parse(descriptor.avroSchema().toString()), is(descriptor.avroSchema()));
    assertThat(codec.encode(codec.decode(record)), is(record));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: {type: char(z), occurs: n, max: 2000000000}                         | 100,000 array
          a: {occurs: n, max: 2000000000, fields: [b: {type: bit(1), when: z = 1}]} | 100,000 array
          a: {occurs: n / 100000, fields: [b: {type: char(z), occurs: n / 100000}]} | 100,000 array
          a: {occurs: n / 100, omit: true, fields: [skip(z + 1 bytes)]}          | 100,000 array
          a: {type: uint(8), occurs: n}                                          | but n is
          a: {type: uint(8), occurs: n / 100}                                    | needs a record of
          a: char(n)                                                             | that size is
          a: char(n / 100)                                                       | needs a record of
          a: {type: uint(8), at: n bytes}                                        | has the position
          a: {type: char(z), until: a = "X"}                                     | would never end
          a: {type: char(3) varying, at: 0 bits}                                 | its length is 30517
          """)
  void rejectsARecordWhoseOwnLengthsAreWild(String field, String reason) {
    RecordDecoder decoder =
        RecordDecoder.of(load(record("n: uint(32), z: uint(8), " + field)).layout());
    byte[] twoBillion = HexFormat.of().parseHex("773594000000");
    assertThat(
        assertThrows(InvalidRecordException.class, () -> decoder.decode(twoBillion)).getMessage(),
        containsString(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1e999999999  | packed(9,2)        | too large
          1e999999999  | float(ieee-double) | too large
          1e-999999999 | float(ibm-single)  | too small
          1e99999999999999 | int(32)        | the exponent does not fit
          1            | char(16777216)     | more than 131,072 bits
          """)
  void answersAVastValueAtOnce(String value, String type, String answer) {

    assertThat(
        assertThrows(
                RuntimeException.class, () -> new Workbench().to(type).show(value, shown -> {}))
            .getMessage(),
        containsString(answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s char 11; t real_flt_bin_1 27; c char 11/1e999999999 | overflow
          s char 131072                                         | more than 131,072 bits
          s bit 1; t bit 1; c bit 131072/1, bit 1/1             | more than 131,072 bits
          """)
  void answersAVastRequestAtOnce(String line, String answer) {
    List<String> said = new ArrayList<>();
    new Script(said::add).run(line, "line 1");
    assertThat(said.get(0), containsString(answer));
  }

  @ParameterizedTest
  @CsvSource({"1e999999999, OVERFLOW", "2.0 ** 999999999999, OVERFLOW", "9 ** 999999999, SIZE"})
  void answersAVastCalculationAtOnce(String expression, Condition condition) {
    Calculator calculator = new Calculator(Arithmetic.DEFAULT);
    assertThat(
        assertThrows(ConditionException.class, () -> calculator.answer(expression)).condition(),
        is(condition));
  }

  @Test
  void refusesANumeralOfTooManyDigits() {
    String numeral = "1".repeat(100_001);
    RecordCodec codec = RecordCodec.of(load(record("a: {type: float(double), as: exact}")));
    for (Executable use :
        List.<Executable>of(
            () -> new Calculator(Arithmetic.DEFAULT).answer(numeral),
            () -> codec.encode(Map.of("a", numeral)))) {
      assertThat(
          assertThrows(RuntimeException.class, use).getMessage(),
          containsString("more than 100,000 digits"));
    }
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String page = Files.readString(Outside.root().resolve("docs/errors.md"));
    for (Limit limit : Limit.values()) {
      assertThat(
          limit.name(), page, containsString(String.format(Locale.ROOT, "| %,d", limit.most())));
    }
  }

  private static Descriptor load(String files) {
    return Exercise.load(
        Exercise.files(files.getBytes(StandardCharsets.UTF_8), Exercise.DESCRIPTOR));
  }

  private static Arguments excess(String limit, Supplier<String> files) {
    return arguments(limit, files);
  }

  /** The format so many times, given each number from 0 and the one after it. */
  private static String each(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining());
  }

  private static String record(String fields) {
    return "record: {fields: [" + fields + "]}";
  }

  private static String groups(String groups) {
    return "record: {fields: [a: g0], groups: {" + groups + "}}";
  }

  private static String when(String condition) {
    return record("n: uint(8), a: {type: uint(8), when: '" + condition + "'}");
  }
}
