package dev.unreel.pipelines.transfer;

import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.OutputFolder;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.format.RecordWriter;
import dev.unreel.schemas.kind.Output;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/** The temporary files of one range. Each is created when its first record comes. */
final class RangeFiles implements OutputDecoder.Sink, Closeable {
  private final List<Output> outputs;
  private final OutputFolder folder;
  private final PartFormat format;
  private final @Nullable RecordWriter[] writers;
  private final Map<Integer, ResourceId> parts = new TreeMap<>();
  private final List<Closeable> open = new ArrayList<>();
  private @Nullable ResourceId rejectFile;
  private @Nullable OutputStream rejects;

  RangeFiles(List<Output> outputs, OutputFolder folder, PartFormat format) {
    this.outputs = outputs;
    this.folder = folder;
    this.format = format;
    this.writers = new RecordWriter[outputs.size()];
  }

  @Override
  public void record(int output, AvroBuffer avro) throws IOException {
    RecordWriter writer = writers[output];
    if (writer == null) {
      ResourceId part = folder.staging().temporary();
      parts.put(output, part);
      writer = format.open(outputs.get(output).schema(), Folders.create(part));
      writers[output] = writer;
      open.add(writer);
    }
    writer.write(avro);
  }

  @Override
  public void reject(Reject reject) throws IOException {
    if (rejects == null) {
      rejectFile = folder.staging().temporary();
      rejects = Folders.create(rejectFile);
      open.add(rejects);
    }
    reject.writeJson(rejects);
  }

  /** The files that hold records, by their output's position. */
  Map<Integer, ResourceId> parts() {
    return parts;
  }

  /** The file of rejects, one JSON object a line; null if there were none. */
  @Nullable ResourceId rejects() {
    return rejectFile;
  }

  @Override
  public void close() throws IOException {
    if (!open.isEmpty()) {
      try (Closeable unused = open.remove(0)) {
        close();
      }
    }
  }
}
