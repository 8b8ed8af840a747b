package dev.unreel.connector;

import dev.unreel.connector.scan.Range;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.RecordForm;
import dev.unreel.transforms.RecordOutput;
import org.apache.beam.sdk.coders.SerializableCoder;
import org.apache.beam.sdk.io.FileIO;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.jspecify.annotations.Nullable;

/** The transform of {@link LegacyIO#readFiles}. */
public final class ReadFiles<T>
    extends PTransform<PCollection<FileIO.ReadableFile>, PCollection<T>> {
  static final long DEFAULT_SPLIT_BYTES = 16 << 20;

  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final RecordForm<T> form;
  private final long splitBytes;
  private final transient @Nullable ErrorHandler<BadRecord, ?> errorHandler;

  ReadFiles(
      Descriptor descriptor,
      RecordForm<T> form,
      long splitBytes,
      @Nullable ErrorHandler<BadRecord, ?> errorHandler) {
    this.descriptor = descriptor;
    this.form = form;
    this.splitBytes = splitBytes;
    this.errorHandler = errorHandler;
  }

  /** Cuts files into ranges of about this many bytes, which a runner may split further. */
  public ReadFiles<T> withSplitSize(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the split size must be at least 1 byte, not " + bytes);
    }
    return new ReadFiles<>(descriptor, form, bytes, errorHandler);
  }

  /**
   * Sends bad records to a handler. Each has its raw bits as its encoded record, and a line of
   * {@code rejects.jsonl} as its JSON. Data that a file is known to lack gives one of no bits.
   * Without a handler, the first of them fails the pipeline.
   */
  public ReadFiles<T> withBadRecordErrorHandler(ErrorHandler<BadRecord, ?> handler) {
    return new ReadFiles<>(descriptor, form, splitBytes, handler);
  }

  /** Gives each kind of record a collection in its own schema, under the kind's name. */
  public PTransform<PCollection<FileIO.ReadableFile>, PCollectionTuple> byKind() {
    if (!form.decodes()) {
      throw new IllegalStateException("raw records are not sorted by kind; use LegacyIO.read");
    }
    Descriptor sorted = descriptor.splitByKind();
    RecordOutput<T> output = new RecordOutput<>(sorted, form, errorHandler);
    return PTransform.compose(
        "LegacyIO.ReadFilesByKind",
        (PCollection<FileIO.ReadableFile> files) ->
            output.applyForAll(
                "ReadRanges", ranges(files, sorted, output), new ReadRangeFn<>(sorted, output)));
  }

  @Override
  public PCollection<T> expand(PCollection<FileIO.ReadableFile> files) {
    RecordOutput<T> output = new RecordOutput<>(descriptor, form, errorHandler);
    return output.apply(
        "ReadRanges", ranges(files, descriptor, output), new ReadRangeFn<>(descriptor, output));
  }

  Descriptor descriptor() {
    return descriptor;
  }

  boolean hasErrorHandler() {
    return errorHandler != null;
  }

  ReadFiles<T> decoding(Descriptor other, RecordForm<T> into) {
    return new ReadFiles<>(other, into, splitBytes, errorHandler);
  }

  private PCollection<Range> ranges(
      PCollection<FileIO.ReadableFile> files, Descriptor by, RecordOutput<T> output) {
    return output
        .applyBefore(
            "PlanRanges",
            files.apply("JoinReels", new JoinReels(by)),
            new PlanRangesFn(by, splitBytes, output))
        .setCoder(SerializableCoder.of(Range.class))
        .apply("Spread", new DistributeWork<>());
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder
        .add(DisplayData.item("descriptor", descriptor.name()))
        .add(DisplayData.item("descriptorFingerprint", descriptor.fingerprint()))
        .add(DisplayData.item("splitSize", splitBytes));
  }
}
