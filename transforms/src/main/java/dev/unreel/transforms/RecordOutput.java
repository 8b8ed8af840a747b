package dev.unreel.transforms;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.kind.Output;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

/** The outputs of a DoFn that decodes: records, and rejects for Beam's bad-record handler. */
@Internal
public final class RecordOutput<R> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(RecordOutput.class);

  private final Descriptor descriptor;
  private final RecordForm<R> form;

  private final boolean handled;
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;
  private final EnumSet<Remark> logged = EnumSet.noneOf(Remark.class);
  private transient @Nullable Emitter emitter;

  /** Each output of the descriptor, such as each kind of record, gets a collection. */
  public RecordOutput(
      Descriptor descriptor,
      RecordForm<R> form,
      @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    this.form = form;
    this.descriptor = descriptor;

    this.errorHandler = errorHandler;
    this.handled = errorHandler != null;
  }

  /** Applies a DoFn that writes to this output, and gives the records of its one collection. */
  public <T> PCollection<R> apply(String name, PCollection<T> input, DoFn<T, R> fn) {
    return applyForAll(name, input, fn).get(descriptor.outputs().whole().name());
  }

  /** Applies a DoFn that writes to this output, and gives each collection under its kind's name. */
  public <T> PCollectionTuple applyForAll(String name, PCollection<T> input, DoFn<T, R> fn) {
    List<Output> outputs = OutputDecoder.outputs(descriptor);
    List<TupleTag<R>> tags = IntStream.range(0, outputs.size()).mapToObj(this::tag).toList();
    PCollectionTuple all = withRejects(name, input, fn, tags, errorHandler);
    PCollectionTuple named = PCollectionTuple.empty(input.getPipeline());
    for (int i = 0; i < outputs.size(); i++) {
      Output output = outputs.get(i);
      named = named.and(output.name(), form.typed(all.get(tag(i)), output.schema()));
    }
    return named;
  }

  /** Whether fields are to be decoded at all. */
  public boolean decodes() {
    return form.decodes();
  }

  /** The sink that turns what a decoder gives into outputs of this receiver. */
  public Emitter emitter(DoFn.MultiOutputReceiver receiver) {
    if (emitter == null) {
      emitter = new Emitter(receiver);
    }
    emitter.receiver = receiver;
    return emitter;
  }

  /**
   * Adds the counts of an input's records, rejects and remarks to the job's metrics. A worker logs
   * each kind of remark once, since a stream would repeat it without end.
   */
  public void publish(Totals totals, String input) {
    Counters.add("records", totals.records());
    Counters.add("filtered", totals.filtered());
    Counters.add("rejects", totals.rejected());
    Counters.add(
        "record-bytes", (totals.recordBits() + totals.filteredBits() + totals.rejectBits()) / 8);
    totals.recordsByKind().forEach((kind, n) -> Counters.add("records-" + kind, n));
    totals.rejectsByKind().forEach((kind, n) -> Counters.add("rejects-" + kind, n));
    totals.remarks().totals().forEach(Counters::add);
    Map<Remark, String> warnings =
        totals.remarks().warnings(descriptor.remarkPolicy(), totals.records());
    warnings.forEach(
        (remark, text) -> {
          if (logged.add(remark)) {
            Counters.add("warnings", 1);
            LOG.warn("{}: {}", input, text);
          }
        });
  }

  /**
   * Outputs a reject for its handler.
   *
   * @throws BadRecordException if there is no handler
   */
  public void reject(Reject reject, DoFn.MultiOutputReceiver receiver) {
    if (!handled) {
      throw new BadRecordException(reject);
    }
    receiver
        .get(BadRecordRouter.BAD_RECORD_TAG)
        .output(
            BadRecord.builder()
                .setRecord(
                    BadRecord.Record.builder()
                        .setHumanReadableJsonRecord(reject.toJson())
                        .setEncodedRecord(reject.raw())
                        .build())
                .setFailure(BadRecord.Failure.builder().setDescription(reject.message()).build())
                .build());
  }

  /** Applies a DoFn that outputs something other than records, and rejects by {@link #reject}. */
  public <T, O> PCollection<O> applyBefore(String name, PCollection<T> input, DoFn<T, O> fn) {
    TupleTag<O> main = new TupleTag<>("main");
    return withRejects(name, input, fn, List.of(main), errorHandler).get(main);
  }

  /** Applies a DoFn that has these outputs, and gives its rejects to their handler, if any. */
  static <T, O> PCollectionTuple withRejects(
      String name,
      PCollection<T> input,
      DoFn<T, O> fn,
      List<TupleTag<O>> tags,
      @Nullable ErrorHandler<BadRecord, ?> handler) {
    TupleTagList others =
        TupleTagList.of(BadRecordRouter.BAD_RECORD_TAG)
            .and(List.copyOf(tags.subList(1, tags.size())));
    PCollectionTuple all = input.apply(name, ParDo.of(fn).withOutputTags(tags.get(0), others));
    PCollection<BadRecord> rejects = all.get(BadRecordRouter.BAD_RECORD_TAG);
    rejects.setCoder(BadRecord.getCoder(input.getPipeline()));
    if (handler != null) {
      handler.addErrorCollection(rejects);
    }
    return all;
  }

  private TupleTag<R> tag(int output) {
    return new TupleTag<>("records-" + output);
  }

  /** Makes elements of decoded records. A reject fails the pipeline unless there is a handler. */
  public final class Emitter implements OutputDecoder.Sink {
    private final List<TupleTag<R>> tags = new ArrayList<>();
    private final List<RecordForm.Maker<R>> makers = new ArrayList<>();
    private DoFn.MultiOutputReceiver receiver;
    private SourceRecord source = SourceRecord.of(new byte[0]);

    private Emitter(DoFn.MultiOutputReceiver receiver) {
      this.receiver = receiver;
      for (Output output : OutputDecoder.outputs(descriptor)) {
        tags.add(tag(tags.size()));
        makers.add(form.maker(output.schema()));
      }
    }

    /** Names the raw record that the next outputs come from. */
    public void expect(SourceRecord record) {
      source = record;
    }

    @Override
    public void record(int output, AvroBuffer avro) throws IOException {

      receiver.get(tags.get(output)).output(makers.get(output).make(avro, source));
    }

    @Override
    public void reject(Reject reject) {
      RecordOutput.this.reject(reject, receiver);
    }
  }
}
