package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.LegacyIO;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.avro.AvroBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files from outside the project give the records that a separate decoder found in them. */
@Tag("slow")
class CorpusTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path scratch;

  static List<String> cases() {
    return List.of(
        // One a line.
        "card-accounts",
        "card-accounts-as-text",
        "card-export",
        "card-transactions",
        "counted-array-in-fixed-records",
        "customers-rdw",
        "every-cobol-type",
        "length-prefix",
        "multics-payroll",
        "seismic-hex-floats",
        "tape-aws",
        "tape-ibm-1978",
        "tape-multics-backup",
        "tape-pdp10",
        "tape-seven-track",
        "tape-multics-blocks");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theCommandPrintsTheExpectedRecords(String name) throws IOException {
    Case known = named(name);

    CommandRun run = CommandRun.unreel("read", known.input(), "-d", known.descriptor());

    assertThat(run.err(), run.status(), is(0));
    JsonRecords.assertSame(run.lines(), known.expected());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void legacyIoGivesTheExpectedRecords(String name) throws IOException {
    Case known = named(name);
    List<String> inOrder =
        CommandRun.unreel("read", known.input(), "-d", known.descriptor()).lines();
    Pipeline pipeline = Pipeline.create();
    pipeline
        .apply(
            LegacyIO.read(Descriptor.load(known.descriptor()))
                .from(known.input().toString())
                .withSplitSize(9000))
        .apply(MapElements.into(TypeDescriptors.strings()).via(CorpusTest::json))
        .apply(TextIO.write().to(scratch.resolve("part").toString()).withNumShards(1));
    pipeline.run().waitUntilFinish();

    // A collection has no order, so each record is put where the command has it.
    List<String> unordered = Case.partLines(scratch);
    List<String> ordered = new ArrayList<>(inOrder.stream().filter(unordered::remove).toList());
    ordered.addAll(unordered);
    JsonRecords.assertSame(ordered, known.expected());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void pythonFindsTheExpectedRecordsInThePartsOfTheSmallestSplits(String name) throws Exception {
    Case known = named(name);
    Outside.require(
        Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/avro")), "python3-avro");
    Path output = scratch.resolve("out");
    CommandRun run =
        CommandRun.unreel(
            "read", known.input(), "-d", known.descriptor(), "-o", output, "--split-size", 1);
    assertThat(run.err(), run.status(), is(0));

    List<String> command =
        new ArrayList<>(List.of(PYTHON, Outside.root() + "/cli/src/test/python/avro_to_json.py"));
    Case.parts(output).forEach(part -> command.add(part.toString()));
    Process python =
        new ProcessBuilder(command).redirectError(scratch.resolve("errors").toFile()).start();
    List<String> lines = python.inputReader(UTF_8).lines().toList();

    assertThat(Files.readString(scratch.resolve("errors")), python.waitFor(), is(0));
    JsonRecords.assertSame(lines, known.expected());
  }

  private static Case named(String name) {
    return new Case(Outside.shared("corpus/" + name));
  }

  private static String json(GenericRecord record) {
    ByteArrayOutputStream binary = new ByteArrayOutputStream();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (RecordWriter writer = PartFormat.JSONL.open(record.getSchema(), text)) {
      Encoder encoder = EncoderFactory.get().directBinaryEncoder(binary, null);
      new GenericDatumWriter<>(record.getSchema()).write(record, encoder);
      AvroBuffer buffer = new AvroBuffer();
      System.arraycopy(binary.toByteArray(), 0, buffer.reserve(binary.size()), 0, binary.size());
      buffer.setSize(binary.size());
      writer.write(buffer.array(), buffer.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(UTF_8).strip();
  }
}
