package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.remark.RemarkPolicy;
import java.io.Serializable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Counts of remarks by their subject, which is a field or a character code. */
@Internal
public final class RemarkCounts implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NAMED = 5;

  private final Map<Remark, SortedMap<String, Long>> counts = new EnumMap<>(Remark.class);

  public void add(Remark remark, String subject, long count) {
    if (count != 0) {
      counts.computeIfAbsent(remark, unused -> new TreeMap<>()).merge(subject, count, Long::sum);
    }
  }

  public void addAll(RemarkCounts other) {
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
    counts.keySet().forEach(remark -> totals.put(remark.key(), total(remark)));
    return totals;
  }

  /** The counts of each remark that was made, by its name in a report and then by subject. */
  public Map<String, Map<String, Long>> byName() {
    Map<String, Map<String, Long>> named = new LinkedHashMap<>();
    counts.keySet().forEach(remark -> named.put(remark.key(), of(remark)));
    return named;
  }

  /** A warning for each remark on the reading of so many records that deserves one. */
  public Map<Remark, String> warnings(RemarkPolicy policy, long records) {
    Map<Remark, String> warnings = new EnumMap<>(Remark.class);
    for (Remark remark : counts.keySet()) {
      if (policy.warns(remark, total(remark), records)) {
        String hint =
            remark.hint().isEmpty()
                ? ""
                : "\n  hint    %s\n  or      if this is expected, set record.on-remark.%s=allow"
                    .formatted(remark.hint(), remark.key());
        warnings.put(remark, remark.meaning() + ": " + named(of(remark)) + hint);
      }
    }
    return warnings;
  }

  private static String named(SortedMap<String, Long> counts) {
    return counts.entrySet().stream()
            .limit(MOST_NAMED)
            .map(count -> String.format(Locale.ROOT, "%s (%,d)", count.getKey(), count.getValue()))
            .collect(Collectors.joining(", "))
        + (counts.size() > MOST_NAMED ? " and " + (counts.size() - MOST_NAMED) + " more" : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RemarkCounts tally && counts.equals(tally.counts);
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
