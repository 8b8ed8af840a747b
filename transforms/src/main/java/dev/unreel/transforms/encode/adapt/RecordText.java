package dev.unreel.transforms.encode.adapt;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.avro.Conversions;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Gives the JSON of a record that could not be written, so that a user can correct it and try
 * again.
 */
public final class RecordText {
  private RecordText() {}

  /** The JSON of an Avro record, or of maps, lists and plain values. */
  public static String of(Object record) {
    return GenericData.get()
        .toString(
            plain(
                record,
                null,
                (value, type) ->
                    value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value));
  }

  /**
   * A generic Avro value as maps and lists. A decimal becomes a {@code BigDecimal}, and other bytes
   * an array. Every single value but a decimal goes through {@code leaf}, with its schema if that
   * is known.
   */
  public static @Nullable Object plain(
      @Nullable Object value,
      @Nullable Schema declared,
      BiFunction<Object, @Nullable Schema, Object> leaf) {
    Schema schema = declared;
    if (schema != null && schema.isUnion()) {
      schema = schema.getTypes().get(GenericData.get().resolveUnion(schema, value));
    }
    if (value instanceof GenericRecord record) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (Schema.Field field : record.getSchema().getFields()) {
        fields.put(field.name(), plain(record.get(field.pos()), field.schema(), leaf));
      }
      return fields;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      Schema values = schema == null ? null : schema.getValueType();
      map.forEach((name, member) -> fields.put(name.toString(), plain(member, values, leaf)));
      return fields;
    }
    if (value instanceof Collection<?> elements) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : elements) {
        list.add(plain(element, schema == null ? null : schema.getElementType(), leaf));
      }
      return list;
    }
    Object content = value instanceof GenericFixed fixed ? ByteBuffer.wrap(fixed.bytes()) : value;
    if (content instanceof ByteBuffer buffer) {
      if (schema != null && schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
        return new Conversions.DecimalConversion().fromBytes(buffer.duplicate(), schema, decimal);
      }
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return leaf.apply(bytes, schema);
    }
    return value == null ? null : leaf.apply(value, schema);
  }
}
