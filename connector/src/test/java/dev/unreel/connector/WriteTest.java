package dev.unreel.connector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.emptyArray;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.coders.RowCoder;
import org.apache.beam.sdk.extensions.avro.coders.AvroCoder;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TimestampedValue;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.joda.time.Duration;
import org.joda.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WriteTest {
  private static final Descriptor LINES =
      Descriptor.parse(
          "{unreel: 1, charset: ascii, storage: {framing: lines}, record: {fields: [a: char(2)]}}");

  @TempDir Path folder;
  private final Pipeline pipeline = Pipeline.create();

  private PCollection<GenericRecord> records(String... texts) {
    List<GenericRecord> records =
        Stream.of(texts)
            .<GenericRecord>map(
                text -> new GenericRecordBuilder(LINES.avroSchema()).set("a", text).build())
            .toList();
    return pipeline.apply(Create.of(records).withCoder(AvroCoder.of(LINES.avroSchema())));
  }

  private List<String> written() throws IOException {
    pipeline.run().waitUntilFinish();
    List<String> contents = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        contents.add(Files.readString(file));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatWouldNotReadBackNeverGetsItsName(boolean bySink) throws IOException {
    Descriptor bytes = Descriptor.parse("record: {fields: [n: {type: char(20), as: bytes}]}");
    // These bytes are a whole gzip file that holds nothing.
    ByteBuffer gzip = ByteBuffer.wrap(Tape.bytes("1f8b080000000000000303000000000000000000"));
    GenericRecord record = new GenericRecordBuilder(bytes.avroSchema()).set("n", gzip).build();
    pipeline
        .apply(Create.of(record).withCoder(AvroCoder.of(bytes.avroSchema())))
        .apply(
            bySink
                ? FileIO.<GenericRecord>write().via(LegacyIO.sink(bytes)).to(folder.toString())
                : LegacyIO.write(bytes).to(folder + "/out"));

    Exception failure = assertThrows(RuntimeException.class, pipeline::run);

    assertThat(
        failure.getMessage(), containsString("would not read back: 1 records would be read as 0"));
    assertThat(folder.toFile().listFiles(File::isFile), is(emptyArray()));
  }

  private static final class Counter extends PTransform<PCollection<BadRecord>, PCollection<Long>> {
    private static final long serialVersionUID = 1L;

    @Override
    public PCollection<Long> expand(PCollection<BadRecord> rejects) {
      return rejects.apply(Count.globally());
    }
  }

  @Test
  void recordsThatFitNeitherFieldNorFramingGoToTheHandler() throws Exception {
    ErrorHandler<BadRecord, PCollection<Long>> handler =
        pipeline.registerBadRecordErrorHandler(new Counter());
    records("AB", "ABC", "A\n")
        .apply(
            LegacyIO.write(LINES)
                .to(folder + "/out")
                .withoutSharding()
                .withBadRecordErrorHandler(handler));
    handler.close();
    PAssert.thatSingleton(handler.getOutput()).isEqualTo(2L);
    assertThat(written(), contains("AB\n"));
    assertThat(Files.exists(folder.resolve("out")), is(true));
  }

  @ParameterizedTest
  @CsvSource({
    "out, .gz, 1, out-00000-of-00001.gz, gz",
    "out, .txt.bz2, 1, out-00000-of-00001.txt.bz2, bzip2",
    "out, .ZST, 0, out.ZST, zstd",
    "out.gz, '', 0, out.gz, gz"
  })
  void aFileIsCompressedAsItsNameSays(
      String prefix, String suffix, int shards, String name, String form) throws IOException {
    Write<GenericRecord> write = LegacyIO.write(LINES).to(folder + "/" + prefix).withSuffix(suffix);
    records("AB").apply(shards == 0 ? write.withoutSharding() : write.withNumShards(shards));
    pipeline.run().waitUntilFinish();

    try (InputStream stored = Files.newInputStream(folder.resolve(name));
        InputStream in = new CompressorStreamFactory().createCompressorInputStream(form, stored)) {
      assertThat(new String(in.readAllBytes(), UTF_8), is("AB\n"));
    }
  }

  @Test
  void eachWindowOfRowsHasItsOwnFile() throws IOException {
    Schema schema = Schema.builder().addStringField("A").build();
    List<TimestampedValue<Row>> rows =
        Stream.of(0, 1)
            .map(
                i ->
                    TimestampedValue.of(
                        Row.withSchema(schema).addValue("R" + i).build(), new Instant(i * 1000L)))
            .toList();
    pipeline
        .apply(Create.timestamped(rows).withCoder(RowCoder.of(schema)))
        .apply(Window.into(FixedWindows.of(Duration.standardSeconds(1))))
        .apply(LegacyIO.writeRows(LINES).to(folder + "/out").withNumShards(1));
    assertThat(written(), contains("R0\n", "R1\n"));
  }

  @Test
  void theSinkServesFileIo() throws IOException {
    records("A")
        .apply(
            FileIO.<GenericRecord>write()
                .via(LegacyIO.sink(LINES))
                .to(folder.toString())
                .withNumShards(1));
    assertThat(written(), contains("A \n"));
  }
}
