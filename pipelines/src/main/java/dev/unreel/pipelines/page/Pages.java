package dev.unreel.pipelines.page;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.pipelines.inspect.doctor.Diagnosis;
import dev.unreel.pipelines.inspect.guess.DescriptorDraft;
import dev.unreel.pipelines.inspect.guess.Guess;
import dev.unreel.pipelines.inspect.guess.Inspection;
import dev.unreel.pipelines.inspect.guess.InspectionText;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.layout.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the sections together. */
public final class Pages {
  private static final int RECORDS = 1000;

  /** How much of a tape a job surveys again for its map. */
  private static final long MAPPED_BYTES = 1 << 24;

  private Pages() {}

  /** The page of an inspection, whose records are read by its draft. */
  public static String of(Inspection inspection, Sample sample) throws IOException {
    TrialRead trial =
        TrialRead.of(sample, Descriptor.parse(DescriptorDraft.of(inspection)), RECORDS, RECORDS);
    Html page = start(inspection).warnings(inspection.warnings());
    return finish(page, inspection, sample, trial, "Filled in from the first guesses: check each.");
  }

  /** The page of a diagnosis, whose records are read by the user's descriptor. */
  public static String of(Diagnosis diagnosis, Sample sample) throws IOException {
    Html page = start(diagnosis.inspection());
    page.section("doctor", "The descriptor on trial").element("pre", diagnosis.text()).close();
    return finish(
        page,
        diagnosis.inspection(),
        sample,
        diagnosis.trial(),
        "Filled in from the descriptor and the input.");
  }

  /** The page of a job. Beside the report, it rests on a sample of its first input. */
  public static String of(Report report, Descriptor descriptor, @Nullable Input first) {
    List<InputReport> inputs = report.inputs();
    String name = inputs.size() == 1 ? inputs.get(0).file() : Plurals.of(inputs.size(), "input");
    Html page =
        new Html("Report", lastPart(name), name + " was read by " + descriptor.name() + ".");
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("records", Plurals.format("%,d", report.records()));
    figures.put("rejected", Plurals.format("%,d", report.rejected()));
    if (report.filtered() > 0) {
      figures.put("filtered out", Plurals.format("%,d", report.filtered()));
    }
    figures.put("input bytes", Plurals.format("%,d", report.inputBytes()));
    figures.put("warnings", Plurals.format("%,d", report.allWarnings().size()));
    page.tiles(figures).warnings(report.allWarnings());
    if (first == null || first.size() == Input.UNKNOWN_SIZE) {
      AccountTables.write(report, null, "the whole job", page);
      return page.note("The input cannot be read twice, so no records are shown.").finish();
    }
    try {
      Sample sample = Sample.of(first);
      Volume volume = Volume.of(sample.within(MAPPED_BYTES), ofAllFiles(descriptor));
      TrialRead trial = TrialRead.of(sample, descriptor, RECORDS, RECORDS);
      TapeMap.write(volume, page);
      AccountTables.write(report, trial, "the whole job", page);
      records(trial, sample.name(), page);
      int reels = first instanceof ReelSet set ? set.reels().size() : 1;
      TapeSheet.write(
          volume,
          trial,
          sample.name(),
          reels,
          "Filled in from the descriptor and the input.",
          page);
    } catch (IOException e) {
      AccountTables.write(report, null, "the whole job", page);
      page.note("No records are shown, since no sample could be taken: " + e.getMessage());
    }
    return page.finish();
  }

  private static Descriptor ofAllFiles(Descriptor descriptor) {
    return descriptor.storage().files().isEmpty()
        ? descriptor
        : descriptor.with("storage.files", "[]");
  }

  private static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static Html start(Inspection inspection) {
    Html page =
        new Html(
            "Inspection",
            lastPart(inspection.name()),
            inspection.name() + " is " + InspectionText.summary(inspection) + ".");
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("container", inspection.volume().container());
    figures.put("machine", inspection.machine().name());
    figures.put("packing", inspection.packings().get(0).name());
    figures.put("charset", inspection.charsets().get(0).name());
    figures.put("framing", inspection.framing());
    figures.put("length", Objects.requireNonNullElse(inspection.length(), "varies"));
    return page.tiles(figures);
  }

  private static String finish(
      Html page, Inspection inspection, Sample sample, TrialRead trial, String basis)
      throws IOException {
    TapeMap.write(inspection.volume(), page);
    records(trial, sample.name(), page);
    List<List<String>> guesses = new ArrayList<>();
    inspection
        .guesses()
        .forEach(
            (subject, ranked) -> {
              for (int i = 0; i < ranked.size(); i++) {
                Guess guess = ranked.get(i);
                guesses.add(
                    List.of(
                        i == 0 ? subject : "or",
                        guess.name(),
                        guess.confidence().toString(),
                        guess.evidence()));
              }
            });
    page.section("guesses", "Guesses and their evidence")
        .note("From " + InspectionText.scope(inspection) + ".");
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
                ? ofAllFiles(trial.descriptor())
                : inspection.keys().without("storage.files").descriptor());
    TapeSheet.write(volume, trial, sample.name(), 1, basis, page);
    return page.finish();
  }

  private static void records(TrialRead trial, String input, Html page) {
    Layout layout = trial.descriptor().layout();
    List<Long> starts =
        FieldTable.leaves(layout.record(), false)
            .map(leaf -> leaf.field().offset())
            .filter(Span::isFixed)
            .map(Span::least)
            .toList();
    List<SampledRecord> rows = trial.specimens().stream().map(TrialRead.Specimen::row).toList();
    HeatMap.write(rows, layout.machine().charset(), starts, page);
    RecordView.write(trial, page);
    FieldTable.write(trial, input, page);
  }
}
