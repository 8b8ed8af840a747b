package dev.unreel.cli;

import dev.unreel.pipelines.sink.GenericSinkWriter;
import dev.unreel.pipelines.sink.SinkProvider;
import dev.unreel.pipelines.sink.SinkWriter;
import dev.unreel.pipelines.sink.Table;
import dev.unreel.pipelines.sink.TableSink;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.generic.GenericRecord;

/** A plug-in's sink for tests: {@code lines:FOLDER} gives each table a file of lines there. */
public final class LinesPlugin implements UnreelPlugin, SinkProvider {
  /** What its writers and sinks were asked to do. */
  static final List<String> CALLS = new CopyOnWriteArrayList<>();

  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "lines";
  }

  @Override
  public TableSink<?> create(String target, List<Table> tables) {
    return new Lines(target.substring("lines:".length()));
  }

  private record Lines(String folder) implements TableSink<String> {
    @Override
    public SinkWriter<String> open(Table table) {
      StringBuilder lines = new StringBuilder();
      return new GenericSinkWriter<>(table) {
        @Override
        protected void write(GenericRecord record) throws IOException {
          if (record.get(0).toString().equals("FULL")) {
            throw new IOException("the table is full");
          }
          lines.append(record).append('\n');
        }

        @Override
        public String complete() {
          CALLS.add("complete");
          return lines.toString();
        }

        @Override
        public void abort() {
          CALLS.add("abort writer");
        }
      };
    }

    @Override
    public void commit(String id, Map<Table, List<String>> written) throws IOException {
      CALLS.add("commit " + id);
      for (Map.Entry<Table, List<String>> table : written.entrySet()) {
        Files.writeString(
            Path.of(folder, table.getKey().name() + ".txt"), String.join("", table.getValue()));
      }
    }

    @Override
    public void abort() {
      CALLS.add("abort sink");
    }
  }
}
