package dev.unreel.pipelines.inspect;

import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.pipelines.page.AccountTables;
import dev.unreel.pipelines.page.Html;
import dev.unreel.pipelines.page.Pages;
import dev.unreel.pipelines.page.TapeMap;
import dev.unreel.pipelines.page.TapeSheet;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The self-contained page of an inspection. */
final class InspectionPage {
  private InspectionPage() {}

  /** The records are read by the descriptor on trial, or else by the draft. */
  static String of(Findings findings, @Nullable Diagnosis diagnosis) throws IOException {
    Html page = start(findings);
    if (diagnosis != null) {
      page.section("doctor", "The descriptor on trial").element("pre", diagnosis.text()).close();
      return finish(page, findings, diagnosis.trial, TapeSheet.FROM_DESCRIPTOR);
    }
    Descriptor draft = Descriptor.parse(DescriptorDraft.of(findings));
    TrialRead trial = TrialRead.of(findings.sample(), draft, Pages.RECORDS, Pages.RECORDS);
    page.warnings(findings.warnings());
    return finish(page, findings, trial, "Filled in from the first guesses: check each.");
  }

  private static Html start(Findings findings) {
    Html page =
        new Html(
            "Inspection",
            Pages.lastPart(findings.name()),
            findings.name() + " is " + InspectionText.summary(findings) + ".");
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("container", findings.volume().container());
    figures.put("machine", findings.machine().name());
    figures.put("packing", findings.packings().get(0).name());
    figures.put("charset", findings.charsets().get(0).name());
    figures.put("framing", findings.framing());
    figures.put("length", Objects.requireNonNullElse(findings.length(), "varies"));
    return page.tiles(figures);
  }

  private static String finish(Html page, Findings findings, TrialRead trial, String basis)
      throws IOException {
    Sample sample = findings.sample();
    TapeMap.write(findings.volume(), page);
    Pages.records(trial, sample.name(), page);
    List<List<String>> guesses = new ArrayList<>();
    for (Map.Entry<String, List<Guess>> ranked : findings.guesses().entrySet()) {
      String subject = ranked.getKey();
      for (Guess guess : ranked.getValue()) {
        guesses.add(
            List.of(subject, guess.name(), guess.confidence().toString(), guess.evidence()));
        subject = "or";
      }
    }
    page.section("guesses", "Guesses and their evidence")
        .note("From " + InspectionText.scope(findings) + ".");
    page.table(List.of("About", "`Guess", "Confidence", "Evidence"), guesses).close();
    InputReport account = InputReport.partial(sample.name(), trial.ledger(), trial.totals());
    String scope =
        trial.isWhole()
            ? "the whole input"
            : "a sample, the first " + Plurals.of(trial.tried(), "record");
    AccountTables.write(Report.of(List.of(account), trial.totals(), List.of()), trial, scope, page);
    Volume volume =
        Volume.of(
            sample,
            trial.failure().isEmpty()
                ? Pages.ofAllFiles(trial.descriptor())
                : findings.keys().without("storage.files").descriptor());
    TapeSheet.write(volume, trial, sample.name(), 1, basis, page);
    return page.finish();
  }
}
