package dev.unreel.cli.damage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThanOrEqualTo;
import static org.hamcrest.Matchers.not;

import dev.unreel.cli.Case;
import dev.unreel.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Cuts, extends and alters what {@code write} is given. A run that ends cleanly under {@code
 * --strict} must have written just what is left. {@code -Dunreel.seeds=N} tries more seeds.
 */
@Tag("slow")
class WriteDamageTest {
  private static final int SEEDS = Integer.getInteger("unreel.seeds", 8);
  private static final int RECORDS = 6;
  private static final String DESCRIPTOR =
      """
      machine: modern
      storage: {framing: lines}
      record:
        fields:
          - name: char(3)
          - n: zoned(1) unsigned
          - tags: {type: char(1), occurs: n, max: 2}
          - amount: zoned(5,2) unsigned
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "avro, true",
    "avro, false",
    "jsonl, true",
    "jsonl, false",
    "csv, true",
    "csv, false"
  })
  void theOutputAccountsForAnyDamageOrTheRunSaysSo(String format, boolean asFolder)
      throws IOException {
    Path descriptor = Files.writeString(folder.resolve("d.yaml"), DESCRIPTOR);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random((format + asFolder + seed).hashCode() * 0x9E3779B97F4A7C15L);
      List<String> records = Stream.generate(() -> record(random)).limit(RECORDS).toList();
      Path parts = folder.resolve("parts" + seed);
      read(records, descriptor, format, asFolder ? "30" : "1M", parts);
      List<Path> files = Case.parts(parts);
      Path part = files.get(random.nextInt(files.size()));
      byte[] sound = Files.readAllBytes(part);
      for (Change change : Change.values()) {
        byte[] damaged = change.of(sound, random);
        Files.write(part, damaged);
        Path out = folder.resolve("out");
        CommandRun run =
            CommandRun.unreel(
                "write",
                asFolder ? parts : part,
                "-d",
                descriptor,
                "-o",
                out,
                "--overwrite",
                "--strict");
        String trial =
            "seed %d, %s:%n%s%n%s"
                .formatted(seed, change, new String(damaged, ISO_8859_1), run.err());
        assertThat(trial, run.err(), not(containsString("this is a bug")));
        if (run.status() == 0) {
          Outcome outcome = new Outcome(trial, records, Files.readAllLines(out, ISO_8859_1));
          if (change == Change.ALTER) {
            outcome.checkAltered(format, sound, damaged);
          } else {
            outcome.checkResized(format, asFolder, damaged);
          }
        }
      }
    }
  }

  private void read(List<String> records, Path descriptor, String format, String split, Path parts)
      throws IOException {
    Path input = Files.write(folder.resolve("in"), records);
    List<Object> words =
        new ArrayList<>(List.of("read", input, "-d", descriptor, "-o", parts, "--format", format));
    // With no codec there is no checksum, so damage reaches the values.
    words.addAll(format.equals("avro") ? List.of("--codec", "null") : List.of());
    words.addAll(List.of("--split-size", split, "--strict"));
    CommandRun run = CommandRun.unreel(words.toArray());
    assertThat(run.err(), run.status(), is(0));
  }

  private static String record(Random random) {
    int tags = random.nextInt(3);
    return text(3, random) + tags + text(tags, random) + "%05d".formatted(random.nextInt(100_000));
  }

  private static String text(int length, Random random) {
    String letters = "   ABC\",=1";
    return random
        .ints(length, 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private enum Change {
    CUT,
    CUT_NEAR_THE_END,
    CUT_AFTER_A_LINE,
    REPEAT_THE_LAST_LINE,
    APPEND,
    ALTER;

    byte[] of(byte[] sound, Random random) {
      String text = new String(sound, ISO_8859_1);
      // Most of a small Avro file is its header, so half of all places are near the end.
      int at =
          sound.length
              - 1
              - random.nextInt(random.nextBoolean() ? sound.length : Math.min(80, sound.length));
      String other = String.valueOf("0179AZ ,\"\n.-{\0\1\2\177\377".charAt(random.nextInt(18)));
      String changed =
          switch (this) {
            case CUT -> text.substring(0, at);
            case CUT_NEAR_THE_END -> text.substring(0, sound.length - 1 - random.nextInt(5));
            case CUT_AFTER_A_LINE -> text.substring(0, text.lastIndexOf('\n', at - 1) + 1);
            case REPEAT_THE_LAST_LINE ->
                text + text.substring(text.lastIndexOf('\n', sound.length - 2) + 1);
            case APPEND -> text + other.repeat(1 + random.nextInt(4));
            case ALTER -> text.substring(0, at) + other + text.substring(at + 1);
          };
      return changed.getBytes(ISO_8859_1);
    }
  }

  /** What a run that said nothing made of some records. */
  private record Outcome(String trial, List<String> records, List<String> written) {
    /** A folder knows its count. A file of text gives a record for each line, and no other. */
    void checkResized(String format, boolean asFolder, byte[] damaged) {
      long count = written.size();
      if (asFolder) {
        count = RECORDS;
      } else if (!format.equals("avro")) {
        count =
            new String(damaged, ISO_8859_1).lines().filter(line -> !line.trim().isEmpty()).count();
        count -= format.equals("csv") ? 1 : 0;
      }
      List<String> meant = new ArrayList<>(records);
      meant.add(records.get(RECORDS - 1));
      assertThat(trial, written, is(meant.subList(0, (int) count)));
    }

    /** Only one record may differ, and one must if a letter or a digit of text became another. */
    void checkAltered(String format, byte[] sound, byte[] damaged) {
      assertThat(trial, written, hasSize(RECORDS));
      long changed =
          IntStream.range(0, RECORDS).filter(i -> !written.get(i).equals(records.get(i))).count();
      assertThat(trial, changed, lessThanOrEqualTo(1L));
      int at = Arrays.mismatch(sound, damaged);
      if (at >= 0
          && !format.equals("avro")
          && Character.isLetterOrDigit(sound[at])
          && Character.isLetterOrDigit(damaged[at])
          && Character.toUpperCase(sound[at]) != damaged[at]) {
        assertThat(trial, changed, is(1L));
      }
    }
  }
}
