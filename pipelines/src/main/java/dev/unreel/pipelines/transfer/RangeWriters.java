package dev.unreel.pipelines.transfer;

import dev.unreel.pipelines.files.Folders;
import dev.unreel.pipelines.files.Staging;
import dev.unreel.pipelines.sink.SinkWriter;
import dev.unreel.pipelines.sink.Table;
import dev.unreel.pipelines.sink.TableSink;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.beam.sdk.io.fs.ResourceId;
import org.jspecify.annotations.Nullable;

/**
 * The writers of one task, and its file of rejects. Each is opened when its first record comes.
 * Closing aborts those that have not completed.
 */
final class RangeWriters implements OutputDecoder.Sink, Closeable {
  private final TableSink<?> sink;
  private final List<Table> tables;
  private final Staging staging;
  private final @Nullable SinkWriter<?>[] writers;
  private @Nullable ResourceId rejectFile;
  private @Nullable OutputStream rejects;

  RangeWriters(TableSink<?> sink, List<Table> tables, Staging staging) {
    this.sink = sink;
    this.tables = tables;
    this.staging = staging;
    this.writers = new SinkWriter<?>[tables.size()];
  }

  @Override
  public void record(int output, AvroBuffer avro) throws IOException {
    SinkWriter<?> writer = writers[output];
    if (writer == null) {
      writer = sink.open(tables.get(output));
      writers[output] = writer;
    }
    writer.write(avro.array(), avro.size());
  }

  @Override
  public void reject(Reject reject) throws IOException {
    if (rejects == null) {
      rejectFile = staging.temporary();
      rejects = Folders.create(rejectFile);
    }
    reject.writeJson(rejects);
  }

  /** Completes the writers, and gives their results by the positions of their tables. */
  Map<Integer, Serializable> complete() throws IOException {
    Map<Integer, Serializable> results = new TreeMap<>();
    for (int i = 0; i < writers.length; i++) {
      SinkWriter<?> writer = writers[i];
      if (writer != null) {
        results.put(i, writer.complete());
        writers[i] = null;
      }
    }
    return results;
  }

  /** The file of rejects, one JSON object a line; null if there were none. */
  @Nullable ResourceId rejects() {
    return rejectFile;
  }

  @Override
  public void close() throws IOException {
    try (OutputStream unused = rejects) {
      abortFrom(0);
    }
  }

  /** Aborts every writer, even if aborting another fails. */
  private void abortFrom(int first) throws IOException {
    for (int i = first; i < writers.length; i++) {
      SinkWriter<?> writer = writers[i];
      if (writer != null) {
        try (Closeable unused = writer::abort) {
          abortFrom(i + 1);
        }
        return;
      }
    }
  }
}
