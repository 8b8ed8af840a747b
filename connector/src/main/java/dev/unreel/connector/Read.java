package dev.unreel.connector;

import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.Watch;
import org.apache.beam.sdk.transforms.display.DisplayData;
import org.apache.beam.sdk.transforms.errorhandling.BadRecord;
import org.apache.beam.sdk.transforms.errorhandling.ErrorHandler;
import org.apache.beam.sdk.values.PBegin;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PCollectionTuple;
import org.joda.time.Duration;

/** The transform of {@link LegacyIO#read}. */
public final class Read<T> extends PTransform<PBegin, PCollection<T>> {
  private static final long serialVersionUID = 1L;

  private final FindFiles find;
  private final ReadFiles<T> files;

  Read(FindFiles find, ReadFiles<T> files) {
    this.find = find;
    this.files = files;
  }

  /**
   * Reads the files that match a name or glob, each once. It is an error if there are none, or if
   * one changes while it is read. A glob passes over hidden files, partial copies and what it
   * cannot reach; each is logged, and counted in the metric {@code passed-over-files}.
   */
  public Read<T> from(String filePattern) {
    return new Read<>(find.from(filePattern), files);
  }

  /**
   * Keeps looking for files, in a folder or by a glob, until {@code end} holds, and gives an
   * unbounded collection. A name is read once, when the file has settled; its records bear that
   * time. A file that is empty, hidden or named like {@code *.tmp} or {@code *.part} is passed
   * over.
   */
  public Read<T> watchForNewFiles(
      Duration interval, Watch.Growth.TerminationCondition<String, ?> end) {
    return new Read<>(find.watching(interval, end), files);
  }

  /**
   * How long a watched file's size and time of modification must stay the same: 10 s unless set.
   */
  public Read<T> withSettlingTime(Duration time) {
    return new Read<>(find.settling(time), files);
  }

  /** See {@link ReadFiles#withSplitSize}. */
  public Read<T> withSplitSize(long bytes) {
    return new Read<>(find, files.withSplitSize(bytes));
  }

  /** See {@link ReadFiles#withBadRecordErrorHandler}. */
  public Read<T> withBadRecordErrorHandler(ErrorHandler<BadRecord, ?> handler) {
    return new Read<>(find, files.withBadRecordErrorHandler(handler));
  }

  /** See {@link ReadFiles#byKind}. */
  public PTransform<PBegin, PCollectionTuple> byKind() {
    return PTransform.compose(
        "LegacyIO.ReadByKind",
        (PBegin input) -> input.apply("FindFiles", find).apply("ReadFiles", files.byKind()));
  }

  @Override
  public PCollection<T> expand(PBegin input) {
    return input.apply("FindFiles", find).apply("ReadFiles", files);
  }

  ReadFiles<T> files() {
    return files;
  }

  Read<T> with(ReadFiles<T> other) {
    return new Read<>(find, other);
  }

  @Override
  public void populateDisplayData(DisplayData.Builder builder) {
    builder.delegate(find).delegate(files);
  }
}
