package dev.unreel.pipelines;

import dev.unreel.pipelines.write.source.ReadableFormat;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** A plug-in's format for tests: a header, and then an id and a cost on each line. */
public final class PairsFormat implements UnreelPlugin, ReadableFormat {
  static final String HEADER = "#pairs\n";
  private static final Schema PAIR =
      SchemaBuilder.record("pair").fields().requiredString("id").requiredString("cost").endRecord();

  @Override
  public List<Provider> providers() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "pairs";
  }

  @Override
  public boolean recognizes(String name, byte[] start) {
    return new String(start, StandardCharsets.UTF_8).startsWith(HEADER);
  }

  @Override
  public ReadableFormat.Reader open(String name, ReadableByteChannel content) throws IOException {
    BufferedReader lines = new BufferedReader(Channels.newReader(content, StandardCharsets.UTF_8));
    lines.readLine();
    return new ReadableFormat.Reader() {
      @Override
      public Schema schema() {
        return PAIR;
      }

      @Override
      public @Nullable GenericRecord next() throws IOException {
        String line = lines.readLine();
        if (line == null) {
          return null;
        }
        GenericRecord pair = new GenericData.Record(PAIR);
        pair.put("id", line.substring(0, line.indexOf(' ')));
        pair.put("cost", line.substring(line.indexOf(' ') + 1));
        return pair;
      }
    };
  }
}
