package dev.unreel.transforms.avro;

import dev.unreel.schemas.avro.ScalarType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** Single values as Java objects, of the classes that {@code OutputType} names. */
public final class AvroScalars {
  private static final long NANOS_IN_MICRO = 1000;
  private static final int MOST_SHOWN = 40;

  private AvroScalars() {}

  /** Takes the next value. One that its class cannot hold raises an unchecked exception. */
  public static Object read(AvroInput in, Schema schema) {
    return switch (ScalarType.of(schema)) {
      case BOOLEAN -> in.readBoolean();
      case INT -> Math.toIntExact(in.readLong());
      case LONG -> in.readLong();
      case DOUBLE -> in.readDouble();
      case STRING -> in.readString();
      case BYTES -> in.readBytes();
      case DECIMAL -> new BigDecimal(in.readUnscaled(), ScalarType.decimal(schema).getScale());
      case DATE -> LocalDate.ofEpochDay(in.readLong());
      case TIME -> LocalTime.ofNanoOfDay(Math.multiplyExact(in.readLong(), NANOS_IN_MICRO));
      case TIMESTAMP -> instant(in);
      case LOCAL_TIMESTAMP -> LocalDateTime.ofInstant(instant(in), ZoneOffset.UTC);
    };
  }

  /**
   * Appends a value. One that the schema cannot hold exactly raises {@link ArithmeticException}.
   */
  public static void write(Object value, Schema schema, AvroBuffer out) {
    Runnable writing =
        switch (ScalarType.of(schema)) {
          case BOOLEAN -> () -> out.writeBoolean((Boolean) value);
          case INT, LONG -> () -> out.writeLong(((Number) value).longValue());
          case DOUBLE -> () -> out.writeDouble((Double) value);
          case STRING -> () -> out.writeBytes(utf8((String) value));
          case BYTES -> () -> out.writeBytes((byte[]) value);
          case DECIMAL ->
              () ->
                  out.writeBytes(fitted((BigDecimal) value, schema).unscaledValue().toByteArray());
          case DATE -> () -> out.writeLong(day((LocalDate) value));
          case TIME ->
              () ->
                  out.writeLong(micros(Instant.EPOCH.plusNanos(((LocalTime) value).toNanoOfDay())));
          case TIMESTAMP -> () -> out.writeLong(micros((Instant) value));
          case LOCAL_TIMESTAMP ->
              () -> out.writeLong(micros(((LocalDateTime) value).toInstant(ZoneOffset.UTC)));
        };
    writing.run();
  }

  /** The same number at the scale of a decimal schema, or {@link ArithmeticException}. */
  public static BigDecimal fitted(BigDecimal value, Schema schema) {
    LogicalTypes.Decimal room = ScalarType.decimal(schema);
    BigDecimal least = value.stripTrailingZeros();
    if (least.signum() != 0
        && (least.scale() > room.getScale()
            || (long) least.precision() - least.scale() > room.getPrecision() - room.getScale())) {
      throw new ArithmeticException(
          "%s is no decimal(%d,%d)".formatted(value, room.getPrecision(), room.getScale()));
    }
    return least.setScale(room.getScale(), RoundingMode.UNNECESSARY);
  }

  /** A value as a message shows it. Text and bytes are quoted, and cut short if they are long. */
  public static String show(Object value) {
    if (value instanceof String || value instanceof byte[]) {
      String text =
          value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : (String) value;
      String start = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
      return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  private static Instant instant(AvroInput in) {
    return Instant.EPOCH.plus(in.readLong(), ChronoUnit.MICROS);
  }

  private static int day(LocalDate date) {
    return Math.toIntExact(date.toEpochDay());
  }

  private static long micros(Instant time) {
    if (time.getNano() % NANOS_IN_MICRO != 0) {
      throw new ArithmeticException("the time is finer than a microsecond");
    }
    return Math.addExact(
        Math.multiplyExact(time.getEpochSecond(), 1_000_000), time.getNano() / NANOS_IN_MICRO);
  }

  private static byte[] utf8(String text) {
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new ArithmeticException("the text has half of a surrogate pair");
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
