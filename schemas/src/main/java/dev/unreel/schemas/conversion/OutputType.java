package dev.unreel.schemas.conversion;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** The Avro type that a conversion gives, and the Java class of its values. */
@Experimental
public final class OutputType<T> {
  public static final OutputType<Boolean> BOOLEAN = plain(Boolean.class, Schema.Type.BOOLEAN);
  public static final OutputType<Integer> INT = plain(Integer.class, Schema.Type.INT);
  public static final OutputType<Long> LONG = plain(Long.class, Schema.Type.LONG);
  public static final OutputType<Double> DOUBLE = plain(Double.class, Schema.Type.DOUBLE);
  public static final OutputType<String> STRING = plain(String.class, Schema.Type.STRING);
  public static final OutputType<byte[]> BYTES = plain(byte[].class, Schema.Type.BYTES);
  public static final OutputType<LocalDate> DATE = INT.as(LocalDate.class, LogicalTypes.date());

  /** This and the timestamps count microseconds. A finer value is rejected. */
  public static final OutputType<LocalTime> TIME =
      LONG.as(LocalTime.class, LogicalTypes.timeMicros());

  public static final OutputType<Instant> TIMESTAMP =
      LONG.as(Instant.class, LogicalTypes.timestampMicros());
  public static final OutputType<LocalDateTime> LOCAL_TIMESTAMP =
      LONG.as(LocalDateTime.class, LogicalTypes.localTimestampMicros());

  private final Class<T> values;
  private final Schema schema;

  private OutputType(Class<T> values, Schema schema) {
    this.values = values;
    this.schema = schema;
  }

  /**
   * Numbers of so many digits, {@code scale} of them after the point. Nothing is rounded to fit.
   */
  public static OutputType<BigDecimal> decimal(int precision, int scale) {
    return BYTES.as(BigDecimal.class, LogicalTypes.decimal(precision, scale));
  }

  @Internal
  public Schema schema() {
    return schema;
  }

  T cast(Object value) {
    return values.cast(value);
  }

  private static <T> OutputType<T> plain(Class<T> values, Schema.Type type) {
    return new OutputType<>(values, Schema.create(type));
  }

  private <U> OutputType<U> as(Class<U> others, LogicalType meaning) {
    return new OutputType<>(others, meaning.addToSchema(Schema.create(schema.getType())));
  }
}
