package dev.unreel.transforms;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Remark;
import dev.unreel.transforms.account.Tally;
import dev.unreel.transforms.adapt.RecordAdapter;
import dev.unreel.transforms.adapt.RecordText;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.RecordEncoder;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.util.List;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.coders.ByteArrayCoder;
import org.apache.beam.sdk.extensions.avro.coders.AvroCoder;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.BadRecordRouter;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.Row;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;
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
  private static final TupleTag<byte[]> ENCODED = new TupleTag<>("encoded");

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
    if (input.getCoder() instanceof AvroCoder<?> avro) {
      List<String> problems =
          RecordAdapter.of(descriptor.layout()).check(avro.getSchema()).problems();
      if (!problems.isEmpty()) {
        throw new IllegalArgumentException(
            "the records do not suit " + descriptor.name() + ": " + String.join("; ", problems));
      }
    }
    PCollectionTuple both =
        input.apply(
            "Encode",
            ParDo.of(new EncodeFn<T>(descriptor, errorHandler != null))
                .withOutputTags(ENCODED, TupleTagList.of(BadRecordRouter.BAD_RECORD_TAG)));
    PCollection<BadRecord> rejects =
        both.get(BadRecordRouter.BAD_RECORD_TAG).setCoder(BadRecord.getCoder(input.getPipeline()));
    if (errorHandler != null) {
      errorHandler.addErrorCollection(rejects);
    }
    return both.get(ENCODED).setCoder(ByteArrayCoder.of());
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder.add(DisplayData.item("descriptor", descriptor.name()));
  }

  /** Outputs the reject of a record, or throws {@link BadRecordException} if none is handled. */
  @Internal
  public static void reject(
      Object record, Fault fault, boolean handled, DoFn.MultiOutputReceiver out) {
    Reject reject = new Reject(Provenance.NONE, fault, new byte[0], 0);
    if (!handled) {
      throw new BadRecordException(reject);
    }
    Metrics.counter(RecordOutput.METRICS, "rejects-" + Names.key(fault.kind().name())).inc();
    String json = RecordText.of(RowValues.of(record));
    out.get(BadRecordRouter.BAD_RECORD_TAG)
        .output(
            BadRecord.builder()
                .setRecord(BadRecord.Record.builder().setHumanReadableJsonRecord(json).build())
                .setFailure(BadRecord.Failure.builder().setDescription(reject.message()).build())
                .build());
  }

  /** Adds an encoder's remarks to the job's metrics. */
  @Internal
  public static void publishRemarks(RecordEncoder encoder) {
    Tally tally = encoder.takeTally();
    for (Remark remark : Remark.values()) {
      if (tally.total(remark) > 0) {
        Metrics.counter(RecordOutput.METRICS, Names.key(remark.name())).inc(tally.total(remark));
      }
    }
  }

  private static final class EncodeFn<T> extends DoFn<T, byte[]> {
    private static final long serialVersionUID = 1L;

    private final Descriptor descriptor;
    private final boolean handled;
    private transient @Nullable RecordAdapter adapter;

    EncodeFn(Descriptor descriptor, boolean handled) {
      this.descriptor = descriptor;
      this.handled = handled;
    }

    @ProcessElement
    public void process(@Element T record, MultiOutputReceiver out) {
      if (adapter == null) {
        adapter = RecordAdapter.of(descriptor.layout());
        adapter.encoder().setKinds(descriptor.kinds());
      }
      BitBuffer bits = new BitBuffer();
      try {
        adapter.encode(RowValues.of(record), bits);
      } catch (UnfitRecordException e) {
        reject(record, e.fault(), handled, out);
        return;
      }
      Metrics.counter(RecordOutput.METRICS, "encoded").inc();
      out.get(ENCODED).output(bits.toByteArray());
    }

    @FinishBundle
    public void finish() {
      if (adapter != null) {
        publishRemarks(adapter.encoder());
      }
    }
  }
}
