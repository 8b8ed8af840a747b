package dev.unreel.pipelines.transfer;

import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.pipelines.lossless.SkeletonFiles;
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
 * Checks that every input adds up, and makes an output's files ready from those that the runner
 * kept.
 *
 * @param keeper null unless the job is lossless
 */
record Commit(
    Descriptor descriptor,
    OutputFolder folder,
    PartFormat format,
    boolean byKind,
    @Nullable SkeletonFiles keeper)
    implements Serializable {
  /** Temporary files by their final names, and the report that is one of them. */
  record Staged(Map<String, ResourceId> files, Report report) {}

  /** The names that {@link #stage} is sure to give. */
  List<String> plannedFiles() {
    List<String> names =
        new ArrayList<>(List.of(OutputFolder.REPORT, OutputFolder.PAGE, OutputFolder.REJECTS));
    for (Output output : OutputDecoder.outputs(descriptor, byKind)) {
      names.add(place(output) + "part-00000." + format.extension());
      names.add(place(output) + OutputFolder.SCHEMA);
    }
    if (keeper != null) {
      names.add(LosslessIndex.NAME);
    }
    return names;
  }

  Staged stage(Outcomes outcomes, List<String> passedOver) throws IOException {
    List<Outcome.Decoded> ranges = outcomes.pieces();
    Map<String, ResourceId> files = new LinkedHashMap<>();
    List<String> parts = new ArrayList<>();
    List<Output> outputs = OutputDecoder.outputs(descriptor, byKind);
    for (int i = 0; i < outputs.size(); i++) {
      Schema schema = outputs.get(i).schema();
      String place = place(outputs.get(i));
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
    Report report = outcomes.report(parts).withPassedOver(passedOver);
    files.put(OutputFolder.REJECTS, rejects(ranges));
    String page = Pages.of(report, descriptor, outcomes.firstInput());
    files.put(OutputFolder.PAGE, folder.staging().stage(page));
    files.put(OutputFolder.REPORT, folder.staging().stage(report.toJson()));
    return new Staged(files, report);
  }

  private String place(Output output) {
    return byKind ? output.name() + "/" : "";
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
