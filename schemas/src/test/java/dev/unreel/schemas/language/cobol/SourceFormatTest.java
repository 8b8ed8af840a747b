package dev.unreel.schemas.language.cobol;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.source.SourceText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFormatTest {
  private static final String LISTING = "CODE@0+4 DUE@4+3 TOTAL@7+7 =14";
  private static final String FIXED =
      """
            * The owner's record, "as kept
             01  BILL.
                 05  CODE   PIC X(4) VALUE 'A. B'.
                 05  DUE    PIC S9(5)
                            COMP-3.
                     88  PAID  VALUE 0.
                 05  TOTAL  PIC ZZZ9.99.
      """;

  @TempDir Path folder;

  static Stream<Arguments> margins() {
    return Stream.of(
        form("as it is", FIXED),
        form("numbered", eachLine((n, line) -> "%06d".formatted(n * 100) + line.substring(6))),
        form("short numbers", eachLine((n, line) -> "%-6d".formatted(n * 10) + line.substring(6))),
        form(
            "right-aligned numbers",
            eachLine((n, line) -> "%6d".formatted(n * 5) + line.substring(6))),
        form("eight-digit numbers", eachLine((n, line) -> "%08d".formatted(n) + line.substring(6))),
        form("three-digit numbers", eachLine((n, line) -> "%03d".formatted(n) + line.substring(6))),
        form("tags on every line", eachLine((n, line) -> "1.02AB" + line.substring(6))),
        form(
            "a tag on one clause",
            eachLine((n, line) -> n == 5 ? "JK0493" + line.substring(6) : line)),
        form(
            "a tag between asterisks",
            eachLine((n, line) -> n == 3 ? "*CH12*" + line.substring(6) : line)),
        form(
            "a tag of eight characters",
            eachLine((n, line) -> n == 3 ? "CHG00012" + line.substring(8) : line)),
        form("an entry put out by an asterisk", FIXED + "*          05  OLD PIC X.\n"),
        form(
            "a point in column 72",
            FIXED.replaceFirst(" +05  TOTAL.*", "%75s".formatted("05 TOTAL PIC ZZZ9.99."))),
        form("numbers on the right", eachLine((n, line) -> "%-72s%08d".formatted(line, n))),
        form("a name on the right", eachLine((n, line) -> "%-72sBILL-V.2".formatted(line))),
        form("a tag with a period", eachLine((n, line) -> "%-72sREV. 2".formatted(line))),
        form(
            "a tag on the right of one line",
            eachLine((n, line) -> n == 4 ? "%-72sCHG1".formatted(line) : line)),
        form(
            "code up to the tags",
            eachLine((n, line) -> n == 1 ? line : "%72s%08d".formatted(line.strip(), n))),
        form(
            "left margin cut off",
            eachLine((n, line) -> "%-66s%08d".formatted(line.substring(6), n))),
        form("flush left", eachLine((n, line) -> line.strip())),
        form("indented by four", eachLine((n, line) -> "    " + line.strip())),
        form("indented by three", eachLine((n, line) -> "   " + line.strip())),
        form("running past column 72", eachLine((n, line) -> " ".repeat(45) + line)));
  }

  static Stream<Arguments> habits() {
    return Stream.of(
        form("tabs", FIXED.replaceAll(" {2,}", "\t")),
        form(
            "lower case",
            FIXED.replace("PIC", "picture is").replace("COMP-3", "usage packed-decimal")),
        form("CRLF, BOM and Ctrl-Z", "\uFEFF" + FIXED.replace("\n", "\r\n") + "\u001A"),
        form(
            "cards with no line ends",
            eachLine((n, line) -> "%-80s".formatted(line)).replace("\n", "")),
        form("no level 01", FIXED.replace("01  BILL.", "")),
        form(
            "missing periods",
            FIXED.replace("COMP-3.", "COMP-3").replace("0.", "0").replace("99.", "99")),
        form(
            "comments in any column",
            FIXED.replace("       01", "*\n   * it's\n          *** x\n      /\n       01")),
        form("floating comments", eachLine((n, line) -> line + " *> it's PIC X.")),
        form("listing controls", ">>SOURCE FORMAT IS FIXED\n       EJECT\n       SKIP2\n" + FIXED),
        form("a debugging line", FIXED + "      D    05  TRACE PIC X.\n"),
        form("a continued word", FIXED.replace("TOTAL", "TO\n      -    TAL")),
        form(
            "a continued literal",
            FIXED.replace("'A. B'", "'A. \n      -    'B. \n      * x\n      -    'C'")),
        form(
            "separators", FIXED.replace("X(4) VALUE", "X (4), VALUE").replace("S9(5)", "S9( 5 );")),
        form("no blank before the usage", FIXED.replaceFirst("\\)\\s+COMP", ")COMP")),
        form("doubled periods", FIXED.replace("COMP-3.", "COMP-3..").replace("BILL.", "BILL. .")),
        form("no blank after a period", FIXED.replaceFirst("B'\\.\\s+", "B'.")),
        form(
            "one line",
            "1 BILL. 2 CODE PIC XXXX. 2 DUE COMP-3 PIC S99999. 2 TOTAL PIC Z(3)9.9(2)."));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"margins", "habits"})
  void everyFormGivesTheSameLayout(String name, String source) throws IOException {
    assertThat(name, Listing.of(folder, source), is(LISTING));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "new line", "line feed", "length prefixes"})
  void sourceMayStillBeInEbcdic(String lineEnds) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String line : FIXED.lines().toList()) {
      if (lineEnds.equals("length prefixes")) {
        file.writeBytes(new byte[] {0, (byte) (line.length() + 4), 0, 0});
      }
      file.writeBytes(
          (lineEnds.equals("none") ? "%-80s".formatted(line) : line).getBytes("IBM037"));
      if (lineEnds.contains("line")) {
        file.write(lineEnds.equals("new line") ? 0x15 : 0x25);
      }
    }
    assertThat(Listing.of(Listing.layout(folder, file.toByteArray())), is(LISTING));
  }

  @Test
  void pictureOnItsOwnLineMayStartWithAnAsterisk() throws IOException {
    assertThat(
        Listing.of(folder, "       01 R.\n        05 A PIC\n           **9.99.\n"), is("A@0+6 =6"));
  }

  @Test
  void nameInColumnSevenIsNoDebuggingLine() throws IOException {
    assertThat(
        Listing.of(folder, "01 R.\n   05 D PIC X.\n   05 DAY PIC X.\n"), is("D@0+1 DAY@1+1 =2"));
  }

  @Test
  void continuedLiteralKeepsItsBlanksUpToTheMargin() {
    String source =
        "%-72sTAG00001\n%-72sTAG00002\n      -    'C'.\n"
            .formatted("       VALUE 'A", "      -    'B");
    CobolToken literal =
        CobolLexer.tokens(SourceFormat.code(new SourceText("test", source))).get(1);
    assertThat(literal.content(), is("%-58s%-60sC".formatted("A", "B")));
  }

  private static Arguments form(String name, String source) {
    return Arguments.of(name, source);
  }

  private static String eachLine(BiFunction<Integer, String, String> change) {
    List<String> lines = FIXED.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> change.apply(i + 1, lines.get(i)) + "\n")
        .collect(Collectors.joining());
  }
}
