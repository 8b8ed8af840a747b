package dev.unreel.transforms.convert.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchTest {
  private static final Workbench MULTICS = new Workbench().withMachine("multics");

  @Test
  void everyConversionThatWasRunOnMulticsGivesItsBindingAnswer() throws IOException {
    List<String> rows = Files.readAllLines(Outside.shared("cases/multics/any-to-any.tsv"));
    assertThat(rows.size(), greaterThan(10_000));
    assertThat(wrong(rows), empty());
  }

  @Test
  void theKeptSelectionOfThoseConversionsDoesToo() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(getClass().getResourceAsStream("any-to-any.tsv"))) {
      List<String> rows = new String(in.readAllBytes(), UTF_8).lines().toList();
      assertThat(rows.size(), greaterThan(200));
      assertThat(wrong(rows), empty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ibm        | 0012345D     | packed(7,2)   | fixed bin(31) | -123 | FFFFFF85
          ibm        | 41100000     | float(single) | zoned(3)      | 1    | F0F0C100
          pdp10      | 576400000000 | float(single) | int(36)       | -1   | 777777777777
          univac1100 | 576377777777 | float(single) | int(36)       | -1   | 777777777776
          univac1100 | 777777777777 | int(36)       | int(36)       | 0    | 000000000000
          ibm7094    | 601400000000 | float(single) | int(36)       | -1   | 400000000001
          modern     | 0000C03F     | float(single) | zoned(2,1) unsigned | 1.5 | 31350000
          modern     | 0000807F     | float(single) | int(32)       | size | ''
          ibm        | 0A12345D     | packed(7,2)   | int(32)       | error | ''
          """)
  void convertsOnOtherMachines(
      String machine, String words, String from, String to, String value, String bits) {
    String line = String.join("\t", "default", from, words, to);
    assertThat(new Workbench().withMachine(machine).answer(line), is(value + "\t" + bits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "-321"ls4       | multics(41,3)    | 323041000000
          "12.3e-4"fl9    | multics(10,3)    | 053061062063 373000000000
          "1.5"ts9o       | multics(30,2,1)  | 061105000000
          "1.5"lss(35,1)  | multics(1,35,1)  | 000000000003
          "-1"fls         | multics(3,27)    | 001000000000
          "1-2i"cls4      | multics(45,1)    | 301322000000
          "1-2i"cls9o     | cls9o(1)         | 101113000000
          "12"ns4         | multics(38,2)    | 022000000000
          """)
  void aTypedLiteralTakesItsSizeFromItsNumber(String literal, String type, String words) {
    List<String> shown = show(literal);
    assertThat(shown.get(0).lines().findFirst().orElseThrow(), is(type));
    assertThat(shown.get(0), containsString("words  " + words + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"12.3e-4\"ls4", "\"1\"xyz", "\"1.5\"lss", "\"1+2i\"ls9"})
  void aLiteralThatItsTypeCannotSpellIsRefused(String literal) {
    assertThrows(IllegalArgumentException.class, () -> show(literal));
  }

  @ParameterizedTest
  @ValueSource(strings = {"000000000001", "00000000001 000000000000", "000000000008 000000000000"})
  void wordsThatAreTooFewOrMalformedAreRefused(String words) {
    assertThrows(
        IllegalArgumentException.class,
        () -> MULTICS.answer("round\tmultics(2,71)\t" + words + "\tmultics(1,35)"));
  }

  private static List<String> show(String literal) {
    List<String> shown = new ArrayList<>();
    MULTICS.show(literal, shown::add);
    return shown;
  }

  private static List<String> wrong(List<String> rows) {
    List<String> wrong = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      String answer = MULTICS.answer(String.join("\t", cells[0], cells[1], cells[2], cells[4]));
      String expected = cells[5] + "\t" + cells[6];
      if (cells[6].isEmpty() ? !answer.startsWith(expected) : !answer.equals(expected)) {
        wrong.add("\n" + row + "\n  gave " + answer);
      }
    }
    return wrong;
  }
}
