package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpRunTest {
  @Test
  void everyRehearsedCommandRunsToItsEnd(@TempDir Path folder) throws IOException {
    assertThat(WarmUpRun.run(folder), is(0));
    assertThat(Files.mismatch(folder.resolve("r"), folder.resolve("r.again")), is(-1L));
  }
}
