package dev.unreel.transforms.codec;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSet.Form;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextCodecTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "pdp10, ascii, 5, 442131446236, HELLO",
    "pdp10, ascii7, 10, 442131446236 442224020100, 'HELLOHI   '",
    "ibm, dec-ascii, 5, 442131446236, HELLO",
    "pdp10, sixbit, 6, 504554545700, 'HELLO '",
    "pdp10, cp037, 4, 310311100100, 'HI  '",
    "univac1100, ascii, 4, 110151040040, 'Hi  '",
    "multics, utf-8, 4, 303251041040, 'é! '",
    "ibm, utf-8, 8, 0xF09F8E9E E282AC 20, '🎞€ '",
    "ibm, utf-16be, 4, 0xD83CDF9E 20AC 0020, '🎞€ '",
    "ibm, utf-16le, 4, 0x3CD89EDF AC20 2000, '🎞€ '",
    "ibm, cp939, 9, 0xC1 0E 4562 4566 0F C2 40, 'A日本B '",
    "ibm, cp939, 4, 0x0E 4562 0F, 日",
    "ibm, cp939-dbcs, 3, 0x4562 4566 4040, '日本\u3000'"
  })
  void textIsReadWholeAndPaddedWhenWritten(
      String machine, String set, int length, String stored, String text) {
    Type type = type(machine, set, length);
    assertThat(Stored.read(type, stored), is(new Value.Text(text)));
    assertThat(
        Stored.written(type, new Value.Text(text.stripTrailing()), Rounding.DEFAULT),
        is(Stored.bits(stored)));
  }

  @ParameterizedTest
  @CsvSource({
    "ascii, 3, 0x41 80 42, A?B, 80",
    "utf-8, 3, 0x41 E2 82, A??, E2 82",
    "utf-8, 3, 0xC0 80 41, ??A, C0 80",
    "utf-8, 3, 0xED A0 80, ???, ED A0 80",
    "utf-8, 4, 0xF4 90 80 80, ????, F4 90 80 80",
    "utf-16be, 3, 0xD83C 0041 D83C, ?A?, D83C D83C",
    "cp939, 5, 0x0E FEFE 0F C1, ?A, FEFE",
    "cp939, 6, 0x0E 4562 45 0F C1, 日?A, 45",
    "cp939, 4, 0x0E 4562 45, 日?, 45",
    "cp939, 6, 0x0E 4562 0E 4566, 日?本, 0E",
    "cp939, 2, 0x0F C1, ?A, 0F"
  })
  void whatIsMalformedOrUndefinedIsListedByCode(
      String set, int length, String stored, String text, String codes) {
    List<Integer> listed =
        Stream.of(codes.split(" ", -1)).map(code -> Integer.parseInt(code, 16)).toList();
    assertThat(
        Stored.read(type("ibm", set, length), stored),
        is(new Value.Text(text.replace('?', '\uFFFD'), listed)));
  }

  @ParameterizedTest
  @CsvSource({
    "cp037, 4, 12€, CONVERSION, 3, cp037 has no U+20AC",
    "sixbit, 4, Ab, CONVERSION, 2, sixbit has no U+0062",
    "cp939, 9, 日한, CONVERSION, 2, cp939 has no U+D55C",
    "cp037, 2, ABC, SIZE, 0, 3 characters",
    "utf-8, 3, éé, SIZE, 0, 4 codes",
    "cp939, 5, 日本, SIZE, 0, 6 codes",
    "bcd-basic, 3, AB, SIZE, 0, no blank"
  })
  void textIsNeverCutOrChangedToFit(
      String set, int length, String text, Condition condition, int position, String reason) {
    byte[] data = new byte[16];
    Codec codec = Codec.of(type("ibm", set, length));
    ConditionException e =
        assertThrows(
            ConditionException.class,
            () -> codec.write(new Value.Text(text), Rounding.DEFAULT, data, 0));
    assertThat(e.condition(), is(condition));
    assertThat(e.position(), is(position));
    assertThat(e.reason(), containsString(reason));
    assertThat(data, is(new byte[16]));
  }

  /** The tape codes are those of the SIMH IBM 7070: 72 is plus zero, and 52 minus zero. */
  @ParameterizedTest
  @CsvSource({
    "ibm7074, 12 01 02 72, 120",
    "ibm7074, 12 01 02 52, -120",
    "ibm7074, 12 01 02 43, -123",
    "ibm7074, 12 01 02 71, 129",
    "ibm7094, 00 01 02 52, -120",
    "univac1100, 60 61 62 55, -120",
    "'{like: ibm, charset: usascii-8}', 0x505152B1, -121"
  })
  void zonedDecimalsTakeTheSignsOfTheirSet(String machine, String stored, BigDecimal value) {
    Type type = Stored.type(machine, "zoned(4)");
    assertThat(((Real) Stored.read(type, stored)).toBigDecimal(), is(value));
    assertThat(Stored.written(type, Real.of(value), Rounding.DEFAULT), is(Stored.bits(stored)));
  }

  @Test
  void unicodeAgreesWithJava() {
    Random random = new Random(10646);
    int[] characters =
        IntStream.generate(() -> random.nextInt(0x110000) >> random.nextInt(14))
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .limit(2000)
            .toArray();
    Value.Text text = new Value.Text(new String(characters, 0, characters.length));
    for (Charset java : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
      byte[] bytes = text.characters().getBytes(java);
      Type type = type("ibm", java.name(), bytes.length / (java.equals(UTF_8) ? 1 : 2));
      assertThat(Codec.of(type).read(bytes, 0), is(text));
      assertThat(Stored.written(type, text, Rounding.DEFAULT), is(bytes));
    }
  }

  static Stream<String> codePages() {
    return CharacterSets.names().stream()
        .filter(name -> name.matches("cp\\d+|iso-8859-\\d+|koi8-r"));
  }

  @ParameterizedTest
  @MethodSource("codePages")
  void codePagesAgreeWithOtherConverters(String name) throws IOException {
    CharacterSet set = ((TextType) type("ibm", name, 1)).charset();
    ByteArrayOutputStream codes = new ByteArrayOutputStream();
    boolean shifted = set.form() == Form.SHIFTED;
    IntStream.range(0, 256).filter(code -> !shifted || code >> 1 != 7).forEach(codes::write);
    for (int pair = 0x4040; shifted && pair < 0xFF00; pair++) {
      if (pair == 0x4040 || (pair > 0x4100 && (pair & 0xFF) > 0x40 && (pair & 0xFF) < 0xFF)) {
        codes.writeBytes(new byte[] {0x0E, (byte) (pair >> 8), (byte) pair, 0x0F});
      }
    }
    String file = Files.write(folder.resolve("codes"), codes.toByteArray()).toString();
    String expected = new String(output(judge(set, file)), UTF_8);
    Value.Text read =
        (Value.Text) Codec.of(new TextType(codes.size(), set)).read(codes.toByteArray(), 0);
    String actual = read.characters().replace("\uFFFD", "");
    assertThat(Arrays.mismatch(actual.toCharArray(), expected.toCharArray()), is(-1));
    assertThat(TextDecoder.decode(set, TextEncoder.encode(set, actual)).characters(), is(actual));
  }

  @ParameterizedTest
  @CsvSource({"cp838, \u0E48\u0E49\u0E4A\u0E4B\u0E4C", "cp937, 一乙二人十卅龠"})
  void ofTwoCodesTheOneThatIcuWritesIsWritten(String name, String text) throws IOException {
    String file = Files.writeString(folder.resolve("text"), text).toString();
    byte[] expected =
        output(
            List.of(
                Outside.program("uconv"), "-f", "UTF-8", "-t", name.replace("cp", "ibm-"), file));
    assertThat(
        Stored.written(type("ibm", name, expected.length), new Value.Text(text), Rounding.DEFAULT),
        is(expected));
  }

  /**
   * ICU judges the EBCDIC pages, of which glibc has some older editions, and glibc the others.
   * Python judges the page to which ICU adds a lira sign, and the one in which glibc joins accents.
   */
  private static List<String> judge(CharacterSet set, String file) {
    String name = set.name();
    if (name.matches("cp1026|cp1258")) {
      String script =
          "import sys; text = open(sys.argv[1], 'rb').read().decode(sys.argv[2], 'ignore'); sys.stdout.buffer.write(text.encode())";
      return List.of(Outside.program("python3"), "-c", script, file, name);
    }
    return set.code('0') == 0xF0
        ? List.of(
            Outside.program("uconv"),
            "-c",
            "-i",
            "-f",
            name.replaceFirst("cp0*", "ibm-"),
            "-t",
            "UTF-8",
            file)
        : List.of(Outside.program("iconv"), "-c", "-f", name, "-t", "UTF-8", file);
  }

  private static byte[] output(List<String> command) throws IOException {
    return new ProcessBuilder(command).start().getInputStream().readAllBytes();
  }

  private static Type type(String machine, String set, int length) {
    return Stored.type("{like: " + machine + ", charset: " + set + "}", "char(" + length + ")");
  }
}
