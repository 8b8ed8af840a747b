package dev.unreel.pipelines.page;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page of a job, and the sections that it shares with the page of an inspection. */
public final class Pages {
  /** How many records a page is made from. */
  public static final int RECORDS = 1000;

  /** How much of a tape a job surveys again for its map. */
  private static final long MAPPED_BYTES = 1 << 24;

  private Pages() {}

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
      TapeSheet.write(volume, trial, sample.name(), reels, TapeSheet.FROM_DESCRIPTOR, page);
    } catch (IOException e) {
      AccountTables.write(report, null, "the whole job", page);
      page.note("No records are shown, since no sample could be taken: " + e.getMessage());
    }
    return page.finish();
  }

  public static Descriptor ofAllFiles(Descriptor descriptor) {
    return descriptor.storage().files().isEmpty()
        ? descriptor
        : descriptor.with("storage.files", "[]");
  }

  public static String lastPart(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Adds the sections that show the records of a trial. */
  public static void records(TrialRead trial, String input, Html page) {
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
