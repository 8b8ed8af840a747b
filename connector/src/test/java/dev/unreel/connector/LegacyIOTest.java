package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.Regex;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.joda.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegacyIOTest {
  private final Pipeline pipeline = Pipeline.create();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 100, 1 << 20})
  void everyRecordComesOnceWhateverTheSplitSize(long splitBytes) throws IOException {
    Path file = Files.write(folder.resolve("words"), NumberedFile.bytes(251));

    assertNumbers(
        pipeline.apply(
            LegacyIO.read(NumberedFile.DESCRIPTOR).from(file.toString()).withSplitSize(splitBytes)),
        NumberedFile.numbers(251));
  }

  @Test
  void eachKindCanHaveItsOwnCollection() throws IOException {
    Descriptor kinds =
        Descriptor.parse(
            "{machine: multics, record: {kinds: [first: [n: uint(36)], rest: {times: 2, fields: [n: uint(36)]}]}}");
    String file = Files.write(folder.resolve("words"), NumberedFile.bytes(6)).toString();

    PCollectionTuple byKind =
        pipeline.apply(LegacyIO.read(kinds).from(file).withSplitSize(9).byKind());
    PAssert.that(byKind.<GenericRecord>get("first"))
        .satisfies(
            records -> {
              List<Object> numbers = new ArrayList<>();
              records.forEach(record -> numbers.add(record.get("n")));
              assertThat(numbers, containsInAnyOrder(1L, 4L));
              return null;
            });
    assertNumbers(byKind.get("rest"), List.of(2L, 3L, 5L, 6L));
  }

  @Test
  void compressedFilesOfAGlobAreRecognisedWhateverTheirNames() throws IOException {
    List<Long> expected = new ArrayList<>();
    for (String form : List.of("gz", "bzip2", "zstd")) {
      try (OutputStream out =
          new CompressorStreamFactory()
              .createCompressorOutputStream(
                  form, Files.newOutputStream(folder.resolve("f" + expected.size())))) {
        out.write(NumberedFile.bytes(333));
      }
      expected.addAll(NumberedFile.numbers(333));
    }

    assertNumbers(
        pipeline
            .apply(FileIO.match().filepattern(folder + "/f*"))
            .apply(FileIO.readMatches())
            .apply(LegacyIO.readFiles(NumberedFile.DESCRIPTOR).withSplitSize(10)),
        expected);
  }

  @Test
  void dataThatOnlyStartsLikeGzipIsReadAsItIs() throws IOException {
    Path file = Files.write(folder.resolve("words"), HexFormat.of().parseHex("1f8b08ff0000000007"));

    assertNumbers(
        pipeline.apply(LegacyIO.read(NumberedFile.DESCRIPTOR).from(file.toString())),
        List.of(0x1f8b08ff0L, 7L));
  }

  @Test
  void badAndShortRecordsGoToTheHandlerWithTheirPlace() throws IOException {
    Descriptor packed = Descriptor.parse("record: {fields: [n: packed(11)]}");
    Path file =
        Files.write(
            folder.resolve("p"),
            HexFormat.of().parseHex("00000000001c" + "0000000000ac" + "00000000"));
    var rejects = pipeline.registerBadRecordErrorHandler(new Json());
    PCollection<GenericRecord> records =
        pipeline.apply(
            LegacyIO.read(packed).from(file.toString()).withBadRecordErrorHandler(rejects));
    rejects.close();

    String start = "{\"file\":\"" + file + "\",";
    PAssert.that(rejects.getOutput())
        .containsInAnyOrder(
            start
                + "\"record\":2,\"bitOffset\":48,\"field\":\"n\",\"fieldBitOffset\":0,"
                + "\"kind\":\"invalid-field\",\"reason\":\"n is packed(11), but digit 11 is 0xA\","
                + "\"bitLength\":48,\"raw\":\"0000000000ac\"}",
            start
                + "\"record\":3,\"bitOffset\":96,\"field\":null,\"kind\":\"short-record\","
                + "\"reason\":\"the record ends after 4 bytes of 6 bytes\",\"bitLength\":32,"
                + "\"raw\":\"00000000\"}");
    assertNumbers(records, List.of(1L));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dataThatAFileLacksGoesToTheHandler(boolean compressed) throws IOException {
    Descriptor blocked =
        Descriptor.parse("{storage: {framing: vb}, record: {fields: [n: packed(11)]}}");
    Path file = folder.resolve("cut");
    try (OutputStream out =
        compressed
            ? new GZIPOutputStream(Files.newOutputStream(file))
            : Files.newOutputStream(file)) {
      // The block's descriptor word promises two records.
      out.write(HexFormat.of().parseHex("00180000" + "000a0000" + "00000000001c"));
    }
    var rejects = pipeline.registerBadRecordErrorHandler(new Json());
    PCollection<GenericRecord> records =
        pipeline.apply(
            LegacyIO.read(blocked).from(file.toString()).withBadRecordErrorHandler(rejects));
    rejects.close();

    PAssert.that(rejects.getOutput().apply(Regex.find("missing-data")))
        .containsInAnyOrder("missing-data");
    assertNumbers(records, List.of(1L));
  }

  @Test
  void aWatchReadsWholeFilesAndEndsWhenTold() throws IOException {
    Files.write(folder.resolve("words"), NumberedFile.bytes(4));
    Files.write(folder.resolve("more.tmp"), NumberedFile.bytes(2));

    PCollection<GenericRecord> records =
        pipeline.apply(
            LegacyIO.read(NumberedFile.DESCRIPTOR)
                .from(folder + "/*")
                .watchForNewFiles(Duration.millis(10), Watch.Growth.afterIterations(1))
                .withSettlingTime(Duration.millis(30)));

    assertThat(records.isBounded(), is(PCollection.IsBounded.UNBOUNDED));
    assertNumbers(records, NumberedFile.numbers(4));
  }

  @Test
  void readNeedsAPattern() {
    Exception e =
        assertThrows(
            IllegalStateException.class,
            () -> pipeline.apply(LegacyIO.read(NumberedFile.DESCRIPTOR)));

    assertThat(e.getMessage(), containsString("from("));
  }

  private void assertNumbers(PCollection<GenericRecord> records, List<Long> expected) {
    PAssert.that(
            records.apply(MapElements.into(TypeDescriptors.longs()).via(r -> (Long) r.get("n"))))
        .containsInAnyOrder(expected);
    assertThat(pipeline.run().waitUntilFinish(), is(PipelineResult.State.DONE));
  }

  private static final class Json extends PTransform<PCollection<BadRecord>, PCollection<String>> {
    @Override
    public PCollection<String> expand(PCollection<BadRecord> input) {
      return input.apply(
          MapElements.into(TypeDescriptors.strings())
              .via(bad -> bad.getRecord().getHumanReadableJsonRecord()));
    }
  }
}
