package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.transforms.account.Provenance;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.encode.adapt.RecordText;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** A file of a {@link ReadableFormat}. It is one piece, since only its reader knows its insides. */
record PluginSource(String format, Input input) implements RecordSource {

  @Override
  public void plan(long splitBytes, Consumer<Piece> pieces) {
    pieces.accept(this::encode);
  }

  private void encode(PieceWriter writer) throws IOException {
    Consumer<String> unused = FieldFit.warningOfUnused(input.name(), writer);
    try (ReadableByteChannel content = input.open()) {
      ReadableFormat.Reader reader =
          Providers.of(ReadableFormat.class)
              .named(format)
              .orElseThrow()
              .open(input.name(), content);
      writer.encoder().adapter().check(reader.schema()).unused().forEach(unused);
      for (long number = 1; ; number++) {
        GenericRecord record = reader.next();
        if (record == null) {
          return;
        }
        Provenance place = new Provenance(input.name(), 0, number, 0);
        writer.put(record, unused, fault -> Reject.ofValues(place, fault, RecordText.of(record)));
      }
    }
  }

  /** Such a file as a part of a folder. */
  static final class Part implements PartReader {
    private final ReadableFormat format;
    private final String name;
    private final ReadableByteChannel content;
    private final ExactValues values;
    private ReadableFormat.@Nullable Reader reader;

    Part(ReadableFormat format, Input file, Schema schema) throws IOException {
      this.format = format;
      this.name = file.name();
      this.values = new ExactValues(schema);
      this.content = file.open();
    }

    @Override
    public boolean next(AvroBuffer out) throws IOException {
      if (reader == null) {
        reader = format.open(name, content);
        values.requireFields(reader.schema());
      }
      GenericRecord record = reader.next();
      if (record != null) {
        values.writeAvro(record, out);
      }
      return record != null;
    }

    @Override
    public void close() throws IOException {
      content.close();
    }
  }
}
