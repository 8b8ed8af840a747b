package dev.unreel.transforms.arithmetic;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.testing.Outside;
import dev.unreel.transforms.value.ConditionException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  private static final Calculator HONEYWELL = new Calculator(Arithmetic.ofMachine("multics"));

  @Test
  void givesTheExactAnswerToEveryTestOf1985() throws IOException {
    List<String> rows = Files.readAllLines(Outside.shared("cases/arithmetic/ema-1985.tsv"));
    assertThat(rows.size() - 1, greaterThanOrEqualTo(487));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      for (String form : List.of("(%s)", "%s")) {
        String expression =
            cells[3].replace("a", form.formatted(cells[1])).replace("b", form.formatted(cells[2]));
        String answer;
        try {
          answer = HONEYWELL.answer(NumberType.named(cells[0]), expression);
        } catch (ConditionException e) {
          answer = "error";
        }
        assertThat(cells[0] + " " + expression, answer, is(cells[5]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integer     | (-34359738368) + (1)                     | -34359738367
          integer     | (-34359738368) - (1)                     | size
          integer     | (0) - (-34359738368)                     | size
          integer     | (17179869184) * (-2)                     | -34359738368
          integer     | ((17179869183) / (2)) * (2)              | 17179869182
          integer     | (2) rem (0)                              | error
          integer     | (-11) rem (5)                            | -1
          integer     | (-11) mod (5)                            | 4
          integer     | (12) mod (-5)                            | -3
          integer     | (0) ** (0)                               | 1
          integer     | (0) ** (-1)                              | error
          integer     | (0) >= (-34359738368)                    | TRUE
          short-float | (2.0000000E+00) / (3.0000000E+00)        | 6.6666666E-01
          short-float | (1.7014118E+38) + (-1.0000000E+31)       | 1.7014117E+38
          short-float | (1.7014118E+38) + (1.0000000E+31)        | overflow
          short-float | (-8.5070592E+37) * (2.0000000E+00)       | overflow
          short-float | (2.9387359E-39) + (1.4693680E-39)        | 4.4081039E-39
          short-float | (2.9387359E-39) - (1.4693680E-39)        | 0.0000000E+00
          short-float | (-2.9387358E-39) / (2.0000000E+00)       | 0.0000000E+00
          short-float | (-1.0000000E+00) ** -(-1)                | -1.0000000E+00
          short-float | (0.0000000E+00) ** -(4)                  | error
          long-float  | (0.5) + (10.0)                           | 1.05000000000000000E+01
          long-float  | (2.0) / (3.0)                            | 6.66666666666666667E-01
          long-float  | (1.7014118346E+38) + (-1.0E+28)          | 1.70141183450000000E+38
          long-float  | (8.507059174E+37) * (2.0)                | overflow
          """)
  void answersASelectionOfTheTestsOf1985(String type, String expression, String expected) {
    assertThat(outcome(() -> HONEYWELL.answer(NumberType.named(type), expression)), is(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 + 2 * 3 - 4                     | 3
          100 / 10 / 5                      | 2
          4 -2                              | 2
          4--2                              | 6
          -2 ** 2                           | 4
          -(2) ** 2                         | -4
          -7 MOD 5                          | 3
          -(7) mod 5                        | -2
          2 ** 3 ** 2                       | 512
          abs -3 + +4                       | 7
          abs(first)                        | size
          first / -1                        | size
          first rem -1                      | 0
          last-first-last                   | size
          1 ** -1                           | error
          -2 ** 35                          | -34359738368
          34359738368                       | size
          8#777# + 16#fE#                   | 765
          8#8#                              | conversion
          6 / 3 /= 2                        | FALSE
          6 / 3 = 2                         | TRUE
          1 / 2.0                           | 5.00000000000000000E-01
          7.5 rem -2                        | 1.50000000000000000E+00
          7.5 mod -2                        | -5.00000000000000000E-01
          2.0 ** -2                         | 2.50000000000000000E-01
          2.0 ** 0.5                        | conversion
          2.0 ** short-float(0.5)           | conversion
          integer(2.5) * 10 + integer(3.5)  | 24
          integer(1e11)                     | size
          integer(2.6) + 0.5                | 3.50000000000000000E+00
          short-float(1 / 4)                | 2.5000000E-01
          short-float(2 ** 27 + 1) = 2**27  | TRUE
          long-float(short-float(0.1))      | 9.99999996274709702E-02
          SHORT_FLOAT'Machine_Emin          | -128
          long-float'digits - 1             | 17
          short-float'machine-rounds        | TRUE
          1 + short-float'epsilon > 1       | TRUE
          TARGET_INTEGER_FIRST              | -34359738368
          TARGET_LONG_FLOAT_MACHINE_EMIN    | -128
          1 + short-float'epsilon / 2 > 1   | FALSE
          """)
  void followsAdaButForSignedLiteralsAndMixedTypes(String expression, String expected) {
    assertThat(outcome(() -> HONEYWELL.answer(expression)), is(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1e999999999                               | overflow
          -1e-999999999                             | 0.00000000000000000E+00
          1e99999999999999999999999999              | overflow
          0e99999999999999999999999999              | 0.00000000000000000E+00
          2 ** 9223372036854775807                  | size
          2 ** 9223372036854775808                  | size
          -1 ** 9223372036854775807                 | -1
          0 ** 9223372036854775807                  | 0
          3.0 ** 9223372036854775807                | overflow
          3.0 ** -9223372036854775808               | 0.00000000000000000E+00
          -0.3 ** 9223372036854775807               | 0.00000000000000000E+00
          -0.3 ** -9223372036854775807              | overflow
          -1.0 ** -9223372036854775807              | -1.00000000000000000E+00
          (1 + long-float'epsilon) ** 2 ** 62       | 2.71828182845904524E+00
          """)
  void settlesHugeExponentsAndPowers(String expression, String expected) {
    assertThat(outcome(() -> HONEYWELL.answer(expression)), is(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                 | expected a number, but the expression ends
          1 + * 2            | expected a number at character 5, but found '*'
          (1 / 0             | expected ')', but the expression ends
          1,000              | expected an operator at character 2, but found ','
          1 < 2 < 3          | expected the end of the comparison at character 7
          short-float'size   | expected one of the attributes [first, last,
          integer'epsilon    | an integer has no attribute 'epsilon'
          long-float'machine-rounds + 1 | machine-rounds is not a number
          """)
  void saysWhereTextIsNoExpression(String expression, String message) {
    Exception e = assertThrows(IllegalArgumentException.class, () -> HONEYWELL.answer(expression));
    assertThat(e.getMessage(), startsWith(message));
  }

  @Test
  void takesALongSumButRefusesEndlessNesting() {
    assertThat(HONEYWELL.answer("1 + ".repeat(20_000) + "1"), is("20001"));
    for (String opening : List.of("(", "- ", "abs ", "1 ** ", "integer(")) {
      Exception e =
          assertThrows(
              IllegalArgumentException.class, () -> HONEYWELL.answer(opening.repeat(20_000)));
      assertThat(e.getMessage(), containsString("deep"));
    }
  }

  /** The answer, or the name of the condition. */
  static String outcome(Supplier<?> operation) {
    try {
      return operation.get().toString();
    } catch (ConditionException e) {
      return e.condition().toString();
    }
  }
}
