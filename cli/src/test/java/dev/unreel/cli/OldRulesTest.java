package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The first release stored these folders and residues, from inputs that it read by rules that have
 * since been corrected. Never make them again.
 */
class OldRulesTest {
  private static final Path CASES =
      Outside.root().resolve("cli/src/test/resources/version-1/old-rules");

  @TempDir Path folder;

  static List<Case> cases() throws IOException {
    try (Stream<Path> folders = Files.list(CASES)) {
      return folders.sorted().map(Case::new).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void itsFolderIsRestoredAndVerifiedEvenWithTheDescriptorGiven(Case old) throws IOException {
    assertWhole(old, old.folder().resolve("lossless"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "corpus/card-export",
        "corpus/tape-seven-track",
        "corpus-more/tape-het",
        "corpus-more/variable-names"
      })
  void aReleasedFolderIsRestoredAndVerified(String name) throws IOException {
    Path source = Outside.shared(name);
    assertWhole(
        new Case(source),
        Outside.shared("released/cb02e71/lossless").resolve(source.getFileName()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "copy-order",
        "filler-value",
        "level-49",
        "micro-focus-no-slide",
        "multics-comp-5"
      })
  void aNewFolderOfTheSameInputIsRestoredAndVerified(String name) throws IOException {
    Case source = new Case(CASES.resolve(name));
    Path kept = folder.resolve("kept");
    CommandRun.unreel("read", source.input(), "-d", source.descriptor(), "-o", kept, "--lossless");

    assertWhole(source, kept);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multics-comp-5       | spare-digit-last | "U3":123            | "U3":12,
          multics-comp-6       | unaligned-binary | "N":42              | "N":0
          micro-focus-no-slide | sliding-tables   | "AMOUNT":777        | "AMOUNT":222
          copy-order           | beside-first     | "NAME":"ZENITH"     | "WORK":"0001"
          level-49             | whole-varchar    | "STATE_TEXT":"OPEN" | "OPEN IN FULL"
          """)
  void aRuleGivesTheOldReadingBack(String name, String rule, String now, String then)
      throws IOException {
    Case one = new Case(CASES.resolve(name));

    assertThat(
        CommandRun.unreel("read", one.input(), "-d", one.descriptor()).out(), containsString(now));
    assertThat(
        CommandRun.unreel("read", one.input(), "-d", one.descriptor(), "--set", "old-rules=" + rule)
            .out(),
        containsString(then));
  }

  @Test
  void residuesOfBlankFillerAreWrittenBackDespiteAValue() throws IOException {
    Case old = new Case(CASES.resolve("filler-value"));
    CommandRun run = writeResidues(old, "[]");

    assertThat(run.err(), containsString("1 record with a null residue"));
    assertThat(Files.mismatch(folder.resolve("again.dat"), old.input()), is(-1L));
  }

  @Test
  void residuesOfAnotherArrangementNeedTheOldRules() throws IOException {
    Case old = new Case(CASES.resolve("micro-focus-no-slide"));
    CommandRun refused = writeResidues(old, "[]");

    assertThat(refused.status(), not(0));
    assertThat(refused.err(), containsString("old-rules=all"));
    assertThat(writeResidues(old, "all").status(), is(0));
    assertThat(Files.mismatch(folder.resolve("again.dat"), old.input()), is(-1L));
  }

  @Test
  void aLabelKnowsBetterThanAnFdWithNoMode() throws IOException {
    Case one = new Case(CASES.resolve("fd-without-mode"));
    Path tape = folder.resolve("fixed.aws");
    String record = "{\"N\":3,\"T\":[\"AAA\",\"BBB\",\"CCC\"]}";
    Path json = Files.writeString(folder.resolve("one.jsonl"), record);
    CommandRun.unreel(
        "write",
        json,
        "-d",
        one.descriptor(),
        "--framing",
        "fixed",
        "--set",
        "storage.volume=V1",
        "-o",
        tape);

    assertThat(
        CommandRun.unreel("read", tape, "-d", one.descriptor()).lines(), is(List.of(record)));
  }

  private CommandRun writeResidues(Case old, String rules) {
    Path avro = old.folder().resolve("residues.avro");
    Path again = folder.resolve("again.dat");
    return CommandRun.unreel(
        "write",
        avro,
        "-d",
        old.descriptor(),
        "--set",
        "old-rules=" + rules,
        "-o",
        again,
        "--overwrite");
  }

  private void assertWhole(Case source, Path kept) throws IOException {
    Path again = folder.resolve("again");
    CommandRun written = CommandRun.unreel("write", kept, "-d", source.descriptor(), "-o", again);
    CommandRun verified =
        CommandRun.unreel(
            "verify", source.input(), "--against", kept, "-d", source.descriptor(), "--json");
    JsonNode report = new ObjectMapper().readTree(kept.resolve("report.json").toFile());
    JsonNode result = new ObjectMapper().readTree(verified.out());

    assertThat(written.err(), written.status(), is(0));
    assertThat(written.err(), not(containsString("warning")));
    assertThat(Files.mismatch(again, source.input()), is(-1L));
    assertThat(verified.out() + verified.err(), result.path("verdict").asText(), is("identical"));
    assertThat(result.get("identical"), is(report.get("records")));
  }
}
