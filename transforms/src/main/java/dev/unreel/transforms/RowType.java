package dev.unreel.transforms;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.beam.sdk.schemas.Schema.FieldType;
import org.apache.beam.sdk.schemas.Schema.LogicalType;
import org.apache.beam.sdk.schemas.logicaltypes.SqlTypes;
import org.apache.beam.sdk.values.Row;
import org.jspecify.annotations.Nullable;

/**
 * The Beam type of an Avro type, and how to read one from Avro binary. Beam's own mapping would cut
 * timestamps to milliseconds.
 *
 * @param filler a value of the type, for a field that nothing reads
 */
record RowType(FieldType type, @Nullable Object filler, Reader reader) {
  interface Reader {
    @Nullable Object read(BinaryDecoder in) throws IOException;
  }

  /** Rows of the schema {@code whole}, read from records that have some of its fields, in order. */
  static RowType ofRecord(Schema stored, Schema whole) {
    return new Mapper(stored).visit(whole);
  }

  private static final class Mapper extends SchemaVisitor<RowType> {
    private final Schema stored;

    Mapper(Schema stored) {
      this.stored = stored;
    }

    @Override
    protected RowType scalar(Schema schema, ScalarType type) {
      return switch (type) {
        case BOOLEAN -> new RowType(FieldType.BOOLEAN, false, BinaryDecoder::readBoolean);
        case INT -> new RowType(FieldType.INT32, 0, BinaryDecoder::readInt);
        case LONG -> new RowType(FieldType.INT64, 0L, BinaryDecoder::readLong);
        case DOUBLE -> new RowType(FieldType.DOUBLE, 0.0, BinaryDecoder::readDouble);
        case STRING -> new RowType(FieldType.STRING, "", BinaryDecoder::readString);
        case BYTES -> new RowType(FieldType.BYTES, new byte[0], RowType::bytes);
        case DECIMAL -> {
          int scale = ScalarType.decimal(schema).getScale();
          yield new RowType(
              FieldType.DECIMAL,
              BigDecimal.ZERO,
              in -> new BigDecimal(new BigInteger(bytes(in)), scale));
        }
        case DATE ->
            logical(SqlTypes.DATE, LocalDate.EPOCH, in -> LocalDate.ofEpochDay(in.readInt()));
        case TIME ->
            logical(
                SqlTypes.TIME, LocalTime.MIN, in -> LocalTime.ofNanoOfDay(in.readLong() * 1000));
        case TIMESTAMP -> logical(SqlTypes.TIMESTAMP, Instant.EPOCH, RowType::instant);
        case LOCAL_TIMESTAMP ->
            logical(
                SqlTypes.DATETIME,
                LocalDate.EPOCH.atStartOfDay(),
                in -> LocalDateTime.ofInstant(instant(in), ZoneOffset.UTC));
      };
    }

    @Override
    protected RowType record(Schema record, List<RowType> members) {
      var fields = org.apache.beam.sdk.schemas.Schema.builder();
      List<@Nullable Object> fillers = new ArrayList<>();
      List<Reader> readers = new ArrayList<>();
      for (Schema.Field field : record.getFields()) {
        RowType member = members.get(field.pos());
        fields.addField(field.name(), member.type());
        fillers.add(member.filler());
        boolean absent = path().isEmpty() && stored.getField(field.name()) == null;
        readers.add(absent ? in -> member.filler() : member.reader());
      }
      var schema = fields.build();
      return new RowType(
          FieldType.row(schema),
          Row.withSchema(schema).attachValues(fillers),
          in -> {
            List<@Nullable Object> values = new ArrayList<>(readers.size());
            for (Reader reader : readers) {
              values.add(reader.read(in));
            }
            return Row.withSchema(schema).attachValues(values);
          });
    }

    @Override
    protected RowType nullable(Schema union, RowType present) {
      return new RowType(
          present.type().withNullable(true),
          null,
          in -> in.readIndex() == 0 ? null : present.reader().read(in));
    }

    @Override
    protected RowType array(Schema array, RowType element) {
      return new RowType(
          FieldType.array(element.type()),
          List.of(),
          in -> {
            List<@Nullable Object> values = new ArrayList<>();
            for (long count = in.readArrayStart(); count > 0; count = in.arrayNext()) {
              for (long i = 0; i < count; i++) {
                values.add(element.reader().read(in));
              }
            }
            return values;
          });
    }
  }

  private static RowType logical(LogicalType<?, ?> type, Object filler, Reader reader) {
    return new RowType(FieldType.logicalType(type), filler, reader);
  }

  private static Instant instant(BinaryDecoder in) throws IOException {
    return Instant.EPOCH.plus(in.readLong(), ChronoUnit.MICROS);
  }

  private static byte[] bytes(BinaryDecoder in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFixed(bytes);
    return bytes;
  }
}
