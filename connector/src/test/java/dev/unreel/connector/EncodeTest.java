package dev.unreel.connector;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.Encode;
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
