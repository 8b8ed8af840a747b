package dev.unreel.cli.inspect;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;

import dev.unreel.pipelines.Inspect;
import dev.unreel.pipelines.inspect.GuessedField;
import dev.unreel.pipelines.inspect.Inspection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Measures the guesses on random layouts. {@code -Dunreel.seeds=FIRST,COUNT} chooses them. */
class AccuracyTest {
  @TempDir Path scratch;

  /** Counts of what was right, each beside the count of what was asked. */
  private static final class Score {
    final Map<String, int[]> counts = new TreeMap<>();

    void add(String subject, boolean right) {
      int[] count = counts.computeIfAbsent(subject, unused -> new int[2]);
      count[0] += right ? 1 : 0;
      count[1]++;
    }

    double share(String subject) {
      int[] count = Objects.requireNonNull(counts.get(subject));
      return (double) count[0] / count[1];
    }
  }

  @Test
  void findsTheLengthsAndBoundariesOfRandomLayouts() throws IOException {
    String[] seeds = System.getProperty("unreel.seeds", "1,24").split(",", -1);
    Score score = new Score();
    for (int i = 0; i < Integer.parseInt(seeds[1]); i++) {
      long seed = Long.parseLong(seeds[0]) + i;
      measure(seed, new Invented(seed, Invented.Make.values()[i % 4]), score);
    }
    score.counts.forEach(
        (subject, count) -> System.out.println(subject + ": " + count[0] + " of " + count[1]));
    assertThat(score.share("length"), greaterThanOrEqualTo(0.95));
    assertThat(score.share("boundaries found"), greaterThanOrEqualTo(0.8));
    assertThat(score.share("boundaries claimed that are real"), greaterThanOrEqualTo(0.8));
  }

  private void measure(long seed, Invented file, Score score) throws IOException {
    Path path = Files.write(scratch.resolve("data"), file.bytes());
    Inspection found = Inspect.of(path.toString()).run();
    long bits = (long) file.length() * file.make.byteBits;
    boolean right = found.recordBits().equals(OptionalLong.of(bits));
    Map<Long, GuessedField> starts = new HashMap<>();
    found.fields().forEach(field -> starts.put(field.bitOffset(), field));
    Set<Long> real = new HashSet<>();
    long at = 0;
    GuessedField.Kind before = null;
    for (Invented.Slot slot : file.slots) {
      GuessedField guess = right ? starts.get(at) : null;
      if (before != null && before != slot.kind()) {
        score.add("boundaries found", guess != null);
        score.add("boundaries found, " + file.make, guess != null);
      }
      long size = (long) slot.bytes() * file.make.byteBits;
      score.add(
          "fields exact, " + slot.kind(),
          guess != null && guess.kind() == slot.kind() && guess.bits() == size);
      real.add(at);
      before = slot.kind();
      at += size;
    }
    starts.keySet().stream()
        .filter(start -> start > 0)
        .forEach(start -> score.add("boundaries claimed that are real", real.contains(start)));
    String charset = found.charset().name();
    String wanted =
        file.make == Invented.Make.IBM ? "cp037" : file.make.byteBits == 9 ? "ascii9" : "ascii";
    score.add("charset", charset.equals(wanted));
    score.add("length", right);
    score.add("length, " + file.make, right);
    if (!right || !charset.equals(wanted)) {
      System.out.printf(
          "seed %d, %s, %d bytes: %s, %s%n",
          seed, file.make, file.length(), found.framing().name(), charset);
    }
  }
}
