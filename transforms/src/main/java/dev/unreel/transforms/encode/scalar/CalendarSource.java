package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** Spells a date or timestamp by its pattern. Time that is finer than the pattern is dropped. */
final class CalendarSource implements ValueSource {
  private static final int FIRST_CENTURY = 1900;
  private static final int LAST_YEAR = 9999;
  private static final long MICROS_IN_DAY = 86_400_000_000L;

  private final OutputForm.Calendar form;
  private final Type type;
  private final DatePattern pattern;
  private final int firstYear;
  private final int lastYear;

  /** The microseconds in the smallest part of the pattern. */
  private final long step;

  CalendarSource(OutputForm.Calendar form, Type type) {
    this.form = form;
    this.type = type;
    pattern =
        type instanceof FixedPoint ? form.pattern().digitsOnly().orElseThrow() : form.pattern();
    boolean full = pattern.has(DatePattern.Unit.YEAR);
    firstYear = full ? 1 : pattern.needsWindow() ? form.window() : FIRST_CENTURY;
    lastYear = full ? LAST_YEAR : firstYear + (pattern.needsWindow() ? 99 : 999);
    step = pattern.parts().stream().mapToLong(CalendarSource::micros).min().orElseThrow();
  }

  @Override
  public Value read(AvroInput in, RemarkListener remarks) {
    long given = in.readLong();
    LocalDateTime time =
        form.date()
            ? LocalDate.ofEpochDay(given).atStartOfDay()
            : LocalDateTime.ofInstant(Instant.EPOCH.plus(given, ChronoUnit.MICROS), ZoneOffset.UTC);
    if (time.getYear() < firstYear || time.getYear() > lastYear) {
      throw Condition.SIZE.because(
          form.spelling() + " holds only the years " + firstYear + " to " + lastYear);
    }
    if (!form.date() && given % step != 0) {
      remarks.note(Remark.TRUNCATED);
    }
    StringBuilder text = new StringBuilder();
    pattern.parts().forEach(part -> text.append(spelt(part, time)));
    return type instanceof FixedPoint number
        ? Real.of(new BigInteger(text.toString()), 10, -number.decimalScale())
        : new Value.Text(text.toString());
  }

  private static String spelt(DatePattern.Part part, LocalDateTime time) {
    return switch (part.unit()) {
      case LITERAL -> part.text();
      case MONTH_NAME -> time.getMonth().name().substring(0, 3);
      case CENTURY -> digits((time.getYear() - FIRST_CENTURY) / 100, part);
      case YEAR -> digits(time.getYear(), part);
      case YEAR_OF_CENTURY -> digits(time.getYear() % 100, part);
      case MONTH -> digits(time.getMonthValue(), part);
      case DAY -> digits(time.getDayOfMonth(), part);
      case DAY_OF_YEAR -> digits(time.getDayOfYear(), part);
      case HOUR -> digits(time.getHour(), part);
      case MINUTE -> digits(time.getMinute(), part);
      case SECOND -> digits(time.getSecond(), part);
      case FRACTION -> digits(time.getNano() / 1000 / micros(part), part);
    };
  }

  private static String digits(long value, DatePattern.Part part) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, part.least() - digits.length())) + digits;
  }

  private static long micros(DatePattern.Part part) {
    return switch (part.unit()) {
      case HOUR -> MICROS_IN_DAY / 24;
      case MINUTE -> 60_000_000;
      case SECOND -> 1_000_000;
      case FRACTION -> 1_000_000 / BigInteger.TEN.pow(part.most()).longValue();
      default -> MICROS_IN_DAY;
    };
  }
}
