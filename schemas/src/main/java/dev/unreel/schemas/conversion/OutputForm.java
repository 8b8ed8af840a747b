package dev.unreel.schemas.conversion;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What the option {@code as} makes of one field's values. {@link ConvertedField} makes one. */
@Experimental
public sealed interface OutputForm
    permits OutputForm.Plain, OutputForm.Calendar, OutputForm.Clock, CustomForm {
  /** Which code reads and writes a form's values. Switch over it with no default. */
  @Internal
  enum Kind {
    STRING,
    BYTES,
    FLOAT,
    EXACT,
    CALENDAR,
    CLOCK,
    CUSTOM
  }

  @Internal
  Kind kind();

  /** The form in a descriptor's words. */
  @Internal
  String spelling();

  @Internal
  OutputType<?> output();

  /** What the form needs that a field's type is not, or null if they suit each other. */
  @Internal
  @Nullable String need(Type type);

  /** Why the form cannot make one value of a group of so many bits, or null if it can. */
  @Internal
  default @Nullable String groupFault(long bits) {
    return null;
  }

  /** Whether it takes the bits as they lie, whatever the type makes of them. */
  @Internal
  default boolean readsBits() {
    return false;
  }

  /** The forms that take no argument. */
  @Internal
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

    @Override
    public Kind kind() {
      return Kind.valueOf(name());
    }

    @Override
    public OutputType<?> output() {
      return switch (this) {
        case STRING, EXACT -> OutputType.STRING;
        case BYTES -> OutputType.BYTES;
        case FLOAT -> OutputType.DOUBLE;
      };
    }

    @Override
    public @Nullable String need(Type type) {
      boolean real = type.representation().isReal();
      return switch (this) {
        case BYTES -> null;
        case EXACT -> real || type instanceof ComplexType ? null : "a number";
        case STRING -> type instanceof ComplexType ? "a single value" : null;
        case FLOAT -> real || type.isText() ? null : "a real number, or text";
      };
    }

    @Override
    public @Nullable String groupFault(long bits) {
      return this == EXACT ? "is not a number" : null;
    }

    @Override
    public boolean readsBits() {
      return this == BYTES;
    }
  }

  /**
   * A date, or else a timestamp in UTC, that text or a number spells.
   *
   * @param window the first of the hundred years that a year of two digits falls in
   */
  @Internal
  record Calendar(DatePattern pattern, boolean date, int window) implements OutputForm {
    @Override
    public String spelling() {
      return (date ? "date(" : "timestamp(") + pattern.text() + ")";
    }

    @Override
    public Kind kind() {
      return Kind.CALENDAR;
    }

    @Override
    public OutputType<?> output() {
      return date ? OutputType.DATE : OutputType.TIMESTAMP;
    }

    @Override
    public @Nullable String need(Type type) {
      if (type instanceof FixedPoint number && (number.radix() == 10 || number.scale() == 0)) {
        return pattern.digitsOnly().isPresent()
            ? null
            : "text, since its parts are not digits of fixed widths";
      }
      return type.isText() ? null : "text, or a whole or decimal number";
    }
  }

  /** A count of time since a fixed moment, which becomes a timestamp. */
  @Internal
  enum Clock implements OutputForm {
    /** Microseconds since 1901. */
    MULTICS("1901-01-01T00:00:00Z"),
    /** IBM's time-of-day clock, whose bit 51 counts microseconds since 1900. */
    STCK("1900-01-01T00:00:00Z");

    /** The bits of the Multics clock that count. */
    private static final int MULTICS_BITS = 52;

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

    @Override
    public Kind kind() {
      return Kind.CLOCK;
    }

    @Override
    public OutputType<?> output() {
      return OutputType.TIMESTAMP;
    }

    @Override
    public @Nullable String need(Type type) {
      boolean sized = groupFault(type.bits()) == null;
      if (this == STCK) {
        return sized && !(type instanceof DecimalType)
            ? null
            : "the clock's 64 bits, or STCKE's 128";
      }
      boolean whole = type instanceof FixedPoint number && number.scale() == 0;
      return whole || (type instanceof BitType && sized) ? null : "a whole number, such as int(72)";
    }

    @Override
    public @Nullable String groupFault(long bits) {
      if (this == STCK) {
        return bits == 64 || bits == 128 ? null : "has neither 64 nor 128 bits";
      }
      return bits >= MULTICS_BITS ? null : "has fewer than " + MULTICS_BITS + " bits";
    }
  }
}
