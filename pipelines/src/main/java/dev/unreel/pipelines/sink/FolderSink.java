package dev.unreel.pipelines.sink;

import dev.unreel.pipelines.files.FolderCommit;
import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.avro.SchemaFormatter;
import org.apache.beam.sdk.io.fs.ResourceId;

/**
 * The output folder as a sink. A writer stages one part, and the commit gives the parts their
 * numbers. A table's name is its subfolder with a final slash, or is empty for the folder itself.
 *
 * @param companions staged files that the commit puts in place too, by their final names; for a
 *     commit, one of them must be the report
 */
@Internal
public record FolderSink(OutputFolder folder, PartFormat format, Map<String, ResourceId> companions)
    implements TableSink<ResourceId> {

  @Override
  public SinkWriter<ResourceId> open(Table table) throws IOException {
    ResourceId part = folder.staging().temporary();
    return new PartWriter(part, format.open(table.schema(), Folders.create(part)));
  }

  /** The names of so many parts. There is always one, so that readers find the schema. */
  public static List<String> partNames(String subfolder, int written, PartFormat format) {
    int digits = Math.max(5, Integer.toString(written - 1).length());
    String form = "%spart-%0" + digits + "d.%s";
    return IntStream.range(0, Math.max(1, written))
        .mapToObj(n -> String.format(Locale.ROOT, form, subfolder, n, format.extension()))
        .toList();
  }

  /** The folder knows its job, so it has no need of the id. */
  @Override
  public void commit(String id, Map<Table, List<ResourceId>> written) throws IOException {
    Map<String, ResourceId> files = new LinkedHashMap<>();
    for (Map.Entry<Table, List<ResourceId>> each : written.entrySet()) {
      Table table = each.getKey();
      List<ResourceId> parts =
          each.getValue().isEmpty() ? List.of(open(table).complete()) : each.getValue();
      List<String> names = partNames(table.name(), parts.size(), format);
      for (int i = 0; i < parts.size(); i++) {
        files.put(names.get(i), parts.get(i));
      }
      String schema = SchemaFormatter.format("json/pretty", table.schema());
      files.put(table.name() + OutputFolder.SCHEMA, folder.staging().stage(schema));
    }
    files.putAll(companions);
    new FolderCommit(folder).run(files);
  }

  private record PartWriter(ResourceId part, RecordWriter records)
      implements SinkWriter<ResourceId> {
    @Override
    public void write(byte[] avro, int length) throws IOException {
      records.write(avro, length);
    }

    @Override
    public ResourceId complete() throws IOException {
      records.close();
      return part;
    }

    @Override
    public void abort() throws IOException {
      try {
        records.close();
      } finally {
        Folders.delete(List.of(part));
      }
    }
  }
}
