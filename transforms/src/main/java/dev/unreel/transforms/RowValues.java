package dev.unreel.transforms;

import java.nio.ByteBuffer;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.schemas.Schema;
import org.apache.beam.sdk.values.Row;
import org.joda.time.ReadableInstant;
import org.jspecify.annotations.Nullable;

/** Turns a Beam row into the maps, lists and plain values that a record adapter takes. */
final class RowValues {
  private RowValues() {}

  /** A record that has the names of a schema's rows, and no values. An array has one element. */
  static Map<String, @Nullable Object> names(Schema schema) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    schema.getFields().forEach(field -> fields.put(field.getName(), names(field.getType())));
    return fields;
  }

  private static @Nullable Object names(Schema.FieldType type) {
    Schema row = type.getRowSchema();
    Schema.FieldType element = type.getCollectionElementType();
    return row != null
        ? names(row)
        : element != null ? Collections.singletonList(names(element)) : null;
  }

  static Map<String, @Nullable Object> of(Row row) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < row.getFieldCount(); i++) {
      fields.put(row.getSchema().getField(i).getName(), plain(row.getValue(i)));
    }
    return fields;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Row row) {
      return of(row);
    }
    if (value instanceof Iterable<?> elements) {
      List<@Nullable Object> list = new ArrayList<>();
      elements.forEach(element -> list.add(plain(element)));
      return list;
    }
    if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    if (value instanceof ReadableInstant instant) {
      return instant.toInstant().toString();
    }
    return value instanceof TemporalAccessor ? value.toString() : value;
  }
}
