package dev.unreel.pipelines.write.source;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroScalars;
import dev.unreel.transforms.avro.AvroTimes;
import dev.unreel.transforms.encode.adapt.RecordText;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record of JSON, or of another Avro schema, into the Avro binary that {@code read} gave.
 * Nothing is rounded: a value that the schema cannot hold is an {@link IllegalArgumentException}.
 */
final class ExactValues {
  private static final int MOST_DIGITS = 100_000;

  private final Schema schema;
  private final ValueWriter root;

  private interface ValueWriter {
    void write(@Nullable Object value, AvroBuffer out);
  }

  ExactValues(Schema schema) {
    this.schema = schema;
    this.root = new Compiler().visit(schema);
  }

  /** Refuses a part whose schema has lost a field, which would otherwise pass for nulls. */
  void requireFields(Schema part) {
    for (Schema.Field field : schema.getFields()) {
      if (part.getField(field.name()) == null) {
        throw new IllegalArgumentException("the part has no field " + field.name());
      }
    }
  }

  /** Appends a record of maps, lists and plain values. */
  void write(@Nullable Object record, AvroBuffer out) {
    root.write(record, out);
  }

  void writeAvro(GenericRecord record, AvroBuffer out) {
    write(RecordText.plain(record, null, ExactValues::plain), out);
  }

  private static Object plain(Object value, @Nullable Schema type) {
    if (type != null
        && type.getLogicalType() != null
        && value instanceof Number count
        && !type.getLogicalType().getName().equals("time-micros")) {
      // As text, a time is never taken for a count of some other unit.
      return String.valueOf(AvroTimes.of(type.getLogicalType(), count.longValue()));
    }
    return type != null && type.getType() == Schema.Type.ENUM ? value.toString() : value;
  }

  private static final class Compiler extends SchemaVisitor<ValueWriter> {
    @Override
    protected ValueWriter field(Schema.Field field) {
      return required(field.schema(), visit(field.schema()));
    }

    @Override
    protected ValueWriter nullable(Schema union, ValueWriter present) {
      return (value, out) -> {
        out.writePresence(value != null);
        if (value != null) {
          present.write(value, out);
        }
      };
    }

    @Override
    protected ValueWriter record(Schema record, List<ValueWriter> writers) {
      return (value, out) -> {
        if (!(value instanceof Map<?, ?> fields)) {
          throw new IllegalArgumentException(record.getName() + " is not a group of fields");
        }
        for (Object key : fields.keySet()) {
          if (record.getField(key.toString()) == null && !key.toString().startsWith("_")) {
            throw new IllegalArgumentException("the descriptor gives no field " + key);
          }
        }
        for (Schema.Field field : record.getFields()) {
          writers.get(field.pos()).write(fields.get(field.name()), out);
        }
      };
    }

    @Override
    protected ValueWriter array(Schema array, ValueWriter element) {
      String name = enclosingField().name();
      ValueWriter each = required(array.getElementType(), element);
      return (value, out) -> {
        if (!(value instanceof List<?> list)) {
          throw new IllegalArgumentException(name + " is " + value + ", which is no array");
        }
        if (!list.isEmpty()) {
          out.writeLong(list.size());
          list.forEach(one -> each.write(one, out));
        }
        out.writeLong(0);
      };
    }

    @Override
    protected ValueWriter scalar(Schema schema, ScalarType type) {
      String name = enclosingField().name();
      int scale = type == ScalarType.DECIMAL ? ScalarType.decimal(schema).getScale() : 0;
      String wanted =
          type == ScalarType.DECIMAL
              ? "decimal of " + scale + " places"
              : schema.getLogicalType() != null
                  ? schema.getLogicalType().getName()
                  : schema.getName();
      BiConsumer<Object, AvroBuffer> writer = writer(schema, type, scale);
      return (value, out) -> {
        try {
          writer.accept(Objects.requireNonNull(value), out);
        } catch (ArithmeticException
            | IllegalArgumentException
            | ClassCastException
            | DateTimeException e) {
          throw new IllegalArgumentException(name + " is " + value + ", which is no " + wanted, e);
        }
      };
    }

    private ValueWriter required(Schema schema, ValueWriter writer) {
      String name = enclosingField().name();
      return schema.isUnion()
          ? writer
          : (value, out) -> {
            if (value == null) {
              throw new IllegalArgumentException(name + " has no value, and cannot be null");
            }
            writer.write(value, out);
          };
    }
  }

  private static BiConsumer<Object, AvroBuffer> writer(Schema schema, ScalarType type, int scale) {
    return switch (type) {
      case BOOLEAN -> (value, out) -> out.writeBoolean((Boolean) value);
      case INT -> (value, out) -> out.writeLong(number(value).intValueExact());
      case LONG -> (value, out) -> out.writeLong(number(value).longValueExact());
      case DOUBLE -> (value, out) -> out.writeDouble(real(value));
      case STRING -> (value, out) -> out.writeBytes(utf8(value));
      case BYTES ->
          (value, out) ->
              out.writeBytes(
                  value instanceof CharSequence hex
                      ? HexFormat.of().parseHex(hex)
                      : (byte[]) value);
      case DECIMAL ->
          (value, out) ->
              out.writeBytes(
                  number(value)
                      .setScale(scale, RoundingMode.UNNECESSARY)
                      .unscaledValue()
                      .toByteArray());
      case DATE -> time(schema, LocalDate::parse);
      case TIME -> time(schema, LocalTime::parse);
      case TIMESTAMP -> time(schema, AvroTimes::parse);
      case LOCAL_TIMESTAMP ->
          time(schema, text -> LocalDateTime.ofInstant(AvroTimes.parse(text), ZoneOffset.UTC));
    };
  }

  /** Writes a date or time that is given as text, or as the count that Avro stores. */
  private static BiConsumer<Object, AvroBuffer> time(
      Schema schema, Function<String, Object> parser) {
    return (value, out) -> {
      if (value instanceof CharSequence text) {
        AvroScalars.write(parser.apply(text.toString()), schema, out);
      } else {
        out.writeLong(number(value).longValueExact());
      }
    };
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

  private static byte[] utf8(Object value) {
    CharSequence text =
        value instanceof JsonValues.Numeral ? value.toString() : (CharSequence) value;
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
