package dev.unreel.cli;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.report.Verification;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts what {@code verify} found in words. */
final class VerificationText {
  private final StringBuilder text = new StringBuilder();

  private VerificationText() {}

  static String of(Verification result) {
    VerificationText words = new VerificationText();
    words.verdict(result);
    words.counts(result);
    Verification.Against against = result.against();
    if (against != null) {
      against.findings().forEach(words::finding);
    }
    for (Verification.Place place : result.places()) {
      boolean equal = place.verdict() == Verification.Verdict.EQUAL_IN_VALUE;
      words.line(equal ? "value only" : "different", "%s: %s", place.record(), place.detail());
    }
    for (Verification.InputFile file : result.inputs()) {
      words.line("SHA-256", "%s  %s", file.sha256(), file.file());
    }
    result
        .controlTotals()
        .forEach(
            (field, total) ->
                words.total(
                    field, total, against == null ? null : against.controlTotals().get(field)));
    return words.text.toString();
  }

  private void verdict(Verification result) {
    Verification.Against against = result.against();
    String records = against == null ? "the records" : "the records in " + against.folder();
    text.append(
        switch (result.verdict()) {
          case IDENTICAL ->
              "Identical: " + records + " encode to the bits that they were read from";
          case EQUAL_IN_VALUE ->
              "Equal in value only: "
                  + records
                  + " encode to the same values, but not all to the same bits";
          case DIFFERENT ->
              against != null
                      && result.different() == 0
                      && against.counts().keySet().equals(Set.of("report"))
                  ? "Different: " + records + " are the input's, but no report vouches for them"
                  : "Different: " + records + " do not encode back to the input";
        });
    if (result.rejected() > 0) {
      text.append(
          String.format(
              Locale.ROOT, "; but %,d rejected could not be compared", result.rejected()));
    }
    text.append(".\n");
    if (result.verdict() == Verification.Verdict.EQUAL_IN_VALUE) {
      line("hint", "'read --lossless' keeps those bits");
    } else if (against != null && against.lossless() && against.counts().isEmpty()) {
      boolean members = result.inputs().stream().anyMatch(input -> input.file().contains("!/"));
      line(
          "restores",
          "every input whole, with any labels, padding and rejects%s",
          members ? "; but of an archive, only the members that were read" : "");
    }
  }

  private void counts(Verification result) {
    line(
        "input",
        "%,d records: %,d identical, %,d equal in value only, %,d different; %,d rejected, %,d filtered out",
        result.records(),
        result.identical(),
        result.equalInValue(),
        result.different(),
        result.rejected(),
        result.filtered());
    Verification.Against against = result.against();
    if (against != null) {
      String found =
          against.counts().entrySet().stream()
              .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey()))
              .collect(Collectors.joining(", "));
      line(
          "folder",
          "%,d records: %s%s",
          against.records(),
          against.complete() ? "" : "at least ",
          found.isEmpty() ? "the same, in the same order" : found);
    }
  }

  private void finding(Verification.Finding finding) {
    String places =
        finding.input() != null && finding.part() != null
            ? finding.input() + ", in " + finding.part()
            : Objects.requireNonNullElse(
                finding.input(), Objects.requireNonNullElse(finding.part(), ""));
    line(
        finding.kind(),
        "%s%s%s",
        places,
        places.isEmpty() || finding.detail().isEmpty() ? "" : ": ",
        finding.detail());
  }

  private void total(String field, Verification.Total total, Verification.@Nullable Total held) {
    line(
        "total",
        "%s = %s%s",
        field,
        sum(total),
        held == null || held.equals(total) ? "" : ", but in the folder " + sum(held));
  }

  private static String sum(Verification.Total total) {
    String leftOut =
        total.leftOut() == 0
            ? ""
            : String.format(Locale.ROOT, ", and %,d that cannot be added", total.leftOut());
    return total.sum() + " (" + Plurals.of(total.count(), "value") + leftOut + ")";
  }

  @FormatMethod
  private void line(String label, @FormatString String format, Object... values) {
    text.append(String.format(Locale.ROOT, "  %-11s", label))
        .append(String.format(Locale.ROOT, format, values))
        .append('\n');
  }
}
