package dev.unreel.cli.damage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import dev.unreel.cli.Case;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.SmallHeap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages every example. {@code -Dunreel.seeds=N} tries more than the usual number of seeds. */
@Tag("slow")
class DamageTest {
  private static final int SEEDS = Integer.getInteger("unreel.seeds", 60);

  /** Of the trials, one in so many also goes through the commands. Both are prime. */
  private static final int LOOKED_AT = 53;

  private static final int PROVEN = 331;

  @Test
  void noDamageHangsOrCrashesAndEveryBitIsCounted(@TempDir Path scratch) throws Exception {
    List<String> printed =
        SmallHeap.run(Trials.class, Duration.ofSeconds(300 + 4L * SEEDS), scratch, scratch, SEEDS);

    assertThat(printed, everyItem(matchesPattern("\\w+ [A-Z]+ \\d+")));
    assertThat(printed, hasSize(Case.examples().size() * Damage.values().length * SEEDS));
  }

  /** Names each trial as it starts, and stops at the first that fails. */
  static final class Trials {
    public static void main(String[] arguments) throws IOException {
      int trial = 0;
      for (Case example : Case.examples()) {
        Descriptor descriptor = Descriptor.load(example.descriptor());
        Reading sound = new Reading(descriptor, example.input(), Long.MAX_VALUE);
        byte[] bytes = Files.readAllBytes(example.input());
        Path input = Path.of(arguments[0]).resolve(example.input().getFileName());
        for (int seed = 0; seed < Integer.parseInt(arguments[1]); seed++) {
          for (Damage damage : Damage.values()) {
            String name = example + " " + damage + " " + seed;
            System.out.println(name);
            Random random = new Random(name.hashCode() * 0x9E3779B97F4A7C15L);
            Files.write(input, damage.of(bytes, random));
            Reading damaged;
            try {
              damaged = new Reading(descriptor, input, 1 + random.nextInt(bytes.length));
            } catch (IOException refusal) {
              assertThat(
                  "nothing shows that it is a tape",
                  refusal.getMessage(),
                  containsString("this is a flat file"));
              continue;
            }
            if (damage == Damage.CUT) {
              checkCut(sound, damaged);
            }
            if (++trial % LOOKED_AT == 0) {
              Commands.look(input, example.descriptor());
            }
            if (trial % PROVEN == 0) {
              Commands.prove(
                  input,
                  example.descriptor(),
                  damaged,
                  Files.createTempDirectory(input.getParent(), "proof"));
            }
          }
        }
      }
      System.exit(0);
    }

    /** Only the record that a cut goes through may differ, unless too little is left of a tape. */
    private static void checkCut(Reading sound, Reading cut) {
      if (cut.ledger.warnings().stream().noneMatch(warning -> warning.contains("as a flat file"))) {
        int whole = Math.max(0, cut.records.size() - 1);
        assertThat(cut.records.subList(0, whole), is(sound.records.subList(0, whole)));
      }
    }
  }
}
