package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.emptyString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.beam.sdk.util.SerializableUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The key {@code record.fast-paths} changes nothing but speed. */
class FastPathsSwitchTest {
  private static final String OFF = "--set=record.fast-paths=false";
  private static final String ON = "--set=record.fast-paths=true";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.unreel.cli.Case#examples")
  void everyExampleReadsAlikeWithItsResidues(Case example) throws IOException {
    Path input = example.input();
    Path descriptor = example.descriptor();
    String residue = "--set=record.residue=true";
    CommandRun fast = CommandRun.unreel("read", input, "-d", descriptor, residue);
    CommandRun generic = CommandRun.unreel("read", input, "-d", descriptor, residue, OFF);

    assertThat(fast.err(), fast.out(), not(emptyString()));
    assertThat(generic.out(), is(fast.out()));
    assertThat(generic.status(), is(fast.status()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"orders", "soundings", "stock"})
  void anExampleIsWrittenAlikeFromAvro(String name) throws IOException {
    Path example = Outside.root().resolve("examples").resolve(name);
    Path descriptor = example.resolve("descriptor.yaml");
    Path avro = folder.resolve("avro");
    CommandRun.unreel("read", example.resolve("input.dat"), "-d", descriptor, "-o", avro);
    for (String setting : List.of(ON, OFF)) {
      Path output = folder.resolve(setting.equals(ON) ? "fast" : "generic");
      CommandRun write = CommandRun.unreel("write", avro, "-d", descriptor, setting, "-o", output);
      assertThat(write.err(), write.status(), is(0));
    }

    assertThat(Files.mismatch(folder.resolve("fast"), folder.resolve("generic")), is(-1L));
  }

  @Test
  void itReachesAWorkerAndLeavesTheDescriptorTheSame() {
    Descriptor usual = Descriptor.parse("record: {fields: [a: char(1)]}");
    Descriptor generic = SerializableUtils.clone(usual.with("record.fast-paths", "false"));

    assertThat(SerializableUtils.clone(usual).layout().allowsFastPaths(), is(true));
    assertThat(generic.layout().allowsFastPaths(), is(false));
    assertThat(generic.avroSchema(), is(usual.avroSchema()));
    assertThat(usual.copy().includes(generic.copy()), is(true));
  }
}
