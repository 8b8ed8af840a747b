package dev.unreel.transforms.avro;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.apache.avro.LogicalType;

/** The dates and times that Avro stores as counts. A local timestamp is taken to be in UTC. */
public final class AvroTimes {
  private AvroTimes() {}

  /** A {@link LocalDate} or an {@link Instant}; for any other logical type, the count itself. */
  public static Object of(LogicalType type, long count) {
    return switch (type.getName().replace("local-", "")) {
      case "date" -> LocalDate.ofEpochDay(count);
      case "timestamp-millis" -> Instant.ofEpochMilli(count);
      case "timestamp-micros" -> Instant.EPOCH.plus(count, ChronoUnit.MICROS);
      case "timestamp-nanos" -> Instant.EPOCH.plusNanos(count);
      default -> count;
    };
  }
}
