package dev.unreel.pipelines.verify;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.skeleton.FileSum;
import dev.unreel.pipelines.lossless.StoredFolder;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Verification;
import dev.unreel.transforms.account.Totals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the results of a verify job's tasks together. */
final class VerificationBuilder {
  private final VerifySubject subject;
  private final List<Input> inputs;
  private final List<VerifyTask> results;
  private final List<VerifyTask.Compared> ranges;
  private final List<Verification.InputFile> files;

  VerificationBuilder(VerifySubject subject, List<Input> inputs, List<VerifyTask> results) {
    this.subject = subject;
    this.inputs = inputs;
    this.results = results;
    ranges =
        all(VerifyTask.Compared.class)
            .sorted(
                Comparator.comparingInt(VerifyTask.Compared::input)
                    .thenComparingInt(VerifyTask.Compared::range))
            .toList();
    files =
        all(VerifyTask.Digested.class)
            .sorted(Comparator.comparingInt(VerifyTask.Digested::file))
            .map(VerifyTask.Digested::digest)
            .toList();
  }

  Verification verification(List<String> passedOver) throws IOException {
    Totals totals = new Totals();
    ranges.forEach(range -> totals.add(range.totals()));
    List<RecordSummer.Sums> sums =
        sums(output -> ranges.stream().map(range -> range.sums().get(output)));
    Verification.Against against =
        subject.folder() == null ? null : against(subject.folder(), sums);
    List<InputReport> reports = reports();
    List<String> warnings = new ArrayList<>(located(reports, InputReport::warnings));
    List<String> missing = new ArrayList<>(located(reports, InputReport::missing));
    StoredFolder folder = subject.folder();
    if (folder != null && folder.isFinished()) {
      // If these inputs show a loss themselves, the folder's report of it would only repeat that.
      List<String> lost = totals.rejected() == 0 && missing.isEmpty() ? folder.losses() : List.of();
      missing.addAll(lost);
      warnings.addAll(0, lost);
      warnings.addAll(folder.passedOver());
    }
    long equal = count(Verification.Verdict.EQUAL_IN_VALUE);
    long different = count(Verification.Verdict.DIFFERENT);
    Verification.Verdict verdict =
        different > 0 || (against != null && !against.counts().isEmpty())
            ? Verification.Verdict.DIFFERENT
            : equal > 0 ? Verification.Verdict.EQUAL_IN_VALUE : Verification.Verdict.IDENTICAL;
    return new Verification(
        Verification.FORMAT_VERSION,
        verdict,
        totals.records(),
        count(Verification.Verdict.IDENTICAL),
        equal,
        different,
        totals.rejected(),
        totals.filtered(),
        files,
        controlTotals(sums),
        ranges.stream()
            .flatMap(range -> range.places().stream())
            .sorted(Comparator.comparing(Verification.Place::verdict).reversed())
            .limit(RangeProof.MOST_PLACES)
            .toList(),
        totals.firstReject(),
        warnings,
        missing,
        against,
        passedOver);
  }

  private long count(Verification.Verdict verdict) {
    return ranges.stream().mapToLong(range -> range.verdicts().getOrDefault(verdict, 0L)).sum();
  }

  /** The report of each input. Making it checks that every bit is accounted for. */
  private List<InputReport> reports() throws IOException {
    Map<Integer, Totals> byInput = new HashMap<>();
    ranges.forEach(
        range ->
            byInput.computeIfAbsent(range.input(), unused -> new Totals()).add(range.totals()));
    List<InputReport> reports = new ArrayList<>();
    for (VerifyTask.Scanned scan :
        all(VerifyTask.Scanned.class)
            .sorted(Comparator.comparingInt(VerifyTask.Scanned::input))
            .toList()) {
      String name = inputs.get(scan.input()).name();
      reports.add(
          InputReport.of(name, scan.ledger(), byInput.getOrDefault(scan.input(), new Totals())));
    }
    return reports;
  }

  private static List<String> located(
      List<InputReport> reports, Function<InputReport, List<String>> texts) {
    return reports.stream()
        .flatMap(report -> texts.apply(report).stream().map(text -> report.file() + ": " + text))
        .toList();
  }

  private Verification.Against against(StoredFolder folder, List<RecordSummer.Sums> read)
      throws IOException {
    List<RecordSummer.Sums> held =
        sums(
            output ->
                all(VerifyTask.Summed.class)
                    .filter(part -> part.output() == output)
                    .sorted(Comparator.comparingInt(VerifyTask.Summed::part))
                    .map(VerifyTask.Summed::sums));
    DifferenceFinder differences = new DifferenceFinder(subject, inputs);
    for (int i = 0; i < read.size(); i++) {
      if (!read.get(i).hash().equals(held.get(i).hash())) {
        differences.examine(i);
      }
    }
    String problem =
        subject.lossless() && differences.counts.isEmpty() ? skeletonProblem(folder) : null;
    if (problem != null) {
      differences.add(new Verification.Finding("skeleton", null, null, problem));
    }
    long records = held.stream().mapToLong(sums -> sums.hash().records()).sum();
    problem = reportProblem(folder, records, !differences.counts.isEmpty());
    if (problem != null) {
      differences.add(new Verification.Finding("report", null, null, problem));
    }
    return new Verification.Against(
        folder.name(),
        subject.lossless(),
        records,
        controlTotals(held),
        differences.counts,
        differences.complete,
        differences.findings);
  }

  /**
   * Why a folder's report does not vouch for its records; null if it does. A wrong count is not
   * mentioned if other findings have {@code told} of it.
   */
  private static @Nullable String reportProblem(StoredFolder folder, long records, boolean told)
      throws IOException {
    if (!folder.isFinished()) {
      return folder.unfinished();
    }
    long reported = folder.report().records();
    return told || reported == records
        ? null
        : "its parts hold %,d records, but its report counts %,d".formatted(records, reported);
  }

  /** Why a lossless folder whose records are right does not restore these inputs; else null. */
  private @Nullable String skeletonProblem(StoredFolder folder) throws IOException {
    List<String> given =
        files.stream()
            .map(file -> Objects.requireNonNullElse(file.decompressedSha256(), file.sha256()))
            .toList();
    if (!given.equals(folder.index().files().stream().map(FileSum::sha256).toList())) {
      return "it was read from files that differ from these outside their records";
    }
    return all(VerifyTask.Tried.class).findFirst().orElseThrow().problem();
  }

  private List<RecordSummer.Sums> sums(IntFunction<Stream<RecordSummer.Sums>> runs) {
    return IntStream.range(0, subject.outputs().size())
        .mapToObj(i -> runs.apply(i).reduce(subject.summer(i).sums(), RecordSummer.Sums::then))
        .toList();
  }

  private Map<String, Verification.Total> controlTotals(List<RecordSummer.Sums> sums) {
    Map<String, Verification.Total> totals = new LinkedHashMap<>();
    for (int i = 0; i < sums.size(); i++) {
      String kind =
          subject.descriptor().isSplitByKind() ? subject.outputs().get(i).name() + "." : "";
      sums.get(i).fields().forEach((path, sum) -> totals.put(kind + path, sum.total()));
    }
    return totals;
  }

  private <T> Stream<T> all(Class<T> kind) {
    return results.stream().filter(kind::isInstance).map(kind::cast);
  }
}
