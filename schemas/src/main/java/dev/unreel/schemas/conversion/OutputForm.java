package dev.unreel.schemas.conversion;

import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.source.Names;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** What the option {@code as} makes of a stored value. */
public sealed interface OutputForm {
  /** The form in a descriptor's words. */
  String spelling();

  /** The forms that take no argument. */
  enum Plain implements OutputForm {
    STRING,
    /** The stored bits, filled out to whole bytes with zeros. */
    BYTES,
    /** The nearest double. */
    FLOAT,
    /** A float as decimal text with every digit. */
    EXACT;

    @Override
    public String spelling() {
      return Names.key(name());
    }
  }

  /**
   * A date, or else a timestamp in UTC, that text or a number spells.
   *
   * @param window the first of the hundred years that a year of two digits falls in
   */
  record Calendar(DatePattern pattern, boolean date, int window) implements OutputForm {
    @Override
    public String spelling() {
      return (date ? "date(" : "timestamp(") + pattern.text() + ")";
    }
  }

  /** A count of time since a fixed moment, which becomes a timestamp. */
  enum Clock implements OutputForm {
    /** Microseconds since 1901. */
    MULTICS("1901-01-01T00:00:00Z"),
    /** IBM's time-of-day clock, whose bit 51 counts microseconds since 1900. */
    STCK("1900-01-01T00:00:00Z");

    /** The bits of the Multics clock that count. */
    public static final int MULTICS_BITS = 52;

    private final long epochMicros;

    Clock(String epoch) {
      epochMicros = TimeUnit.SECONDS.toMicros(Instant.parse(epoch).getEpochSecond());
    }

    /** When the clock read zero, in microseconds from 1970. */
    public long epochMicros() {
      return epochMicros;
    }

    @Override
    public String spelling() {
      return "timestamp(" + Names.key(name()) + ")";
    }
  }
}
