package dev.unreel.transforms.form;

import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.calendar.DatePattern.Part;
import dev.unreel.schemas.calendar.DatePattern.Unit;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.decode.scalar.ValueReaders;
import dev.unreel.transforms.encode.scalar.GenericWriter;
import dev.unreel.transforms.encode.scalar.ValueWriter;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A date or timestamp that text or a number spells by a pattern. Reading adjusts nothing. Writing
 * drops time that is finer than the pattern, with a remark.
 */
final class CalendarCodec implements FormCodec {
  private static final byte[] MONTHS =
      "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC".getBytes(StandardCharsets.UTF_8);
  private static final int MICROSECOND_DIGITS = 6;
  private static final int FIRST_CENTURY = 1900;
  private static final int LAST_YEAR = 9999;
  private static final long MICROS_IN_DAY = 86_400_000_000L;

  private final OutputForm.Calendar form;
  private final Type type;
  private final ValueReader text;
  private final Part[] parts;
  private final byte[][] literals;
  private final boolean ordinal;
  private final boolean windowed;
  private final boolean fullYear;
  private final int[] values = new int[Unit.values().length];

  /** The microseconds in the smallest part of the pattern. */
  private final long step;

  CalendarCodec(OutputForm.Calendar form, Field field, ValueReaders stored) {
    this.form = form;
    this.type = Objects.requireNonNull(field.type());
    DatePattern pattern =
        type instanceof FixedPoint ? form.pattern().digitsOnly().orElseThrow() : form.pattern();
    this.text =
        type instanceof FixedPoint ? stored.digits(field, pattern.width()) : stored.stored(field);
    this.step = pattern.parts().stream().mapToLong(CalendarCodec::micros).min().orElseThrow();
    this.parts = pattern.parts().toArray(Part[]::new);
    this.literals =
        Stream.of(parts)
            .map(part -> part.text().getBytes(StandardCharsets.UTF_8))
            .toArray(byte[][]::new);
    this.ordinal = pattern.has(Unit.DAY_OF_YEAR);
    this.windowed = pattern.needsWindow();
    this.fullYear = pattern.has(Unit.YEAR);
  }

  @Override
  public ValueWriter writer(Field field) {
    return new GenericWriter(field, this::spell);
  }

  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    int mark = out.size();
    if (!text.read(data, at, bits, out, remarks)) {
      return false;
    }
    int next = out.endOfLongAt(mark);
    for (int i = 0; i < parts.length && next >= 0; i++) {
      next = take(i, out.array(), next, out.size());
    }
    if (next != out.size()) {
      throw invalid(out.stringAt(mark), "does not fit");
    }
    long value;
    try {
      long day = day().toEpochDay();
      value = form.date() ? day : TimeUnit.DAYS.toMicros(day) + microsecond();
    } catch (DateTimeException e) {
      throw invalid(out.stringAt(mark), "is impossible as");
    }
    out.setSize(mark);
    out.writeLong(value);
    return true;
  }

  /** Reads a part that starts at {@code from}, and gives the index after it, or -1. */
  private int take(int index, byte[] bytes, int from, int end) {
    Part part = parts[index];
    if (part.unit() == Unit.LITERAL) {
      byte[] literal = literals[index];
      int to = from + literal.length;
      return to <= end && Arrays.equals(bytes, from, to, literal, 0, literal.length) ? to : -1;
    }
    if (part.unit() == Unit.MONTH_NAME) {
      return from + 3 <= end && takeMonth(bytes, from) ? from + 3 : -1;
    }
    int value = 0;
    int to = from;
    while (to < end && to - from < part.most() && bytes[to] >= '0' && bytes[to] <= '9') {
      value = value * 10 + bytes[to++] - '0';
    }
    for (int i = part.most(); part.unit() == Unit.FRACTION && i < MICROSECOND_DIGITS; i++) {
      value *= 10;
    }
    values[slot(part.unit())] = value;
    return to - from >= part.least() ? to : -1;
  }

  private boolean takeMonth(byte[] bytes, int from) {
    for (int month = 0; month < 12; month++) {
      int same = 0;
      while (same < 3 && (bytes[from + same] & ~0x20) == MONTHS[month * 3 + same]) {
        same++;
      }
      if (same == 3) {
        values[slot(Unit.MONTH)] = month + 1;
        return true;
      }
    }
    return false;
  }

  private LocalDate day() {
    int inCentury = get(Unit.YEAR_OF_CENTURY);
    int year = fullYear ? get(Unit.YEAR) : FIRST_CENTURY + 100 * get(Unit.CENTURY) + inCentury;
    if (windowed) {
      year = form.window() + Math.floorMod(inCentury - form.window(), 100);
    }
    if (year == 0) {
      throw new DateTimeException("the calendar has no year 0");
    }
    return ordinal
        ? LocalDate.ofYearDay(year, get(Unit.DAY_OF_YEAR))
        : LocalDate.of(year, get(Unit.MONTH), get(Unit.DAY));
  }

  private long microsecond() {
    LocalTime time = LocalTime.of(get(Unit.HOUR), get(Unit.MINUTE), get(Unit.SECOND));
    return TimeUnit.SECONDS.toMicros(time.toSecondOfDay()) + get(Unit.FRACTION);
  }

  private int get(Unit unit) {
    return values[slot(unit)];
  }

  @SuppressWarnings("EnumOrdinal") // The index never leaves this object.
  private static int slot(Unit unit) {
    return unit.ordinal();
  }

  private InvalidValueException invalid(String found, String problem) {
    String advice =
        found.matches("\\W*[0\\W]*+|9+")
            ? "; if that stands for no date, list it under 'null-if'"
            : "";
    return new InvalidValueException("'" + found + "' " + problem + " " + form.spelling() + advice);
  }

  private Value spell(AvroInput in, RemarkListener remarks) {
    int firstYear = fullYear ? 1 : windowed ? form.window() : FIRST_CENTURY;
    int lastYear = fullYear ? LAST_YEAR : firstYear + (windowed ? 99 : 999);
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
    StringBuilder spelt = new StringBuilder();
    for (Part part : parts) {
      spelt.append(spelt(part, time));
    }
    return type instanceof FixedPoint number
        ? Real.of(new BigInteger(spelt.toString()), 10, -number.decimalScale())
        : new Value.Text(spelt.toString());
  }

  private static String spelt(Part part, LocalDateTime time) {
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

  private static String digits(long value, Part part) {
    String digits = Long.toString(value);
    return "0".repeat(Math.max(0, part.least() - digits.length())) + digits;
  }

  private static long micros(Part part) {
    return switch (part.unit()) {
      case HOUR -> MICROS_IN_DAY / 24;
      case MINUTE -> 60_000_000;
      case SECOND -> 1_000_000;
      case FRACTION -> 1_000_000 / BigInteger.TEN.pow(part.most()).longValue();
      default -> MICROS_IN_DAY;
    };
  }
}
