package dev.unreel.transforms;

import dev.unreel.schemas.api.Internal;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.beam.sdk.values.Row;
import org.joda.time.ReadableInstant;
import org.jspecify.annotations.Nullable;

/** Turns a Beam row into the maps, lists and plain values that a record adapter takes. */
@Internal
public final class RowValues {
  private RowValues() {}

  /** The values of a row; any other record is given back as it is. */
  public static Object of(Object record) {
    return record instanceof Row row ? fields(row) : record;
  }

  private static Map<String, @Nullable Object> fields(Row row) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < row.getFieldCount(); i++) {
      fields.put(row.getSchema().getField(i).getName(), plain(row.getValue(i)));
    }
    return fields;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Row row) {
      return fields(row);
    }
    if (value instanceof Iterable<?> elements) {
      List<@Nullable Object> list = new ArrayList<>();
      elements.forEach(element -> list.add(plain(element)));
      return list;
    }
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    if (value instanceof ReadableInstant instant) {
      return instant.toInstant().toString();
    }
    return value instanceof TemporalAccessor ? value.toString() : value;
  }
}
