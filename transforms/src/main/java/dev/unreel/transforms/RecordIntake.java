package dev.unreel.transforms;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Internal;
import dev.unreel.transforms.encode.adapt.FieldMatches;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.beam.sdk.extensions.avro.coders.AvroCoder;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.Row;
import org.jspecify.annotations.Nullable;

/**
 * Hands a pipeline's Avro records and rows to an adapter. A schema that lacks a field is refused,
 * since a field that may be null would otherwise be written as blanks unseen.
 */
@Internal
public final class RecordIntake {
  private final RecordAdapter adapter;
  private final Descriptor descriptor;
  private @Nullable Object checked;

  public RecordIntake(RecordAdapter adapter, Descriptor descriptor) {
    this.adapter = adapter;
    this.descriptor = descriptor;
  }

  /** Refuses a collection as the pipeline is built, if its schema is known by then. */
  void check(PCollection<?> records) {
    if (records.getCoder() instanceof AvroCoder<?> avro) {
      checkOnce(avro.getSchema());
    } else if (records.hasSchema()) {
      checkOnce(records.getSchema());
    }
  }

  /** A record in the form that the adapter takes. */
  public Object values(Object record) {
    if (record instanceof Row row) {
      checkOnce(row.getSchema());
      return RowValues.of(row);
    }
    checkOnce(((GenericRecord) record).getSchema());
    return record;
  }

  private void checkOnce(Object schema) {
    if (!Objects.equals(schema, checked)) {
      FieldMatches findings =
          schema instanceof Schema avro
              ? adapter.check(avro)
              : adapter.check(RowValues.names((org.apache.beam.sdk.schemas.Schema) schema));
      findings.requireNoProblems(descriptor);
      checked = schema;
    }
  }
}
