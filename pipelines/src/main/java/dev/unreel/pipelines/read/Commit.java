package dev.unreel.pipelines.read;

import dev.unreel.pipelines.lossless.Keeper;
import dev.unreel.pipelines.output.Folders;
import dev.unreel.pipelines.output.OutputFolder;
import dev.unreel.pipelines.output.PartFormat;
import dev.unreel.pipelines.page.Pages;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.SchemaFormatter;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * Checks that every input adds up, and turns the files that the runner committed into output.
 *
 * @param keeper null unless the job is lossless
 */
record Commit(
    Descriptor descriptor,
    OutputFolder folder,
    PartFormat format,
    boolean byKind,
    @Nullable Keeper keeper)
    implements Serializable {
  /** The same step for another folder. */
  Commit into(OutputFolder other) {
    return new Commit(descriptor, other, format, byKind, keeper);
  }

  /** Commits these outcomes, and {@code more} temporary files by their final names. */
  Report run(List<Outcome> all, Map<String, ResourceId> more) throws IOException {
    Outcomes outcomes = new Outcomes(all);
    List<Outcome.Decoded> ranges = outcomes.pieces();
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
    if (keeper != null) {
      files.putAll(keeper.files(outcomes.skeletons()));
    }
    Report report = outcomes.report(parts);
    files.put(OutputFolder.REJECTS, rejects(ranges));
    String page = Pages.of(report, descriptor, outcomes.firstInput());
    files.put(OutputFolder.PAGE, folder.staging().stage(page));
    folder.commit(files, folder.staging().stage(report.toJson()));
    return report;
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
