package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.anyOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An input that is missing, empty or unreadable stops every command, and leaves nothing. */
class BadInputTest {
  private static final List<String> COMMANDS =
      List.of(
          "read IN -d @d.yaml",
          "read IN -d @d.yaml -o @new/out",
          "read IN -d @d.yaml -o @new/out --lossless",
          "write IN -d @d.yaml -o @new/out",
          "convert IN -d @d.yaml --to @d.yaml -o @new/out",
          "verify IN -d @d.yaml",
          "inspect IN --draft @new/draft.yaml --html @new/page.html",
          "dump IN");

  private Desk desk;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    desk = Desk.in(folder);
    Files.createFile(desk.file("empty"));
    Files.createSymbolicLink(desk.file("dangling"), desk.file("gone"));
    Files.createSymbolicLink(desk.file("loop"), desk.file("loop"));
    Files.writeString(desk.file("long"), "NAME,N\n" + "ABCD,12\n".repeat(20_000));
    // The commands that start no pipeline do not look for file systems.
    FileSystems.setDefaultPipelineOptions(PipelineOptionsFactory.create());
  }

  static Stream<Arguments> cases() {
    Map<String, String> inputs =
        Map.of(
            "@empty", "it is empty",
            "@*.none", "no file matches",
            "@missing", "no file matches",
            "@dangling", "there is no such file",
            "@loop", "symbolic links",
            "nowhere://bucket/a", "nowhere",
            "store://DENIED@in.dat", "permission denied");
    return COMMANDS.stream()
        .flatMap(
            command ->
                new TreeMap<>(inputs)
                    .entrySet().stream()
                        .map(input -> Arguments.of(command, input.getKey(), input.getValue())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void itIsNamedWithItsCause(String command, String input, String cause) throws IOException {
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run(command.replace("IN", input));

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.err(), containsString(desk.words(input)[0]));
    assertThat(run.err(), allOf(containsString(cause), containsString("\n  hint    ")));
    assertThat(run.out(), is(""));
    assertThat(desk.contents(), is(before));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read IN -d @d.yaml --keep-going",
        "read IN -d @d.yaml --keep-going -o @out",
        "write IN -d @d.yaml -o @out",
        "convert IN -d @d.yaml --to @d.yaml -o @out",
        "verify IN -d @d.yaml",
        "dump IN"
      })
  void aFailureInMidFileNamesTheFile(String command) throws IOException {
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run(command.replace("IN", "store://BROKEN@long"));

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.err(), containsString("long cannot be read: Input/output error\n  hint"));
    assertThat(desk.contents(), is(before));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layout @empty",
        "layout @missing",
        "layout --from-avro @empty",
        "layout --from-avro @missing",
        "layout --from-avro @",
        "script @",
        "read --manifest @empty -o @out"
      })
  void soDoesAnyOtherFileThatIsNamed(String command) {
    CommandRun run = desk.run(command);

    assertThat(run.err(), run.status(), anyOf(is(1), is(2)));
    assertThat(run.err(), startsWith("unreel: " + desk.folder()));
    assertThat(run.err(), containsString("\n  hint    "));
  }

  @Test
  void anEmptyFileAmongOthersIsOnlyWarnedOf() {
    for (String command :
        List.of("read @empty @in.dat -d @d.yaml", "write @empty @in.csv -d @d.yaml -o @out")) {
      assertThat(desk.succeed(command).err(), containsString("empty: it is empty"));
    }
  }

  @Test
  void textWithNothingButAMarkAndLineEndsIsEmptyToo() throws IOException {
    Files.writeString(desk.file("blank.csv"), "\uFEFF\r\n");

    assertThat(desk.run("write @blank.csv -d @d.yaml -o @out").err(), containsString("is empty"));
    assertThat(Files.exists(desk.file("out")), is(false));
  }

  @Test
  void aFolderThatHasLostAPartIsNotWritten() throws IOException {
    Files.write(
        desk.file("more.dat"),
        new String(Desk.RECORDS, StandardCharsets.ISO_8859_1)
            .repeat(9)
            .getBytes(StandardCharsets.ISO_8859_1));
    desk.succeed("read @more.dat -d @d.yaml -o @parts --split-size 30");
    Files.delete(desk.file("parts/part-00001.avro"));

    CommandRun run = desk.run("write @parts -d @d.yaml -o @out");

    assertThat(run.status(), is(1));
    assertThat(run.err(), containsString("lacks part-00001.avro"));
  }
}
