package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.remark.Remark;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The counts of some records that were read or written: kept, filtered out and rejected. */
@Internal
public final class Totals implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SortedMap<String, Long> recordsByKind = new TreeMap<>();
  private final SortedMap<String, Long> rejectsByKind = new TreeMap<>();
  private final RemarkCounts remarks = new RemarkCounts();
  private long records;
  private long recordBits;
  private long filtered;
  private long filteredBits;
  private long rejectBits;
  private @Nullable String firstReject;

  /** Totals as plain data. A job stores them to be resumed, so the names here are a file format. */
  public record Counts(
      long records,
      long filtered,
      long recordBits,
      long filteredBits,
      long rejectBits,
      Map<String, Long> recordsByKind,
      Map<String, Long> rejectsByKind,
      Map<String, Map<String, Long>> remarks,
      @Nullable String firstReject) {}

  public static Totals of(Counts counts) {
    Totals totals = new Totals();
    totals.addRecords(counts.records(), counts.recordBits());
    totals.filtered = counts.filtered();
    totals.filteredBits = counts.filteredBits();
    totals.rejectBits = counts.rejectBits();
    totals.recordsByKind.putAll(counts.recordsByKind());
    totals.rejectsByKind.putAll(counts.rejectsByKind());
    for (Remark remark : Remark.values()) {
      counts
          .remarks()
          .getOrDefault(remark.key(), Map.of())
          .forEach((subject, n) -> totals.remarks.add(remark, subject, n));
    }
    totals.firstReject = counts.firstReject();
    return totals;
  }

  public Counts counts() {

    return new Counts(
        records,
        filtered,
        recordBits,
        filteredBits,
        rejectBits,
        recordsByKind(),
        rejectsByKind(),
        remarks.byName(),
        firstReject);
  }

  /** Counts the bits of a source record, and the output records that it gave. */
  public void addRecords(long count, long bits) {
    records += count;
    recordBits += bits;
  }

  /** Notes how many of the output records were of one kind. */
  public void addKind(String kind, long count) {
    recordsByKind.merge(kind, count, Long::sum);
  }

  /** Counts a source record that the descriptor does not want. */
  public void addFiltered(long bits) {
    filtered++;
    filteredBits += bits;
  }

  /** Adds the records that were filtered out of other totals, and nothing else of those. */
  public void addFiltered(Totals other) {
    filtered += other.filtered;
    filteredBits += other.filteredBits;
  }

  public void addReject(Reject reject) {
    rejectsByKind.merge(reject.kind(), 1L, Long::sum);
    rejectBits += reject.bitLength();
    firstReject = firstReject != null ? firstReject : reject.message();
  }

  /** Adds the totals of the records that come after these. */
  public void add(Totals later) {
    addRecords(later.records, later.recordBits);
    later.recordsByKind.forEach(this::addKind);
    addFiltered(later);
    rejectBits += later.rejectBits;
    later.rejectsByKind.forEach((kind, count) -> rejectsByKind.merge(kind, count, Long::sum));
    remarks.addAll(later.remarks);
    firstReject = firstReject != null ? firstReject : later.firstReject;
  }

  /** How many records were output. */
  public long records() {
    return records;
  }

  public long filtered() {
    return filtered;
  }

  public long rejected() {
    long rejected = 0;
    for (long count : rejectsByKind.values()) {
      rejected += count;
    }
    return rejected;
  }

  public RemarkCounts remarks() {
    return remarks;
  }

  public long recordBits() {
    return recordBits;
  }

  public long filteredBits() {
    return filteredBits;
  }

  public long rejectBits() {
    return rejectBits;
  }

  /** Output records by their kind of record. */
  public SortedMap<String, Long> recordsByKind() {
    return Collections.unmodifiableSortedMap(recordsByKind);
  }

  /** Rejects by their kind of fault. */
  public SortedMap<String, Long> rejectsByKind() {
    return Collections.unmodifiableSortedMap(rejectsByKind);
  }

  public @Nullable String firstReject() {
    return firstReject;
  }
}
