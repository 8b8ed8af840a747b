package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.Encode;
import dev.unreel.transforms.record.RecordCodec;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.extensions.avro.coders.AvroCoder;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.transforms.windowing.FixedWindows;
import org.apache.beam.sdk.transforms.windowing.IntervalWindow;
import org.apache.beam.sdk.transforms.windowing.Window;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TimestampedValue;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.joda.time.Duration;
import org.joda.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class EncodeTest {
  @Test
  void rowsAreEncodedAndThoseThatDoNotFitGoToTheHandler() throws Exception {
    Descriptor descriptor = Descriptor.parse("record: {fields: [PRICE: 'packed(3,2)']}");
    Schema schema = Schema.builder().addDecimalField("price").build();
    List<Row> rows =
        Stream.of("1.5", "10")
            .map(price -> Row.withSchema(schema).addValue(new BigDecimal(price)).build())
            .toList();
    Pipeline pipeline = Pipeline.create();
    ErrorHandler<BadRecord, PCollection<Long>> handler =
        pipeline.registerBadRecordErrorHandler(Count.globally());
    PCollection<String> hex =
        pipeline
            .apply(Create.of(rows).withRowSchema(schema))
            .apply(Encode.rows(descriptor).withBadRecordErrorHandler(handler))
            .apply(
                MapElements.into(TypeDescriptors.strings())
                    .via(bytes -> HexFormat.of().formatHex(bytes)));
    handler.close();
    PAssert.that(hex).containsInAnyOrder("150c");
    PAssert.that(handler.getOutput()).containsInAnyOrder(1L);
    pipeline.run().waitUntilFinish();
  }

  @Test
  void aSchemaThatLacksAFieldIsRefusedEvenIfTheFieldMayBeNull() {
    Descriptor descriptor = Descriptor.parse("record: {fields: [a: packed(3), b: packed(3)]}");
    Schema onlyA = Schema.builder().addInt32Field("a").build();
    Row row = Row.withSchema(onlyA).addValue(1).build();
    GenericRecord record =
        new GenericRecordBuilder(descriptor.select(List.of("a")).avroSchema()).set("a", 1).build();
    Pipeline pipeline = Pipeline.create();
    PCollection<Row> rows = pipeline.apply(Create.of(row).withRowSchema(onlyA));
    PCollection<GenericRecord> records =
        pipeline.apply(Create.of(record).withCoder(AvroCoder.of(record.getSchema())));
    List<Executable> uses =
        List.of(
            () -> rows.apply(Encode.rows(descriptor)),
            () -> records.apply(Encode.of(descriptor)),
            () -> rows.apply(LegacyIO.writeRows(descriptor).to("unused")),
            () -> records.apply(LegacyIO.write(descriptor).to("unused")),
            () -> LegacyIO.sinkRows(descriptor).write(row),
            () -> LegacyIO.sink(descriptor).write(record),
            () -> RecordCodec.of(descriptor).encode(record));

    for (Executable use : uses) {
      assertThat(
          assertThrows(IllegalArgumentException.class, use).getMessage(),
          containsString("b has no source"));
    }
  }

  @Test
  void theBytesOfARowAreNotTakenForTheirHexadecimalDigits() throws Exception {
    Descriptor descriptor = Descriptor.parse("record: {fields: [n: packed(3)]}");
    Schema schema = Schema.builder().addByteArrayField("n").build();
    Pipeline pipeline = Pipeline.create();
    ErrorHandler<BadRecord, PCollection<String>> handler =
        pipeline.registerBadRecordErrorHandler(
            PTransform.compose(
                (PCollection<BadRecord> rejects) ->
                    rejects.apply(
                        MapElements.into(TypeDescriptors.strings())
                            .via(bad -> bad.getRecord().getHumanReadableJsonRecord()))));

    pipeline
        .apply(
            Create.of(Row.withSchema(schema).addValue(new byte[] {0x12}).build())
                .withRowSchema(schema))
        .apply(Encode.rows(descriptor).withBadRecordErrorHandler(handler));
    handler.close();

    PAssert.that(handler.getOutput()).containsInAnyOrder("{\"n\": \"12\"}");
    pipeline.run().waitUntilFinish();
  }

  @Test
  void avroRecordsKeepTheirWindows() {
    Descriptor descriptor = Descriptor.parse("record: {fields: [n: packed(3)]}");
    GenericRecordBuilder record = new GenericRecordBuilder(descriptor.avroSchema());
    Duration minute = Duration.standardMinutes(1);
    Instant later = Instant.EPOCH.plus(minute);
    Pipeline pipeline = Pipeline.create();
    PCollection<String> hex =
        pipeline
            .apply(
                Create.<GenericRecord>timestamped(
                        TimestampedValue.of(record.set("n", 12).build(), Instant.EPOCH),
                        TimestampedValue.of(record.set("n", -7).build(), later))
                    .withCoder(AvroCoder.of(descriptor.avroSchema())))
            .apply(Window.into(FixedWindows.of(minute)))
            .apply(Encode.of(descriptor))
            .apply(
                MapElements.into(TypeDescriptors.strings())
                    .via(bytes -> HexFormat.of().formatHex(bytes)));
    PAssert.that(hex)
        .inWindow(new IntervalWindow(Instant.EPOCH, minute))
        .containsInAnyOrder("012c");
    PAssert.that(hex).inWindow(new IntervalWindow(later, minute)).containsInAnyOrder("007d");
    pipeline.run().waitUntilFinish();
  }
}
