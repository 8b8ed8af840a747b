package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.error.Diagnostic;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.remark.RemarkPolicy;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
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
        String allow = "if this is expected, set record.on-remark." + remark.key() + "=allow";
        Diagnostic warning = Diagnostic.at(remark.meaning(), named(of(remark)), remark.hint());
        warnings.put(remark, warning + Diagnostic.line("or", remark.hint().isEmpty() ? "" : allow));
      }
    }
    return warnings;
  }

  /**
   * A warning for each field whose values were changed to fit it; the first of a kind has a hint.
   */
  public List<String> writingWarnings() {
    List<String> warnings = new ArrayList<>();
    for (Remark remark : counts.keySet().stream().filter(Remark::loses).toList()) {
      String hint = writingHint(remark);
      String noun = remark == Remark.NULL_RESIDUE ? "record" : "value";
      for (Map.Entry<String, Long> field : of(remark).entrySet()) {
        long count = field.getValue();
        String what =
            String.format(
                Locale.ROOT, "%,d %s%s %s", count, noun, count == 1 ? "" : "s", remark.meaning());
        warnings.add(Diagnostic.at(field.getKey(), what, hint).toString());
        hint = "";
      }
    }
    return warnings;
  }

  private static String writingHint(Remark remark) {
    return switch (remark) {
      case TRUNCATED ->
          "to round numbers, set 'rounding' on the field or the record, as in --set record.rounding=half-even; times need a finer pattern";
      case ROUNDED ->
          "'rounding', on the field or the record, chooses the rule, as in --set record.rounding=half-even";
      case NULL_FILLED ->
          "a program may take blanks for digits; choose spaces, zeros, low-values or reject, as in --set record.null-as=zeros";
      case NULL_RESIDUE ->
          "if the first release read these records, add --set old-rules=all; if they are new, leave out _residue";
      default -> "";
    };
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
    return other instanceof RemarkCounts that && counts.equals(that.counts);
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
