package dev.unreel.connector;

import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.RecordOutput;
import java.io.IOException;
import org.apache.beam.sdk.io.range.OffsetRange;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.splittabledofn.OffsetRangeTracker;
import org.apache.beam.sdk.transforms.splittabledofn.RestrictionTracker;
import org.apache.beam.sdk.transforms.splittabledofn.SplitResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a range. Its restriction counts the range's records, so a runner can split it between any
 * two of them, wherever in a byte they start.
 */
@DoFn.BoundedPerElement
final class ReadRangeFn<T> extends DoFn<Range, T> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final RecordOutput<T> output;
  private transient @Nullable ReadDriver driver;

  ReadRangeFn(Descriptor descriptor, RecordOutput<T> output) {
    this.descriptor = descriptor;
    this.output = output;
  }

  @GetInitialRestriction
  public OffsetRange restriction(@Element Range range) {
    return new OffsetRange(0, range.records());
  }

  @NewTracker
  public OffsetRangeTracker tracker(@Element Range range, @Restriction OffsetRange records) {
    return range.isWhole() ? new StreamTracker(records) : new OffsetRangeTracker(records);
  }

  @GetSize
  public double size(@Element Range range, @Restriction OffsetRange records) {
    return (double) range.bytes() * (records.getTo() - records.getFrom()) / range.records();
  }

  @ProcessElement
  public void process(
      @Element Range range,
      RestrictionTracker<OffsetRange, Long> tracker,
      MultiOutputReceiver receiver)
      throws IOException {
    if (driver == null) {
      driver = output.decodes() ? new ReadDriver(descriptor) : ReadDriver.raw(descriptor);
    }
    RecordOutput<T>.Emitter sink = output.emitter(receiver);
    long first = tracker.currentRestriction().getFrom();
    ReadDriver.Observer claims =
        new ReadDriver.Observer() {
          private long next = first;

          @Override
          public long wanted() {
            return tracker.tryClaim(next++) ? Long.MAX_VALUE : 0;
          }

          @Override
          public void before(RecordScanner scanner) {
            sink.expect(scanner.source());
          }
        };
    if (driver.read(range, first, sink, claims)) {
      LedgerMetrics.publish(range.input(), driver.ledger(), output, receiver);
      tracker.tryClaim(Range.ALL);
    }
    output.publish(driver.totals(), range.input().name());
  }

  /** Never splits: the rest of a compressed file could only be reached from its start. */
  private static final class StreamTracker extends OffsetRangeTracker {
    StreamTracker(OffsetRange records) {
      super(records);
    }

    @Override
    public @Nullable SplitResult<OffsetRange> trySplit(double fractionOfRemainder) {
      return null;
    }
  }
}
