package dev.unreel.extras.parquet;

import static org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit.MICROS;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT32;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Maps an Avro schema to Parquet's. Parquet has no group without a column, so the result for a part
 * that holds no value is empty, and that part is left out.
 */
final class ParquetColumns extends SchemaVisitor<Optional<ParquetColumns.Shape>> {
  private static final int INT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;

  /** The Parquet type of a value, and how to copy one. A group is neither started nor ended. */
  record Column(Type type, Copier copier) {}

  interface Copier {
    void copy(BinaryDecoder in, RecordConsumer out) throws IOException;
  }

  /** A column that has yet to learn its name, and whether it may be null. */
  interface Shape {
    Column named(String name, Repetition repetition);
  }

  /** The fields of a whole record; null if none holds a value. */
  static @Nullable Column of(Schema record) {
    return new ParquetColumns()
        .visit(record)
        .map(shape -> shape.named(record.getName(), Repetition.REQUIRED))
        .orElse(null);
  }

  @Override
  protected Optional<Shape> scalar(Schema schema, ScalarType type) {
    return Optional.of(value(schema, type));
  }

  private static Shape value(Schema schema, ScalarType type) {
    Copier ints = (in, out) -> out.addInteger(in.readInt());
    Copier longs = (in, out) -> out.addLong(in.readLong());
    Copier binary = (in, out) -> out.addBinary(Binary.fromConstantByteArray(bytes(in)));
    return switch (type) {
      case BOOLEAN -> primitive(BOOLEAN, null, (in, out) -> out.addBoolean(in.readBoolean()));
      case INT -> primitive(INT32, null, ints);
      case LONG -> primitive(INT64, null, longs);
      case DOUBLE -> primitive(DOUBLE, null, (in, out) -> out.addDouble(in.readDouble()));
      case STRING -> primitive(BINARY, LogicalTypeAnnotation.stringType(), binary);
      case BYTES -> primitive(BINARY, null, binary);
      case DECIMAL -> decimal(ScalarType.decimal(schema));
      case DATE -> primitive(INT32, LogicalTypeAnnotation.dateType(), ints);
      case TIME -> primitive(INT64, LogicalTypeAnnotation.timeType(false, MICROS), longs);
      case TIMESTAMP, LOCAL_TIMESTAMP ->
          primitive(
              INT64,
              LogicalTypeAnnotation.timestampType(type == ScalarType.TIMESTAMP, MICROS),
              longs);
    };
  }

  @Override
  protected Optional<Shape> nullable(Schema union, Optional<Shape> present) {
    return present.map(shape -> (name, unused) -> shape.named(name, Repetition.OPTIONAL));
  }

  @Override
  protected Optional<Shape> array(Schema array, Optional<Shape> element) {
    return element.map(ParquetColumns::list);
  }

  private static Shape list(Shape shape) {
    Column element = member(shape, "element", 0);
    Copier entry = grouped(element.copier());
    Copier list =
        (in, out) -> {
          long count = in.readArrayStart();
          if (count > 0) {
            out.startField("list", 0);
            for (; count > 0; count = in.arrayNext()) {
              for (long i = 0; i < count; i++) {
                entry.copy(in, out);
              }
            }
            out.endField("list", 0);
          }
        };
    return (name, repetition) ->
        new Column(Types.list(repetition).element(element.type()).named(name), list);
  }

  @Override
  protected Optional<Shape> record(Schema record, List<Optional<Shape>> fields) {
    List<Type> types = new ArrayList<>();
    List<Copier> members = new ArrayList<>();
    for (Schema.Field field : record.getFields()) {
      Shape shape = fields.get(field.pos()).orElse(null);
      if (shape != null) {
        Column member = member(shape, field.name(), types.size());
        types.add(member.type());
        members.add(member.copier());
      } else {
        members.add((in, out) -> GenericDatumReader.skip(field.schema(), in));
      }
    }
    Copier all =
        (in, out) -> {
          for (Copier member : members) {
            member.copy(in, out);
          }
        };
    Shape group =
        (name, repetition) ->
            new Column(
                Types.buildGroup(repetition).addFields(types.toArray(Type[]::new)).named(name),
                all);
    return types.isEmpty() ? Optional.empty() : Optional.of(group);
  }

  /** A value as the field that has this position in its group. */
  private static Column member(Shape shape, String name, int index) {
    Column column = shape.named(name, Repetition.REQUIRED);
    boolean nullable = column.type().isRepetition(Repetition.OPTIONAL);
    Copier value = column.type().isPrimitive() ? column.copier() : grouped(column.copier());
    return new Column(
        column.type(),
        (in, out) -> {
          if (!nullable || in.readIndex() != 0) {
            out.startField(name, index);
            value.copy(in, out);
            out.endField(name, index);
          }
        });
  }

  private static Copier grouped(Copier content) {
    return (in, out) -> {
      out.startGroup();
      content.copy(in, out);
      out.endGroup();
    };
  }

  private static Shape primitive(
      PrimitiveTypeName stored, @Nullable LogicalTypeAnnotation meaning, Copier copier) {
    return (name, repetition) ->
        new Column(Types.primitive(stored, repetition).as(meaning).named(name), copier);
  }

  private static Shape decimal(LogicalTypes.Decimal decimal) {
    int digits = decimal.getPrecision();
    LogicalTypeAnnotation meaning = LogicalTypeAnnotation.decimalType(decimal.getScale(), digits);
    if (digits <= INT_DIGITS) {
      return primitive(
          INT32, meaning, (in, out) -> out.addInteger(new BigInteger(bytes(in)).intValueExact()));
    }
    if (digits <= LONG_DIGITS) {
      return primitive(
          INT64, meaning, (in, out) -> out.addLong(new BigInteger(bytes(in)).longValueExact()));
    }
    int length = BigInteger.TEN.pow(digits).bitLength() / Byte.SIZE + 1;
    Copier signExtended =
        (in, out) -> {
          byte[] least = new BigInteger(bytes(in)).toByteArray();
          byte[] extended = new byte[length];
          Arrays.fill(extended, (byte) (least[0] >> 7));
          System.arraycopy(least, 0, extended, length - least.length, least.length);
          out.addBinary(Binary.fromConstantByteArray(extended));
        };
    return (name, repetition) ->
        new Column(
            Types.primitive(FIXED_LEN_BYTE_ARRAY, repetition)
                .as(meaning)
                .length(length)
                .named(name),
            signExtended);
  }

  private static byte[] bytes(BinaryDecoder in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFixed(bytes);
    return bytes;
  }
}
