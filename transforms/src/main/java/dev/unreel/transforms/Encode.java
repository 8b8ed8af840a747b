package dev.unreel.transforms;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.jspecify.annotations.Nullable;

/**
 * Encodes Avro records or Beam rows of any schema, one raw record an element. Fields are matched by
 * name, and a record that ends inside a byte is filled out with zeros.
 *
 * <pre>{@code
 * PCollection<byte[]> messages = records.apply(Encode.of(descriptor));
 * }</pre>
 *
 * <p>The descriptor's {@code storage} plays no part. To write files, use {@code LegacyIO}.
 */
public final class Encode<T> extends PTransform<PCollection<T>, PCollection<byte[]>> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;

  private Encode(Descriptor descriptor, @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    this.descriptor = descriptor;
    this.errorHandler = errorHandler;
  }

  /** Encodes Avro records by this descriptor. */
  public static Encode<GenericRecord> of(Descriptor descriptor) {
    return new Encode<>(descriptor, null);
  }

  /** As {@link #of}, for rows. */
  public static Encode<Row> rows(Descriptor descriptor) {
    return new Encode<>(descriptor, null);
  }

  /** Sends records that do not fit to a handler. Without one, the first fails the pipeline. */
  public Encode<T> withBadRecordErrorHandler(ErrorHandler<BadRecord, ?> handler) {
    return new Encode<>(descriptor, handler);
  }

  @Override
  public PCollection<byte[]> expand(PCollection<T> input) {
    return new EncodingFn<T, byte[]>(
            descriptor, errorHandler, RecordAdapter::forLoneRecords, BitBuffer::toByteArray)
        .applyTo(input, ByteArrayCoder.of());
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder.add(DisplayData.item("descriptor", descriptor.name()));
  }
}
