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

/** The self-contained page of an inspection. */
final class InspectionPage {
  private InspectionPage() {}

  /** The records are read by the descriptor on trial, or else by the draft. */
  static String of(Inspection inspection) throws IOException {
    Diagnosis diagnosis = inspection.diagnosis().orElse(null);
    Html page = start(inspection);
    if (diagnosis != null) {
      page.section("doctor", "The descriptor on trial").element("pre", diagnosis.text()).close();
      return finish(page, inspection, diagnosis.trial(), TapeSheet.FROM_DESCRIPTOR);
    }
    Descriptor draft = Descriptor.parse(DescriptorDraft.of(inspection));
    TrialRead trial = TrialRead.of(inspection.sample(), draft, Pages.RECORDS, Pages.RECORDS);
    page.warnings(inspection.warnings());
    return finish(page, inspection, trial, "Filled in from the first guesses: check each.");
  }

  private static Html start(Inspection inspection) {
    Html page =
        new Html(
            "Inspection",
            Pages.lastPart(inspection.input()),
            inspection.input() + " is " + InspectionText.summary(inspection) + ".");
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("container", inspection.container());
    figures.put("machine", inspection.machine().name());
    figures.put("packing", inspection.packing().name());
    figures.put("charset", inspection.charset().name());
    figures.put("framing", inspection.framingName());
    figures.put("length", Objects.requireNonNullElse(inspection.length(), "varies"));
    return page.tiles(figures);
  }

  private static String finish(Html page, Inspection inspection, TrialRead trial, String basis)
      throws IOException {
    Sample sample = inspection.sample();
    TapeMap.write(inspection.volume(), page);
    Pages.records(trial, sample.name(), page);
    List<List<String>> guesses = new ArrayList<>();
    for (Map.Entry<String, List<Guess>> ranked : inspection.guesses().entrySet()) {
      String subject = ranked.getKey();
      for (Guess guess : ranked.getValue()) {
        guesses.add(
            List.of(subject, guess.name(), guess.confidence().toString(), guess.evidence()));
        subject = "or";
      }
    }
    page.section("guesses", "Guesses and their evidence")
        .note("From " + InspectionText.scope(inspection) + ".");
    page.table(List.of("About", "`Guess", "Confidence", "Evidence"), guesses).close();
    InputReport account = InputReport.partial(sample.name(), trial.ledger(), trial.totals());
    String scope =
        trial.isWhole()
            ? "the whole input"
            : "a sample, the first " + Plurals.of(trial.tried(), "record");
    AccountTables.write(
        Report.of(List.of(account), trial.totals(), List.of(), List.of(), List.of()),
        trial,
        scope,
        page);
    Volume volume =
        Volume.of(
            sample,
            trial.failure().isEmpty()
                ? Pages.ofAllFiles(trial.descriptor())
                : inspection.keys().without("storage.files").descriptor());
    TapeSheet.write(volume, trial, sample.name(), 1, basis, page);
    return page.finish();
  }
}
