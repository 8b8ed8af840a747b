package dev.unreel.transforms.avro;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.LogicalType;

/** The dates and times that Avro stores as counts. A local timestamp is taken to be in UTC. */
public final class AvroTimes {
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?i)(?<date>[-+]?\\d{4,9}([-/])\\d\\d\\2\\d\\d)"
              + "(?:[T ](?<time>\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?)"
              + " ?(?<zone>Z|UTC|GMT|[-+][\\d:]+)?(?:\\[(?<region>[\\w/+-]+)])?)?");

  private AvroTimes() {}

  /**
   * The moment that text spells, as ISO 8601 or a database does: {@code 1999-12-31T23:59:59Z},
   * {@code 1999-12-31 23:59:59+00} or {@code 1999/12/31}. With no zone it is in UTC.
   *
   * @throws DateTimeException if it spells none
   */
  public static Instant parse(String text) {
    Matcher parts = SPELLING.matcher(text.strip());
    if (!parts.matches() || (parts.group("region") != null && parts.group("zone") == null)) {
      throw new DateTimeException("it is no date or time");
    }
    String time = Objects.requireNonNullElse(parts.group("time"), "00:00");
    String zone = Objects.requireNonNullElse(parts.group("zone"), "Z");
    return LocalDate.parse(parts.group("date").replace('/', '-'))
        .atTime(LocalTime.parse(time.replace(',', '.')))
        .toInstant(Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone));
  }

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
