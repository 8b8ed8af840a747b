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
import org.apache.beam.sdk.coders.Coder;
import org.apache.beam.sdk.metrics.Counter;
import org.apache.beam.sdk.metrics.Metrics;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.BadRecordRouter;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.apache.beam.sdk.values.TupleTag;
import org.apache.beam.sdk.values.TupleTagList;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Encodes Avro records or rows, counts them, and sets aside those that do not fit. */
@Internal
public abstract class EncodingFn<T, R> extends DoFn<T, R> {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(EncodingFn.class);
  private static final Counter ENCODED = Metrics.counter(Counters.NAMESPACE, "encoded");

  private final TupleTag<R> tag = new TupleTag<>("encoded");
  private final Descriptor descriptor;
  private final boolean handled;
  private final EnumSet<Remark> logged = EnumSet.noneOf(Remark.class);
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;
  private transient @Nullable RecordAdapter adapter;
  private transient @Nullable RecordIntake intake;
  private transient @Nullable BitBuffer bits;

  protected EncodingFn(Descriptor descriptor, @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    this.descriptor = descriptor;
    this.errorHandler = errorHandler;
    this.handled = errorHandler != null;
  }

  /** Makes what a worker encodes with. */
  protected abstract RecordAdapter newAdapter(Descriptor by);

  /** What comes of the bits that the adapter has made of a record. */
  protected abstract R output(BitBuffer bits);

  /** Applies this to records, and gives those that do not fit to the handler. */
  public final PCollection<R> applyTo(PCollection<T> records, Coder<R> coder) {
    new RecordIntake(newAdapter(descriptor), descriptor).check(records);
    PCollectionTuple both =
        records.apply(
            "Encode",
            ParDo.of(this).withOutputTags(tag, TupleTagList.of(BadRecordRouter.BAD_RECORD_TAG)));
    RecordOutput.handOver(both, errorHandler);
    return both.get(tag).setCoder(coder);
  }

  /** Beam's entry for each record. */
  @ProcessElement
  public final void process(@Element T record, MultiOutputReceiver out) {
    if (adapter == null || intake == null || bits == null) {
      bits = new BitBuffer();
      adapter = newAdapter(descriptor);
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
    out.get(tag).output(output(bits));
  }

  /** Beam's entry at the end of a bundle. */
  @FinishBundle
  public final void publishRemarks() {
    if (adapter != null) {
      RemarkCounts remarks = adapter.encoder().takeRemarks();
      Counters.add(remarks);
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
