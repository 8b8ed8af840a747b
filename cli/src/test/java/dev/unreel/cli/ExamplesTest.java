package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @ParameterizedTest
  @MethodSource("dev.unreel.cli.Case#examples")
  void anExampleHoldsTheRecordsThatItWasMadeFrom(Case example) throws IOException {
    CommandRun run = CommandRun.unreel("read", example.input(), "-d", example.descriptor());

    assertThat(run.err(), run.status(), is(0));
    JsonRecords.assertSame(run.lines(), example.expected());
  }
}
