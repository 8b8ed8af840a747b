package dev.unreel.transforms.adapt;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.declaration.OutputForm;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.encode.Tags;
import dev.unreel.transforms.store.ValueSources;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Writes a source's values, with their tags, for one elementary field. A kind of value that the
 * field can never take raises {@code error}; a particular one, {@code conversion}.
 */
final class ValueAdapter {
  private static final int LONG_DIGITS = 18;
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?\\d{1,18}(\\.\\d{1,18})?");

  private final Type type;
  private final Schema avro;
  private final Kind kind;
  private final int scale;

  private enum Kind {
    TEXT,
    BITS,
    FLAG,
    NUMBER,
    COMPLEX,
    DATE,
    TIMESTAMP,
    BYTES
  }

  ValueAdapter(Field field) {
    type = Objects.requireNonNull(field.type());
    avro = AvroTypes.ofValue(field);
    kind = kind(field.options().form());
    scale = avro.getLogicalType() instanceof LogicalTypes.Decimal decimal ? decimal.getScale() : 0;
  }

  /** Whether an empty string is a value, and not a null. */
  boolean takesEmpty() {
    return kind == Kind.TEXT
        || ((kind == Kind.BITS || kind == Kind.BYTES)
            && (type.bits() == 0 || type instanceof VaryingType));
  }

  /**
   * {@code doubles} says that numbers are the spellings of doubles, where the field gives those.
   */
  void write(Object value, boolean doubles, AvroBuffer out) {
    if (kind == Kind.NUMBER) {
      number(value, doubles, out);
      return;
    }
    if (kind == Kind.COMPLEX) {
      complex(value, doubles, out);
      return;
    }
    out.writeLong(Tags.VALUE);
    try {
      switch (kind) {
        case FLAG -> out.writeBoolean(flag(value));
        case DATE -> out.writeLong(day(instant(value)));
        case TIMESTAMP -> out.writeLong(micros(instant(value)));
        case BYTES -> out.writeBytes(bytes(value));
        default ->
            string(
                kind == Kind.BITS && value instanceof Boolean set ? (set ? "1" : "0") : text(value),
                out);
      }
    } catch (DateTimeException | ArithmeticException e) {
      throw Condition.CONVERSION.because(
          "the value is no date or time of the form 1999-12-31 or 1999-12-31T23:59:59Z");
    }
  }

  /** A way to the same result from the binary of a source's values, if there is one. */
  @Nullable Shortcut shortcut(Schema source, boolean takesEmpty) {
    if (kind == Kind.NUMBER && type instanceof FixedPoint && avro.getType() != Schema.Type.DOUBLE) {
      return Shortcut.ofNumbers(source, avro);
    }
    boolean alike =
        source.getType() == avro.getType()
            && Objects.equals(source.getLogicalType(), avro.getLogicalType());
    return switch (kind) {
      case TEXT -> !alike ? null : takesEmpty ? Shortcut.COPY : Shortcut.COPY_UNLESS_EMPTY;
      case NUMBER -> alike && avro.getType() == Schema.Type.DOUBLE ? Shortcut.COPY : null;
      case FLAG, DATE, TIMESTAMP, BYTES -> alike ? Shortcut.COPY : null;
      default -> null;
    };
  }

  /** Bytes, or the hexadecimal text that JSON has for them. */
  static byte[] bytes(Object value) {
    if (value instanceof byte[] bytes) {
      return bytes;
    }
    if (!(value instanceof String hex)) {
      throw mismatch(value);
    }
    try {
      return HexFormat.of().parseHex(hex);
    } catch (IllegalArgumentException e) {
      throw Condition.CONVERSION.because("the value is not hexadecimal bytes");
    }
  }

  static ConditionException mismatch(Object value) {
    String kind =
        value instanceof Source
            ? "a record"
            : value instanceof List
                ? "an array"
                : value instanceof byte[]
                    ? "bytes"
                    : value instanceof Number
                        ? "a number"
                        : value instanceof Boolean
                            ? "true or false"
                            : value instanceof String ? "text" : "a date or time";
    return Condition.ERROR.because("its source is " + kind);
  }

  private void number(Object value, boolean doubles, AvroBuffer out) {
    Schema.Type target = avro.getType();
    if (target == Schema.Type.DOUBLE && (value instanceof Double || doubles)) {
      out.writeLong(Tags.VALUE);
      out.writeDouble(nearest(value));
      return;
    }
    String numeral = numeral(value, type);
    if (type instanceof FixedPoint
        && target != Schema.Type.DOUBLE
        && target != Schema.Type.STRING
        && PLAIN_NUMBER.matcher(numeral).matches()) {
      BigDecimal unscaled = new BigDecimal(numeral).movePointRight(scale);
      if (unscaled.scale() == 0 && unscaled.precision() <= LONG_DIGITS) {
        out.writeLong(Tags.VALUE);
        if (target == Schema.Type.BYTES) {
          out.writeDecimal(unscaled.longValue());
        } else {
          out.writeLong(unscaled.longValue());
        }
        return;
      }
    }
    out.writeLong(target == Schema.Type.STRING ? Tags.VALUE : Tags.NUMERAL);
    string(numeral, out);
  }

  private void complex(Object value, boolean doubles, AvroBuffer out) {
    Type part = ((ComplexType) type).part().content();
    boolean binary = doubles && avro.getFields().get(0).schema().getType() == Schema.Type.DOUBLE;
    out.writeLong(binary ? Tags.VALUE : Tags.NUMERAL);
    for (String name : List.of("re", "im")) {
      Object number = name.equals("re") ? value : (Object) 0L;
      if (value instanceof Source pair) {
        Source.Member member = pair.members.get(name);
        if (member == null || member.value == null) {
          throw Condition.ERROR.because("its source has no '" + name + "'");
        }
        member.taken = true;
        number = member.value;
      }
      if (binary) {
        out.writeDouble(nearest(number));
      } else {
        string(numeral(number, part), out);
      }
    }
  }

  private double nearest(Object value) {
    try {
      return value instanceof Number number
          ? number.doubleValue()
          : Double.parseDouble(numeral(value, type));
    } catch (NumberFormatException e) {
      throw Condition.CONVERSION.because("the value is not a number");
    }
  }

  private static String numeral(Object value, Type target) {
    if (value instanceof Float single && Float.isFinite(single) && !AvroTypes.isFloat(target)) {
      return single.toString();
    }
    if (value instanceof Double || value instanceof Float) {
      return Numerals.show(ValueSources.ofDouble(((Number) value).doubleValue(), target));
    }
    if (value instanceof Boolean set) {
      return set ? "1" : "0";
    }
    if (value instanceof Number || value instanceof String) {
      return value.toString().strip();
    }
    throw mismatch(value);
  }

  private static String text(Object value) {
    if (value instanceof Source || value instanceof List || value instanceof byte[]) {
      throw mismatch(value);
    }
    if (value instanceof BigDecimal decimal) {
      return Numerals.asStored(Real.of(decimal));
    }
    return value instanceof Double number && Double.isFinite(number)
        ? Numerals.show(Real.of(ValueSources.shortest(number)))
        : value.toString();
  }

  private static boolean flag(Object value) {
    return switch (text(value).strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw Condition.CONVERSION.because("the value is not true, false, 1 or 0");
    };
  }

  private static Instant instant(Object value) {
    if (value instanceof Instant instant) {
      return instant;
    }
    if (!(value instanceof String || value instanceof LocalDate)) {
      throw mismatch(value);
    }
    String text = value.toString().strip().replaceFirst(" ", "T");
    if (text.indexOf('/') == "yyyy".length()) {
      text = text.replace('/', '-');
    }
    Object time =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(
            text.contains("T") ? text : text + "T00:00", OffsetDateTime::from, LocalDateTime::from);
    return time instanceof OffsetDateTime zoned
        ? zoned.toInstant()
        : ((LocalDateTime) time).toInstant(ZoneOffset.UTC);
  }

  private static long day(Instant instant) {
    if (!instant.truncatedTo(ChronoUnit.DAYS).equals(instant)) {
      throw Condition.SIZE.because("the value has a time of day");
    }
    return LocalDate.ofInstant(instant, ZoneOffset.UTC).toEpochDay();
  }

  private static long micros(Instant instant) {
    if (instant.getNano() % 1000 != 0) {
      throw Condition.SIZE.because("the value is finer than a microsecond");
    }
    return Math.addExact(
        Math.multiplyExact(instant.getEpochSecond(), 1_000_000), instant.getNano() / 1000);
  }

  private static void string(String text, AvroBuffer out) {
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw Condition.CONVERSION.because("the value has half of a surrogate pair");
    }
    out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private Kind kind(@Nullable OutputForm form) {
    if (form == OutputForm.Plain.BYTES) {
      return Kind.BYTES;
    }
    if (form != null && !(form instanceof OutputForm.Plain)) {
      return avro.getType() == Schema.Type.INT ? Kind.DATE : Kind.TIMESTAMP;
    }
    if (type.isText()) {
      return form == OutputForm.Plain.FLOAT ? Kind.NUMBER : Kind.TEXT;
    }
    if (type instanceof BitType || type instanceof VaryingType) {
      return avro.getType() == Schema.Type.BOOLEAN ? Kind.FLAG : Kind.BITS;
    }
    return type instanceof ComplexType ? Kind.COMPLEX : Kind.NUMBER;
  }
}
