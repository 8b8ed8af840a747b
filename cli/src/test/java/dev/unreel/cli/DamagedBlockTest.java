package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Case study I8 had a damaged block, which was rebuilt from a listing. */
class DamagedBlockTest {
  /** The second record's first block follows those of 80 and 69 bytes, each with its lengths. */
  private static final int THIRD_BLOCK = 88 + 78;

  @TempDir Path folder;

  @Test
  void itCostsOneRecordAndCanStillBeSeen() throws IOException {
    Case study = new Case(Outside.root().resolve("examples/case-studies/I8"));
    byte[] image = Files.readAllBytes(study.input());
    image[THIRD_BLOCK + 3] |= (byte) 0x80;
    image[THIRD_BLOCK + 87] |= (byte) 0x80;
    Path tape = Files.write(folder.resolve("I8.tap"), image);

    CommandRun run = CommandRun.unreel("read", tape, "-d", study.descriptor());
    List<String> sound = new ArrayList<>(study.expected());
    sound.remove(1);
    assertThat(run.status(), is(3));
    JsonRecords.assertSame(run.lines(), sound);
    assertThat(
        CommandRun.unreel("dump", tape, "--block", "3", "--from", "9").out(),
        containsString("STEP 1"));
  }
}
