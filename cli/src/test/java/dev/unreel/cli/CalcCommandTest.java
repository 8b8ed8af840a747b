package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -34359738368;+;1                                        | -34359738367
          -(7) mod 5                                              | -2
          2 / 3;--type;short-float                                | 6.6666666E-01
          --machine;univac1100;first                              | -34359738367
          --machine;{like: ibm, integers: ones};first             | -2147483647
          --word;48;last                                          | 140737488355327
          --bits;integer=12;--base;8;last                         | 8#3777#
          --bits;long-float=4;--rounding;floor;--exp=0;--aft=3;.7 | 0.688
          """)
  void answersOneExpression(String arguments, String expected) {
    assertThat(calc(arguments), is(new CommandRun(0, expected + "\n", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          last + 1                  | 1 | size: the value is outside the 36-bit range
          1 / 0                     | 1 | the divisor is zero
          1 +                       | 2 | expected a number
          --machine;multix;1        | 2 | multics
          --machin;ibm;1            | 2 | --machine
          --machine;ibm;--word;48;1 | 2 | give only one of
          --word;5;1                | 2 | must be from 10
          --base;17;1               | 2 | must be from 2 to 16
          --type;real;1             | 2 | the types are
          --batch;1                 | 2 | give one of
          """)
  void explainsAFailure(String arguments, int status, String message) {
    CommandRun run = calc(arguments);
    assertThat(run.err(), containsString(message));
    assertThat(run.out(), is(""));
    assertThat(run.status(), is(status));
  }

  @Test
  void answersAConditionInABatchWithError() {
    CommandRun run =
        batch("integer\t(-34359738368) + (1)\r\ninteger\t(2) / (0)\nshort-float\t(.5) >= (10)");
    assertThat(run.lines(), is(List.of("-34359738367", "error", "FALSE")));
    assertThat(run.status(), is(0));
  }

  @Test
  void goesOnAfterABadLineAndNamesIt() {
    CommandRun run = batch("integer\t1 +\n\nreal\t1\ninteger\t6 * 7\n");
    assertThat(run.lines(), is(List.of("error", "error", "error", "42")));
    assertThat(run.err(), containsString("line 3: unknown type 'real'"));
    assertThat(run.status(), is(3));
  }

  @Test
  void listsTheAttributesOfADescriptorsMachine(@TempDir Path folder) throws IOException {
    Path descriptor = folder.resolve("own.yaml");
    Files.writeString(
        descriptor,
        """
        unreel: 1
        machine:
          word: 24
          integers: magnitude
          floats:
            single: {parts: [sign 1, exponent 7, fraction 16], base: 2, excess: 64, negative: magnitude}
        record: {name: R, fields: [{n: int(24)}]}
        """);
    String listed =
        CommandRun.unreel("calc", "-d", descriptor, "--attributes").out().replaceAll(" +", " ");
    assertThat(listed, containsString("integer'first -8388607\n"));
    assertThat(listed, containsString("short-float'last 9.223E+18\n"));
  }

  private static CommandRun calc(String arguments) {
    return CommandRun.unreel((Object[]) ("calc;" + arguments).split(";", -1));
  }

  private static CommandRun batch(String lines) {
    return CommandRun.withInput(lines, "calc", "--machine", "multics", "--batch");
  }
}
