package dev.unreel.transforms;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.jspecify.annotations.Nullable;

/**
 * Decodes raw records that come from anywhere, such as a queue, one record an element.
 *
 * <pre>{@code
 * PCollection<byte[]> messages = ...;
 * PCollection<GenericRecord> records = messages.apply(Decode.of(descriptor));
 * }</pre>
 *
 * <p>The descriptor's {@code storage} plays no part. To read files, use {@code LegacyIO}.
 *
 * <p>A record may be longer than its fields. Data in the rest is counted and logged, unless {@link
 * #withUnreadDataRejected} makes it a bad record. A null element is a bad record too.
 */
public final class Decode<T> extends PTransform<PCollection<byte[]>, PCollection<T>> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final RecordForm<T> form;
  private final @Nullable String timeField;
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;

  private Decode(
      Descriptor descriptor,
      RecordForm<T> form,
      @Nullable String timeField,
      @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    this.descriptor = descriptor;
    this.form = form;
    this.timeField = timeField;
    this.errorHandler = errorHandler;
  }

  /**
   * Decodes by this descriptor.
   *
   * @throws IllegalArgumentException if it makes anything depend on a record's place in a file
   */
  public static Decode<GenericRecord> of(Descriptor descriptor) {
    return checked(descriptor, RecordForm.avro());
  }

  /** As {@link #of}, into rows with a Beam schema. */
  public static Decode<Row> rows(Descriptor descriptor) {
    return checked(descriptor, RecordForm.rows());
  }

  private static <T> Decode<T> checked(Descriptor descriptor, RecordForm<T> form) {
    SourceRecord.requireNoPlace(descriptor, "Decode");
    return new Decode<>(descriptor, form, null, null);
  }

  /**
   * Treats a record as bad if it has more than blanks and zero bits where no field lies. This is
   * {@code on-remark: {unread-data: reject}} in the descriptor.
   */
  public Decode<T> withUnreadDataRejected() {
    return new Decode<>(
        descriptor.with("record.on-remark.unread-data", "reject"), form, timeField, errorHandler);
  }

  /** Sends invalid records to a handler. Without one, the first of them fails the pipeline. */
  public Decode<T> withBadRecordErrorHandler(ErrorHandler<BadRecord, ?> handler) {
    return new Decode<>(descriptor, form, timeField, handler);
  }

  /**
   * Takes each record's event time from a date or timestamp field, named as in {@code group.field}.
   * Where that is null, the record keeps its message's time. The watermark stays the source's, so a
   * later window must allow as much lateness as messages lag behind their events.
   */
  public Decode<T> withTimestampField(String field) {
    return new Decode<>(descriptor, form, field, errorHandler);
  }

  @Override
  public PCollection<T> expand(PCollection<byte[]> input) {
    RecordOutput<T> output = new RecordOutput<>(descriptor, form, errorHandler);
    PCollection<T> records = output.apply("Decode", input, new DecodeFn<>(descriptor, output));
    return timeField == null
        ? records
        : records
            .apply("EventTime", ParDo.of(new EventTimeFn<T>(descriptor.avroSchema(), timeField)))
            .setCoder(records.getCoder());
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder
        .add(DisplayData.item("descriptor", descriptor.name()))
        .addIfNotNull(DisplayData.item("timestampField", timeField));
  }

  private static final class DecodeFn<T> extends DoFn<byte[], T> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final RecordOutput<T> output;
    private transient @Nullable OutputDecoder decoder;

    DecodeFn(Descriptor descriptor, RecordOutput<T> output) {
      this.descriptor = descriptor;
      this.output = output;
    }

    @ProcessElement
    public void process(@Element byte @Nullable [] record, MultiOutputReceiver receiver)
        throws IOException {
      if (decoder == null) {
        decoder = new OutputDecoder(descriptor);
      }
      decoder.decode(
          record == null ? SourceRecord.absent() : SourceRecord.of(record),
          output.emitter(receiver));
    }

    @FinishBundle
    public void finish() {
      if (decoder != null) {
        output.publish(decoder.takeTotals(), descriptor.name());
      }
    }
  }
}
