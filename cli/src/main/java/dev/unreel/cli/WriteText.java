package dev.unreel.cli;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.report.RestoreResult;
import dev.unreel.pipelines.report.WriteResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The closing words of a write, a conversion or a restoring. */
final class WriteText {
  private WriteText() {}

  static void tell(WriteResult result, long nanos, Terminal terminal) {
    if (result.firstReject() != null) {
      terminal.tell(result.firstReject());
    }
    List<String> warnings = result.warnings();
    SummaryText.warn(warnings, terminal);
    terminal.tell(
        Plurals.format(
            "Wrote %s%s in %.1f s; %s; %s%,d rejected%s%s. Output: %s",
            Plurals.of(result.records(), "record"),
            result.files() > 1 ? " to " + Plurals.of(result.files(), "file") : "",
            nanos / 1e9,
            changes(result),
            result.filtered() > 0 ? Plurals.format("%,d filtered out; ", result.filtered()) : "",
            result.rejected(),
            result.rejected() > 0 ? " (see " + result.rejectsFile() + ")" : "",
            warnings.isEmpty() ? "" : "; " + Plurals.of(warnings.size(), "warning"),
            output(result.outputs())));
  }

  static void tell(RestoreResult result, Terminal terminal) {
    for (RestoreResult.RestoredFile file : result.files()) {
      String likeness =
          switch (file.likeness()) {
            case IDENTICAL -> "identical to " + file.original() + ", by its SHA-256";
            case SAME_BLOCKS ->
                "every block is identical to that of "
                    + file.original()
                    + ", but compressed to other bytes; SHA-256";
            case EDITED ->
                "with edited records, so it differs from " + file.original() + "; SHA-256";
          };
      terminal.tell(
          "Restored %s (%s): %s %s"
              .formatted(file.name(), ByteSize.show(file.bytes()), likeness, file.sha256()));
    }
    SummaryText.warn(result.warnings(), terminal);
  }

  private static String output(List<String> reels) {
    if (reels.size() > 1) {
      return reels.size() + " reels, " + reels.get(0) + " to " + reels.get(reels.size() - 1);
    }
    return reels.isEmpty() ? "none, since no record could be written" : reels.get(0);
  }

  private static String changes(WriteResult result) {
    long rounded = total(result, "rounded");
    long truncated = total(result, "truncated");
    long nulls = total(result, "null-filled") + total(result, "null-as-chosen");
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

  private static long total(WriteResult result, String remark) {
    return result.remarks().getOrDefault(remark, Map.of()).values().stream()
        .mapToLong(n -> n)
        .sum();
  }
}
