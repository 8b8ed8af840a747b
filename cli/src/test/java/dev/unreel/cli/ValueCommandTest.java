package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueCommandTest {
  @Test
  void showsBothEndsOfAConversionFieldByField() {
    CommandRun run =
        CommandRun.unreel("value", "\"-32\"ls4", "--to", "float(single)", "--machine", "ibm");
    assertThat(
        run.out(),
        is(
            """
            from multics(41,2)
              value  -32
              words  323040000000
                  1  sign     1101  minus
                  5  digit 1  0011  3
                 10  digit 2  0010  2
                 14  padding  0000000000000000000000
            to float(single)
              value  -32
              words  C2200000
                  0  sign      1  minus
                  1  exponent  1000010  16^2
                  8  fraction  001000000000000000000000
            """));
  }

  @Test
  void showsEveryDigitOfAFloatAndEveryCharacterOfAPicture() {
    CommandRun run =
        CommandRun.unreel("value", "0.1", "--from", "float(ieee-single)", "--to", "pic(Z9.9)");
    assertThat(run.lines(), hasItem("  value  0.100000001490116119384765625"));
    assertThat(run.lines(), hasItem("     16  character 3  01001011  '.'"));
  }

  @Test
  void aConditionFailsTheCommand() {
    CommandRun run = CommandRun.unreel("value", "-1x", "--to", "lss");
    assertThat(run.err(), containsString("conversion (oncode 403, character 3)"));
    assertThat(run.status(), is(1));
  }

  @Test
  void aBatchAnswersEveryLineEvenOneThatAsksNothing() {
    CommandRun run =
        CommandRun.withInput(
            """
            round\tmultics(1,35,1)\t777777777775\tmultics(1,35)
            nonsense
            default\tmultics(1,35)\t777777777777\tmultics(33,36)
            """,
            "value",
            "--machine",
            "multics",
            "--batch");
    assertThat(run.lines(), contains("-1\t777777777777", "error\t", "size\t"));
    assertThat(run.err(), containsString("line 2"));
    assertThat(run.status(), is(3));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE"})
  void aScriptMayBeSavedAsWindowsDoes(String charset, @TempDir Path folder) throws IOException {
    String script = "\uFEFFs lss 35\r\nt\u00A0lss 35\r\n\r\nc dec 36/1 -> size\r\n";
    Path file = Files.writeString(folder.resolve("check.ec"), script, Charset.forName(charset));
    assertThat(CommandRun.unreel("script", file).out(), containsString("line 4: expected size"));
    assertThat(
        CommandRun.withInput(script, "script").out(), containsString("line 4: expected size"));
  }

  @Test
  void aBatchStopsAtALineThatNeverEnds() {
    CommandRun run = CommandRun.withInput("\n" + "0".repeat(1_000_001), "value", "--batch");
    assertThat(run.err(), containsString("line 2: the line has more than 1,000,000 characters"));
    assertThat(run.status(), is(2));
  }

  @ParameterizedTest
  @CsvSource({"c dec 36/1 -> dec 36/1, 0", "c dec 36/1 -> dec 36/2, 1", "c dec 36, 2"})
  void aScriptsStatusSaysWhetherItsChecksHeld(String request, int status, @TempDir Path folder)
      throws IOException {
    String script = "s lss 35\nt lss 35\n" + request + "\n";
    assertThat(CommandRun.withInput(script, "script").status(), is(status));
    Path file = Files.writeString(folder.resolve("check.test_a"), script);
    assertThat(CommandRun.unreel("script", file).status(), is(status));
  }
}
