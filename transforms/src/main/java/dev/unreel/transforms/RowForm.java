package dev.unreel.transforms;

import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.jspecify.annotations.Nullable;

/** Rows; see {@link RecordForm#rowsWithin} for {@code wider}. */
record RowForm(@Nullable Schema wider) implements RecordForm<Row> {
  @Override
  public Maker<Row> maker(Schema schema) {
    RowType type = rowType(schema);
    BinaryDecoder in = DecoderFactory.get().binaryDecoder(new byte[0], null);
    return (avro, source) ->
        (Row)
            Objects.requireNonNull(
                type.reader()
                    .read(DecoderFactory.get().binaryDecoder(avro.array(), 0, avro.size(), in)));
  }

  @Override
  public PCollection<Row> typed(PCollection<Row> records, Schema schema) {
    return records.setRowSchema(Objects.requireNonNull(rowType(schema).type().getRowSchema()));
  }

  private RowType rowType(Schema schema) {
    return RowType.ofRecord(schema, wider != null ? wider : schema);
  }
}
