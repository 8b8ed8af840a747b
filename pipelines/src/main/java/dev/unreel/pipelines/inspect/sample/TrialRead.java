package dev.unreel.pipelines.inspect.sample;

import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.connector.scan.RecordScanner;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.account.RemarkCounts;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.FieldTracer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What comes of reading the first records of an input by some descriptor.
 *
 * @param tried how many records were found, rejects included
 * @param isWhole whether all of the input was read
 * @param failure why reading could not go on, or empty
 */
public record TrialRead(
    Descriptor descriptor,
    int tried,
    List<Reject> rejects,
    List<Specimen> specimens,
    Totals totals,
    Ledger ledger,
    boolean isWhole,
    String failure) {
  private static final long MOST_BITS = 8L << 21;
  private static final long MOST_KEPT_BITS = 8L << 16;
  private static final int MOST_SIGHTINGS = 30_000;

  /**
   * One record, with its values.
   *
   * @param row its bits; only the first if it is long
   */
  public record Specimen(
      Provenance provenance,
      SampledRecord row,
      List<FieldTracer.Sighting> sightings,
      boolean rejected) {}

  /** Reads up to {@code records} records or 2 MiB, and keeps up to {@code kept} as specimens. */
  public static TrialRead of(Sample sample, Descriptor descriptor, int records, int kept) {
    ReadDriver driver = new ReadDriver(descriptor);
    Collector seen = new Collector(descriptor, records, kept);
    boolean whole = false;
    String failure = "";
    try {
      whole = driver.read(Range.whole(sample), seen, seen);
    } catch (IOException e) {
      failure = Sample.isEnd(e) ? "" : String.valueOf(e.getMessage());
    } catch (BadRecordException | DescriptorException e) {
      failure = String.valueOf(e.getMessage());
    }
    List<Reject> rejects = List.copyOf(seen.rejects);
    return new TrialRead(
        descriptor,
        seen.tried,
        rejects,
        seen.specimens,
        driver.totals(),
        driver.ledger(),
        whole,
        failure);
  }

  /** Takes the rejects and the specimens from the driver, and stops it when there are enough. */
  private static final class Collector implements OutputDecoder.Sink, ReadDriver.Observer {
    final List<Reject> rejects = new ArrayList<>();
    final List<Specimen> specimens = new ArrayList<>();
    int tried;
    private final int mostRecords;
    private final int mostKept;
    private final @Nullable FieldTracer tracer;
    private long bits;
    private int sightings;
    private boolean rejected;

    Collector(Descriptor descriptor, int mostRecords, int mostKept) {
      this.mostRecords = mostRecords;
      this.mostKept = mostKept;
      this.tracer = mostKept > 0 ? new FieldTracer(descriptor.layout()) : null;
    }

    @Override
    public long wanted() {
      return tried < mostRecords && bits < MOST_BITS ? Long.MAX_VALUE : 0;
    }

    @Override
    public void record(int output, AvroBuffer avro) {}

    @Override
    public void reject(Reject reject) {
      rejects.add(reject);
      rejected = true;
    }

    @Override
    public void after(RecordScanner scanner, long given) {
      tried++;
      bits += scanner.source().storedBits();
      if (tracer != null && specimens.size() < mostKept && sightings < MOST_SIGHTINGS) {
        keep(scanner.source(), tracer);
      }
      rejected = false;
    }

    private void keep(SourceRecord source, FieldTracer tracer) {
      long kept = Math.min(source.bits(), MOST_KEPT_BITS);
      List<FieldTracer.Sighting> seen =
          source.fault() != null || source.bits() > MOST_BITS
              ? List.of()
              : tracer.trace(source.data(), source.at(), source.bits(), source.kind());
      sightings += seen.size();
      SampledRecord row = new SampledRecord(Bits.slice(source.data(), source.at(), kept), kept);
      specimens.add(new Specimen(source.provenance(), row, seen, rejected));
    }
  }

  /** The rejects that another descriptor might avoid: not those of blocks that a drive flagged. */
  public List<Reject> avoidable() {
    return rejects.stream().filter(one -> one.fault().kind() != Fault.Kind.BAD_BLOCK).toList();
  }

  /** The share of the records, or of their bits if that is more, that is {@link #avoidable}. */
  public double rejectedShare() {
    List<Reject> avoidable = avoidable();
    long bits = totals.recordBits() + totals.filteredBits() + totals.rejectBits();
    return Math.max(
        (double) avoidable.size() / Math.max(1, tried),
        (double) avoidable.stream().mapToLong(Reject::bitLength).sum() / Math.max(1, bits));
  }

  /** About what share of the records' bits is data that no field covers. */
  public double unreadShare() {
    RemarkCounts remarks = totals.remarks();
    double holdingData =
        Math.min(
            1, (double) remarks.total(Remark.UNREAD_DATA) / Math.max(1, tried - rejects.size()));
    return holdingData * remarks.total(Remark.UNREAD_BITS) / Math.max(1, totals.recordBits());
  }
}
