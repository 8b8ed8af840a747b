package dev.unreel.transforms.decode.form;

import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.calendar.DatePattern.Part;
import dev.unreel.schemas.calendar.DatePattern.Unit;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.InvalidValueException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Reads a date or timestamp from the text that another reader gives. Nothing is adjusted. */
final class CalendarReader implements ValueReader {
  private static final byte[] MONTHS =
      "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC".getBytes(StandardCharsets.UTF_8);
  private static final int MICROSECOND_DIGITS = 6;
  private static final int FIRST_CENTURY = 1900;

  private final OutputForm.Calendar form;
  private final ValueReader text;
  private final Part[] parts;
  private final byte[][] literals;
  private final boolean ordinal;
  private final boolean windowed;
  private final boolean fullYear;
  private final int[] values = new int[Unit.values().length];

  CalendarReader(OutputForm.Calendar form, DatePattern pattern, ValueReader text) {
    this.form = form;
    this.text = text;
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
}
