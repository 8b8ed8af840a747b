package dev.unreel.transforms.encode.adapt;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Conversions;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/** Shows a record that could not be written as JSON, in a form that can be put right and read. */
public final class RecordText {
  private RecordText() {}

  /** The JSON of an Avro record, or of maps, lists and plain values. */
  public static String of(Object record) {
    return GenericData.get().toString(plain(record, null));
  }

  private static @Nullable Object plain(@Nullable Object value, @Nullable Schema declared) {
    Schema schema = declared;
    if (schema != null && schema.isUnion()) {
      schema = schema.getTypes().get(GenericData.get().resolveUnion(schema, value));
    }
    if (value instanceof GenericRecord record) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (Schema.Field field : record.getSchema().getFields()) {
        fields.put(field.name(), plain(record.get(field.pos()), field.schema()));
      }
      return fields;
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      Schema values = schema == null ? null : schema.getValueType();
      map.forEach((name, member) -> fields.put(name.toString(), plain(member, values)));
      return fields;
    }
    if (value instanceof Collection<?> elements) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : elements) {
        list.add(plain(element, schema == null ? null : schema.getElementType()));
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
      return HexFormat.of().formatHex(bytes);
    }
    return value;
  }
}
