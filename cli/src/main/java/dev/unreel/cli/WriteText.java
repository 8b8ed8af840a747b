package dev.unreel.cli;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.write.Destination;
import dev.unreel.pipelines.write.WriteJob;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.account.RemarkCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The closing words of a write. */
final class WriteText {
  private WriteText() {}

  /** Tells what came of a write, and says whether there was a warning. */
  static boolean tellWritten(
      WriteJob.Outcome outcome, Destination destination, long nanos, Terminal terminal) {
    var counts = outcome.counts();
    if (counts.firstReject() != null) {
      terminal.tell(counts.firstReject());
    }
    List<String> warnings = new ArrayList<>(outcome.warnings());
    warnings.addAll(losses(counts.remarks()));
    SummaryText.warn(warnings, terminal);

    terminal.tell(
        Plurals.format(
            "Wrote %s%s in %.1f s; %s; %s%,d rejected%s%s. Output: %s",
            Plurals.of(counts.records(), "record"),
            outcome.files() > 1 ? " to " + Plurals.of(outcome.files(), "file") : "",
            nanos / 1e9,
            changes(counts.remarks()),
            counts.filtered() > 0 ? Plurals.format("%,d filtered out; ", counts.filtered()) : "",
            counts.rejected(),
            counts.rejected() > 0 ? " (see " + destination.rejects() + ")" : "",
            warnings.isEmpty() ? "" : "; " + Plurals.of(warnings.size(), "warning"),
            outcome.output()));
    return !warnings.isEmpty();
  }

  private static String changes(RemarkCounts remarks) {
    long rounded = remarks.total(Remark.ROUNDED);
    long truncated = remarks.total(Remark.TRUNCATED);
    long nulls = remarks.total(Remark.NULL_FILLED) + remarks.total(Remark.NULL_AS_CHOSEN);
    List<String> changes = new ArrayList<>();
    if (rounded > 0 || truncated == 0) {
      changes.add(Plurals.of(rounded, "value") + " rounded");
    }
    if (truncated > 0) {
      changes.add(Plurals.of(truncated, "value") + " truncated");
    }
    if (nulls > 0) {
      changes.add(Plurals.of(nulls, "null") + " filled in");
    }
    return String.join("; ", changes);
  }

  /**
   * A warning for each field whose values were changed to fit it; the first of a kind has a hint.
   */
  static List<String> losses(RemarkCounts remarks) {
    List<String> warnings = new ArrayList<>();
    for (Remark remark : Remark.values()) {
      if (remark.loses()) {
        String hint = hint(remark);
        for (Map.Entry<String, Long> field : remarks.of(remark).entrySet()) {
          String count =
              Plurals.of(field.getValue(), remark == Remark.NULL_RESIDUE ? "record" : "value");
          warnings.add(field.getKey() + ": " + count + " " + remark.meaning() + hint);
          hint = "";
        }
      }
    }
    return warnings;
  }

  private static String hint(Remark remark) {
    String hint =
        switch (remark) {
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
    return hint.isEmpty() ? "" : "\n  hint    " + hint;
  }
}
