package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import dev.unreel.testing.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -o OUT --runner flink                         | 1 | set UNREEL_EXTRAS=flink
          -o OUT --flink-master 127.0.0.1:1             | 1 | set UNREEL_EXTRAS=flink
          -o OUT --runner dataflow                      | 1 | set UNREEL_EXTRAS=dataflow
          -o OUT --runner direct --flink-master here:1  | 2 | does not go with --runner direct
          -o OUT -- --runner=DirectRunner               | 2 | --runner goes before '--'
          --runner flink                                | 2 | --runner flink needs -o DIR
          """)
  void aRunnerThatCannotServeIsRefusedBeforeAnythingIsWritten(
      String options, int status, String message) {
    Path stock = Outside.root().resolve("examples/stock");
    Path out = folder.resolve("out");
    Stream<Object> read =
        Stream.of("read", stock.resolve("input.dat"), "-d", stock.resolve("descriptor.yaml"));
    Stream<Object> rest =
        Stream.of(options.split(" ")).map(word -> word.equals("OUT") ? out : word);

    CommandRun run = CommandRun.unreel(Stream.concat(read, rest).toArray());

    assertThat(run.err(), containsString(message));
    assertThat(run.status(), is(status));
    assertThat(Files.exists(out), is(false));
  }
}
