package dev.unreel.transforms;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.encode.UnfitRecordException;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import dev.unreel.transforms.encode.adapt.RecordText;
import java.util.EnumSet;
import java.util.List;
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.metrics.Counter;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.SerializableFunction;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.BadRecordRouter;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.TupleTag;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Encodes Avro records or rows, counts them, and sets aside those that do not fit. */
@Internal
public final class EncodingFn<T, R> extends DoFn<T, R> {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(EncodingFn.class);
  private static final Counter ENCODED = Metrics.counter(Counters.NAMESPACE, "encoded");

  private final TupleTag<R> tag = new TupleTag<>("encoded");
  private final Descriptor descriptor;
  private final SerializableFunction<Descriptor, RecordAdapter> adapters;
  private final SerializableFunction<BitBuffer, R> output;
  private final boolean handled;
  private final EnumSet<Remark> logged = EnumSet.noneOf(Remark.class);
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;
  private transient @Nullable RecordAdapter adapter;
  private transient @Nullable RecordIntake intake;
  private transient @Nullable BitBuffer bits;

  /**
   * {@code adapters} makes what a worker encodes with, and {@code output} an element of its bits.
   */
  public EncodingFn(
      Descriptor descriptor,
      @Nullable ErrorHandler<BadRecord, ?> errorHandler,
      SerializableFunction<Descriptor, RecordAdapter> adapters,
      SerializableFunction<BitBuffer, R> output) {
    this.descriptor = descriptor;
    this.errorHandler = errorHandler;
    this.handled = errorHandler != null;
    this.adapters = adapters;
    this.output = output;
  }

  /** Applies this to records, and gives those that do not fit to the handler. */
  public PCollection<R> applyTo(PCollection<T> records, Coder<R> coder) {
    new RecordIntake(adapters.apply(descriptor), descriptor).check(records);
    return RecordOutput.withRejects("Encode", records, this, List.of(tag), errorHandler)
        .get(tag)
        .setCoder(coder);
  }

  /** Beam's entry for each record. */
  @ProcessElement
  public void process(@Element T record, MultiOutputReceiver out) {
    if (adapter == null || intake == null || bits == null) {
      bits = new BitBuffer();
      adapter = adapters.apply(descriptor);
      intake = new RecordIntake(adapter, descriptor);
    }
    Object values = intake.values(record);
    bits.setSize(0);
    try {
      adapter.encode(values, bits);
    } catch (UnfitRecordException e) {
      out.get(BadRecordRouter.BAD_RECORD_TAG).output(reject(values, e.fault()));
      return;
    }
    ENCODED.inc();
    out.get(tag).output(output.apply(bits));
  }

  /** Beam's entry at the end of a bundle. */
  @FinishBundle
  public void publishRemarks() {
    if (adapter != null) {
      RemarkCounts remarks = adapter.encoder().takeRemarks();
      remarks.totals().forEach(Counters::add);
      for (Remark remark : Remark.values()) {
        if (remark.loses() && remarks.total(remark) > 0 && logged.add(remark)) {
          Counters.add("warnings", 1);
          LOG.warn("{}: values {}: {}", descriptor.name(), remark.meaning(), remarks.of(remark));
        }
      }
    }
  }

  private BadRecord reject(Object values, Fault fault) {
    BadRecordException bad = new BadRecordException(fault);
    if (!handled) {
      throw bad;
    }
    Counters.add("rejects", 1);
    Counters.add("rejects-" + bad.kind(), 1);
    return BadRecord.builder()
        .setRecord(
            BadRecord.Record.builder().setHumanReadableJsonRecord(RecordText.of(values)).build())
        .setFailure(BadRecord.Failure.builder().setDescription(bad.getMessage()).build())
        .build();
  }
}
