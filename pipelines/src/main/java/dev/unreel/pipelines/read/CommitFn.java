package dev.unreel.pipelines.read;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.pipelines.output.PartFormat;
import dev.unreel.pipelines.page.Pages;
import dev.unreel.pipelines.report.InputReport;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.account.Totals;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaFormatter;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.values.KV;

/** Checks that every input adds up, and turns the files that the runner committed into output. */
final class CommitFn extends DoFn<KV<Void, Iterable<Outcome>>, Void> {
  private static final long serialVersionUID = 1L;

  private final Descriptor descriptor;
  private final OutputFolder folder;
  private final PartFormat format;

  private final boolean byKind;

  CommitFn(Descriptor descriptor, OutputFolder folder, PartFormat format, boolean byKind) {
    this.byKind = byKind;
    this.descriptor = descriptor;
    this.folder = folder;
    this.format = format;
  }

  @ProcessElement
  public void process(@Element KV<Void, Iterable<Outcome>> outcomes) throws IOException {
    commit(outcomes.getValue(), Map.of());
  }

  /** The same step for another folder. */
  CommitFn into(OutputFolder other) {
    return new CommitFn(descriptor, other, format, byKind);
  }

  /** Commits these outcomes, and {@code more} temporary files by their final names. */
  void commit(Iterable<Outcome> outcomes, Map<String, ResourceId> more) throws IOException {
    SortedMap<Integer, Outcome.Unread> unread = new TreeMap<>();
    SortedMap<Integer, Outcome.Scanned> scans = new TreeMap<>();
    List<Outcome.Decoded> ranges = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Scanned scanned) {
        scans.put(scanned.input(), scanned);
      } else if (outcome instanceof Outcome.Decoded range) {
        ranges.add(range);
      } else if (outcome instanceof Outcome.Unread input) {
        unread.put(input.input(), input);
      }
    }
    scans.keySet().removeAll(unread.keySet());
    ranges.removeIf(range -> unread.containsKey(range.input()));
    ranges.sort(
        Comparator.comparingInt(Outcome.Decoded::input).thenComparingInt(Outcome.Decoded::range));

    Map<String, ResourceId> files = new LinkedHashMap<>(more);
    List<String> parts = new ArrayList<>();
    List<Output> outputs = OutputDecoder.outputs(descriptor, byKind);
    for (int i = 0; i < outputs.size(); i++) {
      Schema schema = outputs.get(i).schema();
      String place = byKind ? outputs.get(i).name() + "/" : "";
      Map<String, ResourceId> own = parts(ranges, i, schema, place);
      parts.addAll(own.keySet());
      files.putAll(own);
      files.put(
          place + OutputFolder.SCHEMA,
          folder.staging().stage(SchemaFormatter.format("json/pretty", schema)));
    }
    Report report =
        report(scans.values(), ranges, parts)
            .withUnread(
                unread.values().stream()
                    .map(input -> input.name() + ": " + input.reason())
                    .toList());
    files.put(OutputFolder.REJECTS, rejects(ranges));
    Input first = scans.values().stream().findFirst().map(Outcome.Scanned::source).orElse(null);
    files.put(OutputFolder.PAGE, folder.staging().stage(Pages.of(report, descriptor, first)));
    folder.commit(files, folder.staging().stage(report.toJson()));
  }

  private static Report report(
      Collection<Outcome.Scanned> scans, List<Outcome.Decoded> ranges, List<String> parts)
      throws IOException {
    Map<Integer, Totals> byInput = new HashMap<>();
    Totals all = new Totals();
    for (Outcome.Decoded range : ranges) {
      byInput.computeIfAbsent(range.input(), unused -> new Totals()).add(range.totals());
      all.add(range.totals());
    }
    List<InputReport> inputs = new ArrayList<>();
    for (Outcome.Scanned scan : scans) {
      Totals totals = byInput.getOrDefault(scan.input(), new Totals());
      inputs.add(InputReport.of(scan.source().name(), scan.ledger(), totals));
    }
    return Report.of(inputs, all, parts);
  }

  /** The parts that hold records; or one that is empty, so that readers still find the schema. */
  private Map<String, ResourceId> parts(
      List<Outcome.Decoded> ranges, int output, Schema schema, String place) throws IOException {
    List<ResourceId> written = new ArrayList<>();
    ranges.stream().map(r -> r.parts().get(output)).filter(Objects::nonNull).forEach(written::add);
    if (written.isEmpty()) {
      written.add(folder.staging().temporary());
      format.open(schema, Folders.create(written.get(0))).close();
    }
    int digits = Math.max(5, Integer.toString(written.size() - 1).length());
    Map<String, ResourceId> parts = new LinkedHashMap<>();
    for (ResourceId part : written) {
      String number = Integer.toString(parts.size());
      parts.put(
          place
              + "part-"
              + "0".repeat(digits - number.length())
              + number
              + "."
              + format.extension(),
          part);
    }
    return parts;
  }

  private ResourceId rejects(List<Outcome.Decoded> ranges) throws IOException {
    ResourceId joined = folder.staging().temporary();
    try (OutputStream out = Folders.create(joined)) {
      for (Outcome.Decoded range : ranges) {
        if (range.rejects() != null) {
          try (InputStream in = Folders.open(range.rejects())) {
            in.transferTo(out);
          }
        }
      }
    }
    return joined;
  }
}
