package dev.unreel.transforms;

import dev.unreel.schemas.api.Internal;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.SourceRecord;
import java.io.IOException;
import java.io.Serializable;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;

/** The type of element that decoded records become. */
@Internal
public interface RecordForm<T> extends Serializable {
  /** Makes elements on one thread. */
  interface Maker<T> {
    T make(AvroBuffer avro, SourceRecord source) throws IOException;
  }

  Maker<T> maker(Schema schema);

  /** Gives a collection of records of this schema its coder. */
  PCollection<T> typed(PCollection<T> records, Schema schema);

  /** Whether fields are decoded at all. If not, the maker gets an empty buffer. */
  default boolean decodes() {
    return true;
  }

  static RecordForm<GenericRecord> avro() {
    return new AvroForm();
  }

  static RecordForm<Row> rows() {
    return new RowForm(null);
  }

  /**
   * Rows of a wider schema, for a runner that has found that nothing reads their other fields. It
   * keeps the coder of the collection that it replaces, so those fields must hold something.
   */
  static RecordForm<Row> rowsWithin(Schema wider) {
    return new RowForm(wider);
  }
}
