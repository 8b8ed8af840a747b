package dev.unreel.connector.kind;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CaseStudySplitTest {
  static List<Path> tapes() throws IOException {
    try (Stream<Path> files = Files.walk(Outside.root().resolve("examples/case-studies"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("input."))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("tapes")
  void theSmallestSplitGivesTheSameRecordsAsNone(Path tape) throws IOException {
    Descriptor descriptor =
        Descriptor.load(tape.resolveSibling("descriptor.yaml")).with("record.provenance", "true");

    List<String> lines = new KindReading(descriptor, tape, 1).lines;

    assertThat(lines, is(new KindReading(descriptor, tape, Long.MAX_VALUE).lines));
    assertThat(lines, hasSize(Files.readAllLines(tape.resolveSibling("expected.jsonl")).size()));
  }
}
