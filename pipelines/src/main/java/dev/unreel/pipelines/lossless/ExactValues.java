package dev.unreel.pipelines.lossless;

import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroTimes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record of JSON, or of another Avro schema, into the Avro binary that {@code read} gave.
 * Nothing is rounded: a value that the schema cannot hold is an {@link IllegalArgumentException}.
 */
final class ExactValues {
  private static final int MOST_DIGITS = 100_000;

  /** A number of JSON as it was written, which keeps the sign of a zero. */
  record Numeral(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private ExactValues() {}

  /** A generic Avro value as maps, lists and plain values. */
  static @Nullable Object plain(Schema declared, @Nullable Object value) {
    if (value == null) {
      return null;
    }
    Schema schema =
        declared.isUnion()
            ? declared.getTypes().get(GenericData.get().resolveUnion(declared, value))
            : declared;
    if (value instanceof GenericRecord record) {
      Map<String, @Nullable Object> fields = new HashMap<>();
      schema.getFields().forEach(f -> fields.put(f.name(), plain(f.schema(), record.get(f.pos()))));
      return fields;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(one -> plain(schema.getElementType(), one)).toList();
    }
    byte[] bytes = value instanceof GenericFixed fixed ? fixed.bytes() : null;
    if (value instanceof ByteBuffer buffer) {
      bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
    }
    if (bytes != null && schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      return new BigDecimal(new BigInteger(bytes), decimal.getScale());
    }
    if (value instanceof Number count && schema.getLogicalType() != null) {
      // As text, a time is never taken for a count of some other unit.
      return String.valueOf(AvroTimes.of(schema.getLogicalType(), count.longValue()));
    }
    return bytes != null ? bytes : schema.getType() == Schema.Type.ENUM ? value.toString() : value;
  }

  static void record(Schema schema, @Nullable Object value, AvroBuffer out) {
    if (!(value instanceof Map<?, ?> fields)) {
      throw new IllegalArgumentException(schema.getName() + " is not a group of fields");
    }
    for (Object key : fields.keySet()) {
      if (schema.getField(key.toString()) == null && !key.toString().startsWith("_")) {
        throw new IllegalArgumentException("the descriptor gives no field " + key);
      }
    }
    for (Schema.Field field : schema.getFields()) {
      write(field.name(), field.schema(), fields.get(field.name()), out);
    }
  }

  private static void write(String name, Schema schema, @Nullable Object value, AvroBuffer out) {
    if (schema.isUnion()) {
      out.writePresence(value != null);
      if (value != null) {
        write(name, schema.getTypes().get(1), value, out);
      }
    } else if (value == null) {
      throw new IllegalArgumentException(name + " has no value, and cannot be null");
    } else if (schema.getType() == Schema.Type.RECORD) {
      record(schema, value, out);
    } else if (schema.getType() == Schema.Type.ARRAY && value instanceof List<?> list) {
      if (!list.isEmpty()) {
        out.writeLong(list.size());
        list.forEach(element -> write(name, schema.getElementType(), element, out));
      }
      out.writeLong(0);
    } else {
      try {
        scalar(schema, value, out);
      } catch (ArithmeticException
          | IllegalArgumentException
          | ClassCastException
          | DateTimeException e) {
        String type =
            schema.getLogicalType() instanceof LogicalTypes.Decimal decimal
                ? "decimal of " + decimal.getScale() + " places"
                : schema.getLogicalType() != null
                    ? schema.getLogicalType().getName()
                    : schema.getName();
        throw new IllegalArgumentException(name + " is " + value + ", which is no " + type, e);
      }
    }
  }

  private static void scalar(Schema schema, Object value, AvroBuffer out) {
    boolean text = value instanceof CharSequence;
    if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      out.writeBytes(
          number(value)
              .setScale(decimal.getScale(), RoundingMode.UNNECESSARY)
              .unscaledValue()
              .toByteArray());
    } else if (text && schema.getLogicalType() instanceof LogicalTypes.Date) {
      out.writeLong(LocalDate.parse(value.toString()).toEpochDay());
    } else if (text && schema.getLogicalType() instanceof LogicalTypes.TimestampMicros) {
      Instant time = AvroTimes.parse(value.toString());
      BigDecimal seconds =
          BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
      out.writeLong(seconds.movePointRight(6).longValueExact());
    } else {
      switch (schema.getType()) {
        case BOOLEAN -> out.writeBoolean((Boolean) value);
        case INT -> out.writeLong(number(value).intValueExact());
        case LONG -> out.writeLong(number(value).longValueExact());
        case DOUBLE -> out.writeDouble(real(value));
        case STRING ->
            out.writeBytes(
                utf8(value instanceof Numeral ? value.toString() : (CharSequence) value));
        case BYTES ->
            out.writeBytes(text ? HexFormat.of().parseHex(value.toString()) : (byte[]) value);
        default -> throw new IllegalArgumentException();
      }
    }
  }

  private static double real(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return ((Number) value).doubleValue();
    }
    String text = value.toString();
    double nearest = Double.parseDouble(text);
    boolean special = text.matches("NaN|-?Infinity");
    if (!special && (number(text).signum() != 0 && (nearest == 0 || Double.isInfinite(nearest)))) {
      throw new ArithmeticException();
    }
    return nearest;
  }

  private static byte[] utf8(CharSequence text) {
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new IllegalArgumentException();
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static BigDecimal number(Object value) {
    BigDecimal number = new BigDecimal(value.toString());
    if (Math.abs((long) number.scale()) > MOST_DIGITS) {
      throw new ArithmeticException();
    }
    return number;
  }
}
