package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.Provenance;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.metrics.Lineage;
import org.apache.beam.sdk.schemas.FieldAccessDescriptor;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.schemas.Schema.FieldType;
import org.apache.beam.sdk.schemas.logicaltypes.SqlTypes;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.Flatten;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.util.SerializableUtils;
import org.apache.beam.sdk.util.construction.graph.ProjectionPushdownOptimizer;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TupleTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Beam's standards ask of a connector. */
class StandardsTest {
  private static final Descriptor PAIR =
      Descriptor.parse("record: {fields: [a: packed(1), g: {fields: [b: char(1)]}, b: uint(8)]}");
  private static final Schema ONLY_B = Schema.builder().addInt32Field("b").build();

  private final Pipeline pipeline = Pipeline.create();

  @TempDir Path folder;

  @Test
  void rowsKeepEveryDigitAndMicrosecond() throws IOException {
    Descriptor all =
        Descriptor.parse(
            """
            record:
              fields:
                - pay: packed(3,2)
                - day: {type: char(8), as: date(yyyyMMdd)}
                - at: {type: uint(64), as: timestamp(stck)}
                - list: {occurs: 2, fields: [n: packed(1)]}
            """);
    Schema item = Schema.builder().addNullableInt32Field("n").build();

    PCollection<Row> rows =
        pipeline.apply(
            LegacyIO.readRows(all).from(file("120d f1f9f6f9f0f7f2f0 7d91048bca001000 7c40")));

    assertThat(
        rows.getSchema().getField("at").getType().withNullable(false),
        is(FieldType.logicalType(SqlTypes.TIMESTAMP)));
    PAssert.that(rows)
        .containsInAnyOrder(
            Row.withSchema(rows.getSchema())
                .addValues(
                    new BigDecimal("-1.20"),
                    LocalDate.of(1969, 7, 20),
                    Instant.ofEpochSecond(0, 1000))
                .addArray(Row.withSchema(item).addValue(7).build(), Row.nullRow(item))
                .build());
    pipeline.run().waitUntilFinish();
  }

  @Test
  void aRunnersProjectionLeavesAnInvalidFieldUndecoded() throws IOException {
    PCollection<Row> rows = pipeline.apply(LegacyIO.readRows(PAIR).from(file("aac107")));
    PAssert.that(rows.apply(ParDo.of(new TakeB()))).containsInAnyOrder(7);

    ProjectionPushdownOptimizer.optimize(pipeline);

    pipeline.run().waitUntilFinish();
  }

  @Test
  void aProjectionAskedForDirectlyNarrowsTheSchema() throws IOException {
    ReadRows narrowed =
        LegacyIO.readRows(PAIR)
            .from(file("aac107"))
            .actuateProjectionPushdown(
                Map.of(new TupleTag<>("output"), FieldAccessDescriptor.withFieldNames("b")));

    PAssert.that(pipeline.apply(narrowed))
        .containsInAnyOrder(Row.withSchema(ONLY_B).addValue(7).build());
    pipeline.run().waitUntilFinish();
  }

  @Test
  void rawRecordsStartOnAByteAndSayWhereTheyWere() throws IOException {
    String file = file("123456789abcdef012");

    PAssert.that(pipeline.apply(LegacyIO.readRaw(NumberedFile.DESCRIPTOR).from(file)))
        .containsInAnyOrder(
            new FramedRecord(
                HexFormat.of().parseHex("1234567890"), 36, new Provenance(file, 0, 1, 0)),
            new FramedRecord(
                HexFormat.of().parseHex("abcdef0120"), 36, new Provenance(file, 0, 2, 36)));
    pipeline.run().waitUntilFinish();
  }

  @Test
  void metricsCountRecordsRejectsAndBytesAndLineageNamesTheFile() throws IOException {
    String file = file("1cc107 aac107 2cc107 3c");
    try (var rejects =
        pipeline.registerBadRecordErrorHandler(
            Flatten.<BadRecord>with(Create.empty(BadRecord.getCoder(pipeline))))) {
      pipeline.apply(LegacyIO.read(PAIR).from(file).withBadRecordErrorHandler(rejects));
    }

    PipelineResult result = pipeline.run();

    Map<String, Long> counts = new HashMap<>();
    result
        .metrics()
        .allMetrics()
        .getCounters()
        .forEach(c -> counts.merge(c.getName().getName(), c.getCommitted(), Long::sum));
    assertThat(
        Stream.of(
                "records",
                "rejects",
                "rejects-invalid-field",
                "rejects-short-record",
                "record-bytes",
                "input-bytes")
            .map(counts::get)
            .toList(),
        contains(2L, 2L, 1L, 1L, 10L, 10L));
    assertThat(
        Lineage.query(result.metrics(), Lineage.Type.SOURCE),
        contains(containsString(folder.getFileName().toString())));
  }

  @Test
  void aTransformCarriesItsImportsAndShowsItsSettings() throws IOException {
    Path copybook = Files.writeString(folder.resolve("r.cpy"), "01 R. 05 b PIC 9(2) COMP-X.");
    ReadRows read = LegacyIO.readRows(Descriptor.ofCopybook(copybook)).from(file("07"));
    byte[] serialised = SerializableUtils.serializeToByteArray(read);
    Files.delete(copybook);

    ReadRows copy = (ReadRows) SerializableUtils.deserializeFromByteArray(serialised, "read");

    assertThat(
        DisplayData.from(copy).items().stream().map(DisplayData.Item::getKey).toList(),
        hasItems("filePattern", "descriptor", "descriptorFingerprint", "splitSize"));
    // Beam applies only a transform that was built in this process, which each setter gives.
    PAssert.that(pipeline.apply(copy.withSplitSize(64).from(file("07"))))
        .containsInAnyOrder(Row.withSchema(ONLY_B).addValue(7).build());
    pipeline.run().waitUntilFinish();
  }

  private static final class TakeB extends DoFn<Row, Integer> {
    @ProcessElement
    public void process(@FieldAccess("b") Integer b, OutputReceiver<Integer> out) {
      out.output(b);
    }
  }

  private String file(String hex) throws IOException {
    return Files.write(folder.resolve("in"), HexFormat.of().parseHex(hex.replace(" ", "")))
        .toString();
  }
}
