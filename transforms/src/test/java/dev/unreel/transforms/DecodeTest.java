package dev.unreel.transforms;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.PipelineResult;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.coders.NullableCoder;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.Count;
import org.apache.beam.sdk.transforms.Create;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.junit.jupiter.api.Test;

class DecodeTest {
  private static final Descriptor PAIR =
      Descriptor.parse("record: {fields: [a: char(1), n: packed(3)]}");

  private final Pipeline pipeline = Pipeline.create();

  @Test
  void goodRecordsAreDecodedAndBadOnesGoToTheHandler() {
    var rejects = pipeline.registerBadRecordErrorHandler(new RawBytes());
    PCollection<GenericRecord> records =
        messages("c1123d", "c2999c", "c31e3c", "c4")
            .apply(Decode.of(PAIR).withBadRecordErrorHandler(rejects));
    rejects.close();

    PAssert.that(
            records.apply(
                MapElements.into(TypeDescriptors.strings())
                    .via(r -> r.get("a") + "=" + r.get("n"))))
        .containsInAnyOrder("A=-123", "B=999");
    PAssert.that(rejects.getOutput()).containsInAnyOrder("c31e3c", "c4");
    assertThat(pipeline.run().waitUntilFinish(), is(PipelineResult.State.DONE));
  }

  @Test
  void aNullElementGoesToTheHandler() {
    var rejects = pipeline.registerBadRecordErrorHandler(new RawBytes());
    PCollection<GenericRecord> records =
        pipeline
            .apply(
                Create.of(Arrays.asList(null, HexFormat.of().parseHex("c1123d")))
                    .withCoder(NullableCoder.of(ByteArrayCoder.of())))
            .apply(Decode.of(PAIR).withBadRecordErrorHandler(rejects));
    rejects.close();

    PAssert.thatSingleton(records.apply(Count.globally())).isEqualTo(1L);
    PAssert.that(rejects.getOutput()).containsInAnyOrder("");
    assertThat(pipeline.run().waitUntilFinish(), is(PipelineResult.State.DONE));
  }

  @Test
  void dataAfterTheLastFieldCanBeRejected() {
    var rejects = pipeline.registerBadRecordErrorHandler(new RawBytes());
    messages("c1123d", "c1123d4000", "c1123de9")
        .apply(Decode.of(PAIR).withUnreadDataRejected().withBadRecordErrorHandler(rejects));
    rejects.close();

    PAssert.that(rejects.getOutput()).containsInAnyOrder("c1123de9");
    assertThat(pipeline.run().waitUntilFinish(), is(PipelineResult.State.DONE));
  }

  @Test
  void withoutAHandlerABadRecordFailsThePipeline() {
    messages("c31e3c").apply(Decode.of(PAIR));

    Exception e = assertThrows(Pipeline.PipelineExecutionException.class, pipeline::run);

    assertThat(e.getMessage(), containsString("n is packed(3), but digit 2 is 0xE"));
  }

  private PCollection<byte[]> messages(String... hex) {
    return pipeline.apply(Create.of(Stream.of(hex).map(HexFormat.of()::parseHex).toList()));
  }

  private static final class RawBytes
      extends PTransform<PCollection<BadRecord>, PCollection<String>> {
    @Override
    public PCollection<String> expand(PCollection<BadRecord> input) {
      return input.apply(
          MapElements.into(TypeDescriptors.strings())
              .via(bad -> HexFormat.of().formatHex(bad.getRecord().getEncodedRecord())));
    }
  }
}
