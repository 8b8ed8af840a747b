package example.till;

import dev.unreel.pipelines.sink.GenericSinkWriter;
import dev.unreel.pipelines.sink.SinkProvider;
import dev.unreel.pipelines.sink.SinkWriter;
import dev.unreel.pipelines.sink.Table;
import dev.unreel.pipelines.sink.TableSink;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;

/** {@code --into indexed:FOLDER}: files of text, which count once an index there names them. */
final class IndexedSinkProvider implements SinkProvider {
  @Override
  public String name() {
    return "indexed";
  }

  @Override
  public TableSink<String> create(String target, List<Table> tables) throws IOException {
    Path folder = Path.of(target.substring(target.indexOf(':') + 1)).toAbsolutePath();
    return new IndexedSink(Files.createDirectories(folder).toString());
  }

  private record IndexedSink(String folder) implements TableSink<String> {
    @Override
    public SinkWriter<String> open(Table table) throws IOException {
      Path file = Files.createTempFile(Path.of(folder), "records-", ".txt");
      Writer out = Files.newBufferedWriter(file);
      return new GenericSinkWriter<>(table) {
        @Override
        protected void write(GenericRecord record) throws IOException {
          out.write(record + "\n");
        }

        @Override
        public String complete() throws IOException {
          out.close();
          return file.getFileName().toString();
        }

        @Override
        public void abort() throws IOException {
          out.close();
          Files.deleteIfExists(file);
        }
      };
    }

    /** A repeated commit has the same id, and so only replaces its own index. */
    @Override
    public void commit(String id, Map<Table, List<String>> written) throws IOException {
      Path draft = Files.createTempFile(Path.of(folder), "draft-", "");
      Files.write(draft, written.values().stream().flatMap(List::stream).toList());
      Files.move(draft, Path.of(folder, id + ".index"), StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
