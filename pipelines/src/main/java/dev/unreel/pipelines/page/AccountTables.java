package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.account.Reject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sections that account for an input: where its bits went, its rejects and its remarks. */
public final class AccountTables {
  private static final int MOST_ROWS = 100;

  private AccountTables() {}

  /** {@code scope} names what the report covers, to end a sentence. */
  public static void write(Report report, @Nullable TrialRead sample, String scope, Html page) {
    bits(report, scope, page);
    rejects(report, sample, scope, page);
    remarks(report, scope, page);
  }

  private static void bits(Report report, String scope, Html page) {
    Map<String, Long> bits = new LinkedHashMap<>(report.bits());
    bits.values().removeIf(count -> count == 0);
    double total = Math.max(1, bits.values().stream().mapToLong(count -> Math.max(0, count)).sum());
    page.section("bits", "Where the bits went").note("Of " + scope + ".");
    page.open("div", "class", "stack");
    List<String> kinds = List.copyOf(bits.keySet());
    List<List<String>> rows = new ArrayList<>();
    bits.forEach(
        (kind, count) -> {
          String width = Plurals.format("flex-grow:%.1f", 1000 * Math.max(0, count) / total);
          page.element("i", "", "class", style(kind, kinds), "title", kind, "style", width);
          rows.add(
              List.of(
                  kind,
                  Plurals.format("%,d", count),
                  Plurals.format("%.2f%%", 100 * count / total)));
        });
    page.close().open("p", "class", "legend");
    kinds.forEach(kind -> page.key(style(kind, kinds), kind));
    rows.add(
        List.of(
            "in all",
            Plurals.format("%,d", bits.values().stream().mapToLong(Long::longValue).sum()),
            ""));
    page.close().table(List.of("Kind", ">Bits", ">Share"), rows).close();
  }

  private static String style(String kind, List<String> kinds) {
    List<String> others = List.of("c-digit", "c-packed", "c-mark", "c-zero", "c-other");
    return kind.equals("records")
        ? "block"
        : kind.equals("rejects") ? "bad" : others.get(kinds.indexOf(kind) % others.size());
  }

  private static void rejects(Report report, @Nullable TrialRead sample, String scope, Html page) {
    page.section("rejects", "Rejects");
    if (report.rejected() == 0) {
      page.note("There are none in " + scope + ".").close();
      return;
    }
    page.note("In " + scope + ".");
    page.table(
        List.of("Reason", ">Records"),
        report.rejectsByKind().entrySet().stream()
            .map(kind -> List.of(kind.getKey(), Plurals.format("%,d", kind.getValue())))
            .toList());
    page.element("pre", String.valueOf(report.firstReject()));
    Map<String, List<Fault>> byField = new LinkedHashMap<>();
    for (Reject reject : sample == null ? List.<Reject>of() : sample.rejects()) {
      Fault fault = reject.fault();
      String subject = fault.field().isEmpty() ? Names.key(fault.kind().name()) : fault.field();
      byField.computeIfAbsent(subject, unused -> new ArrayList<>()).add(fault);
    }
    if (sample != null && !byField.isEmpty()) {
      page.note("By field, in a sample: the first " + Plurals.of(sample.tried(), "record") + ".");
      page.table(
          List.of("`Field", ">Records", "For example"),
          byField.entrySet().stream()
              .limit(MOST_ROWS)
              .map(
                  one ->
                      List.of(
                          one.getKey(),
                          Plurals.format("%,d", one.getValue().size()),
                          one.getValue().get(0).reason()))
              .toList());
    }
    page.close();
  }

  private static void remarks(Report report, String scope, Html page) {
    List<List<String>> codes = new ArrayList<>();
    List<List<String>> others = new ArrayList<>();
    List<InputReport> remarked =
        report.inputs().stream().filter(input -> !input.remarks().isEmpty()).toList();
    for (Remark remark : Remark.values()) {
      Map<String, Long> counts = new TreeMap<>();
      String key = Names.key(remark.name());
      for (InputReport input : remarked) {
        input
            .remarks()
            .getOrDefault(key, Map.of())
            .forEach((subject, n) -> counts.merge(subject, n, Long::sum));
      }
      counts.entrySet().stream()
          .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
          .limit(MOST_ROWS)
          .forEach(
              one -> {
                String count = Plurals.format("%,d", one.getValue());
                if (remark == Remark.UNTRANSLATABLE) {
                  codes.add(List.of(one.getKey(), count));
                } else {
                  others.add(List.of(remark.meaning(), one.getKey(), count));
                }
              });
    }
    page.section("untranslatable", "Untranslatable characters");
    if (codes.isEmpty()) {
      page.note("There are none in " + scope + ".").close();
    } else {
      page.note("These codes have no character in their set, and were read as U+FFFD.");
      page.table(List.of("`Code", ">Times"), codes).close();
    }
    if (!others.isEmpty()) {
      page.section("remarks", "Also counted")
          .table(List.of("What", "`Field", ">Count"), others)
          .close();
    }
  }
}
