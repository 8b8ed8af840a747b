package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts of remarks by their subject, which is a field or a character code. */
@Internal
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Remark, SortedMap<String, Long>> counts = new EnumMap<>(Remark.class);

  public void add(Remark remark, String subject, long count) {
    if (count != 0) {
      counts.computeIfAbsent(remark, unused -> new TreeMap<>()).merge(subject, count, Long::sum);
    }
  }

  public void addAll(Tally other) {
    other.counts.forEach((remark, by) -> by.forEach((subject, n) -> add(remark, subject, n)));
  }

  /** The counts of one remark, by subject. */
  public SortedMap<String, Long> of(Remark remark) {
    return Collections.unmodifiableSortedMap(
        counts.getOrDefault(remark, Collections.emptySortedMap()));
  }

  public long total(Remark remark) {
    return of(remark).values().stream().mapToLong(Long::longValue).sum();
  }

  /** The total of each remark that was made, by its name in a report. */
  public SortedMap<String, Long> totals() {
    SortedMap<String, Long> totals = new TreeMap<>();
    counts.keySet().forEach(remark -> totals.put(Names.key(remark.name()), total(remark)));
    return totals;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tally tally && counts.equals(tally.counts);
  }

  @Override
  public int hashCode() {
    return counts.hashCode();
  }

  @Override
  public String toString() {
    return counts.toString();
  }
}
