package dev.unreel.transforms.convert.script;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
  private final List<String> said = new ArrayList<>();
  private final Script script = new Script(said::add);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source real_fix_bin_1 35; target real_fix_bin_1 packed 5; c dec 36/1000000 -> size",
        "s char 5; t real_fix_bin_1 35; c char 5/\"1.0l5\" -> conversion fix e dec 36/100000",
        "s char 3; t lss 35; c aci 27/\"xOy\" -> conversion fix 1 conversion fix 0 conversion fix 7 dec 36/107",
        "s char 4; t lss packed 3; c aci 36/\"1x\" -> conversion fix 9 size",
        "s char 1; t lss 35; c aci 9/\";\" -> conversion",
        "s real_fix_bin_1 packed pad 3 10 1; t real_fix_bin_1 packed 9; proc assign_$assign_round_; c dec 11/-3 -> dec 10/-1",
        "s real_fix_dec_4bit_ls packed pad 5 2; t real_fix_dec_9bit_ts 2; c ac4 13/\"-42\" -> aci 27/\"42-\"",
        "s lss 35; t real_fix_dec_4bit_ls packed 3; c dec 36/12 -> ac4 18/\"+012\"",
        "s lss 35; t real_flt_bin_gen 40; c dec 36/1 -> oct 36/400000000, dec 36/0, dec 36/1",
        "s bit packed 4; t varying_bit 8; c bit 4/1011 /* eleven */ -> dec 36/4, bit 4/\"1011\"b /* ; open",
        "s real_fix_dec_9bit_ls_overp 1; t lss 35; c aci 9/\"*\" -> error",
        "s char 5; t real_flt_bin_1 27; c aci 45/\"1e-50\" -> underflow; c aci 45/\"1e50\" -> overflow",
        "proc real_to_real_; s varying_char 1; t lss 35; c dec 36/1, aci 9/\"1\" -> error",
        "proc char_to_numeric_; s char 4; c aci 36/\"101b\" -> dec 36/5",
        "! \"a comment; all of it\"; comment it's another"
      })
  void aCheckThatHoldsSaysNothing(String line) {
    script.run(line, "line 1");
    assertThat(said, empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c dec 36/5 -> dec 6/4   | expected 4 (oct 040000000000), but got 5 (oct 050000000000)
          c dec 36/5 -> size      | expected size, but got 5 (oct 050000000000)
          c dec 36/99 ->          | expected no condition, but got size (oncode 703): the value is too large for it
          c dec 36/5 -> conversion fix 1 dec 6/5 | expected a conversion condition to fix with '1', but got 5 (oct 050000000000)
          """)
  void aCheckThatFailsIsReportedWithTheStatus(String request, String report) {
    script.run("s real_fix_bin_1 35; t real_fix_bin_1 packed 5; " + request, "line 7");
    assertThat(
        said,
        contains(
            "line 7: " + report,
            "Procedure: assign_",
            "Source type: real_fix_bin_1 (35,0)",
            "Target type: real_fix_bin_1 (5,0) (packed)"));
    assertThat(script.failures(), is(1));
  }

  @Test
  void aConversionWithNoArrowIsPrinted() {
    script.run("source real_fix_bin_1 35 10; target varying_char 30", "line 1");
    script.run("test_a: convert dec 26/101,dec 10/0", "line 2");
    assertThat(said, contains(containsString("\"       101.0000\" (oct 000000000017 040040")));
  }

  @Test
  void timesAreReportedAtEachProcUntilTimingIsTurnedOff() {
    script.run("s lss 35; t lsl 71; proc assign_ on; c dec 36/1 ->; c dec 36/2 ->", "line 1");
    script.run("proc a_; c dec 36/1 ->; proc a_ xxx; c dec 36/1 ->; proc", "line 2");
    assertThat(
        said,
        contains(
            matchesPattern("assign_: 2 timed, 100 calls each, [\\d.]+ microseconds a call"),
            matchesPattern("a_: 1 timed, .*")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frob",
        "c dec 36/1",
        "s pointer 72",
        "s lss 36",
        "s lss pad 3 35",
        "proc assign_$nothing",
        "s lss 35; t lss 35; c dec 4/16",
        "s lss 35; t lss 35; c oct 36/8",
        "s lss 35; t lss 35; c aci 36/\"ab",
        "s lss 35; t lss 35; c dec 36/1 -> size dec 36/1"
      })
  void aRequestThatMakesNoSenseIsReportedAndCounted(String line) {
    assertThat(script.run(line, "line 3"), is(true));
    assertThat(said, contains(containsString("line 3: ")));
    assertThat(script.mistakes(), is(1));
  }

  @Test
  void aQuestionMarkListsTheTypesAndQuitStops() {
    assertThat(script.run("s ?; quit; frob", "line 1"), is(false));
    assertThat(said, allOf(hasItem("  1 real_fix_bin_1"), hasItem(" 86 cplx_flt_bin_generic")));
    assertThat(said, hasSize(42));
  }
}
