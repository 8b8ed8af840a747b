package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class WatchTest extends WithFolders {

  @BeforeEach
  void prepare() throws IOException {
    Files.createDirectory(in);
    Files.writeString(descriptor, "{machine: modern, record: {fields: [n: zoned(2)]}}");
  }

  @Test
  void eachFileIsReadOnceAcrossRestartsWithItsRejects() throws Exception {
    Files.writeString(in.resolve("a"), "0102!!03");
    Files.writeString(in.resolve("b.part"), "04");
    assertThat(watch("--split-size=4").status(), is(3));
    assertThat(lines("part-"), contains("{\"n\":1}", "{\"n\":2}", "{\"n\":3}"));

    Files.move(in.resolve("b.part"), in.resolve("b"));
    Path unfinished = Files.createDirectory(out.resolve("20010101T000000Z-00000000"));
    Files.writeString(unfinished.resolve("part-00000.jsonl"), "{\"n\":4}\n");
    CommandRun second = watch();

    assertThat(second.status() + second.err(), matchesPattern("(?s)0.*: 1 record from 1 file.*"));
    assertThat(lines("part-"), contains("{\"n\":1}", "{\"n\":2}", "{\"n\":3}", "{\"n\":4}"));
    assertThat(lines("rejects"), contains(containsString("\"raw\":\"2121\"")));
    assertThat(List.of(out.toFile().list()), everyItem(matchesPattern("2\\d{7}T\\d{6}Z-\\w{8}")));
    assertThat(out.toFile().list().length, is(2));
  }

  @Test
  void aFileThatGrowsAfterItWasReadIsToldOfAndNotReadAgain() throws Exception {
    Files.writeString(in.resolve("a"), "01");
    watch();
    Files.writeString(in.resolve("a"), "02", StandardOpenOption.APPEND);

    CommandRun run = watch();

    assertThat(
        run.status() + run.err(), matchesPattern("(?s)1.*/a: it changed after it arrived.*"));
    assertThat(lines("part-"), contains("{\"n\":1}"));
  }

  @Test
  void aFileThatFailsGivesNoRecordsAndStopsNoOther() throws Exception {
    Files.writeString(in.resolve("a"), "0102!!");
    Files.writeString(in.resolve("b"), "03");

    CommandRun run = watch("--set=record.on-error=fail", "--split-size=2");

    assertThat(run.status() + run.err(), matchesPattern("(?s)1.*/a: none of it was read.*"));
    assertThat(lines("part-"), contains("{\"n\":3}"));
    Files.writeString(in.resolve("a"), "0102");
    assertThat(watch().status(), is(0));
    assertThat(lines("part-"), hasSize(3));
  }

  @ParameterizedTest
  @CsvSource({
    "d.yaml, out, a glob in quotes",
    "nowhere, out, there is no folder",
    "in/**, in/out, would match the output"
  })
  void whatCannotBeWatchedIsRefused(String input, String output, String message) {
    CommandRun run =
        CommandRun.unreel(
            "read",
            folder + "/" + input,
            "-d",
            descriptor,
            "-o",
            folder.resolve(output),
            "--watch");

    assertThat(run.status() + run.err(), allOf(matchesPattern("(?s)2.*"), containsString(message)));
  }

  private CommandRun watch(String... more) {
    Stream<Object> usual =
        Stream.of(
            "read",
            in,
            "-d",
            descriptor,
            "-o",
            out,
            "--format=jsonl",
            "--watch",
            "--settle=50ms",
            "--until-idle=100ms",
            "--window=1h");
    return CommandRun.unreel(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private List<String> lines(String prefix) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith(prefix)).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines.stream().sorted().toList();
  }
}
