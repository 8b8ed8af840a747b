package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroTimes;
import dev.unreel.transforms.encode.ValueTags;
import dev.unreel.transforms.encode.scalar.ValueSources;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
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
  private static final MathContext PRINTED = new MathContext(17, RoundingMode.HALF_EVEN);

  /** Longer than any spelling of a double, even one with no exponent. */
  private static final int LONGEST_DOUBLE = 400;

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?\\d{1,18}(\\.\\d{1,18})?");

  private final Type type;
  private final Schema avro;
  private final Kind kind;
  private final int scale;

  /** Whether a plug-in's conversion takes the value, so that the stored type says nothing of it. */
  private final boolean custom;

  private enum Kind {
    TEXT,
    BITS,
    FLAG,
    NUMBER,
    COMPLEX,
    DATE,
    TIME,
    TIMESTAMP,
    BYTES
  }

  ValueAdapter(Field field) {
    type = Objects.requireNonNull(field.type());
    avro = AvroTypes.ofValue(field);
    OutputForm form = field.options().form();
    custom = form != null && form.kind() == OutputForm.Kind.CUSTOM;
    kind = kind(form);
    scale = avro.getLogicalType() instanceof LogicalTypes.Decimal decimal ? decimal.getScale() : 0;
  }

  /** Whether an empty string is a value, and not a null. */
  boolean takesEmpty() {
    return kind == Kind.TEXT
        || ((kind == Kind.BITS || kind == Kind.BYTES)
            && (custom || type.bits() == 0 || type instanceof VaryingType));
  }

  /** {@code doubles} says that a number may be the spelling of a double, as in JSON and CSV. */
  void write(Object value, boolean doubles, AvroBuffer out) {
    if (kind == Kind.NUMBER) {
      number(value, doubles, out);
      return;
    }
    if (kind == Kind.COMPLEX) {
      complex(value, doubles, out);
      return;
    }
    out.writeLong(ValueTags.VALUE);
    try {
      switch (kind) {
        case FLAG -> out.writeBoolean(flag(value));
        case DATE -> out.writeLong(day(instant(value)));
        case TIME -> out.writeLong(micros(Instant.EPOCH.plusNanos(time(value).toNanoOfDay())));
        case TIMESTAMP -> out.writeLong(micros(instant(value)));
        case BYTES -> out.writeBytes(bytes(value));
        case BITS -> string(value instanceof Boolean set ? (set ? "1" : "0") : text(value), out);
        case TEXT -> string(text(value), out);
        default -> throw new IllegalStateException(kind + " has a tag of its own");
      }
    } catch (DateTimeException | ArithmeticException e) {
      throw Condition.CONVERSION.because(
          kind == Kind.TIME
              ? "the value is no time of the form 23:59:59"
              : "the value is no date or time of the form 1999-12-31 or 1999-12-31T23:59:59Z");
    }
  }

  /** A copy that gives the same result straight from a source's Avro binary, if there is one. */
  @Nullable DirectCopy shortcut(Schema source, boolean takesEmpty) {
    if (isFixedPoint()) {
      return DirectCopy.ofNumbers(source, avro);
    }
    boolean alike =
        source.getType() == avro.getType()
            && Objects.equals(source.getLogicalType(), avro.getLogicalType());
    return switch (kind) {
      case TEXT -> !alike ? null : takesEmpty ? DirectCopy.COPY : DirectCopy.COPY_UNLESS_EMPTY;
      case NUMBER -> alike && avro.getType() == Schema.Type.DOUBLE ? DirectCopy.COPY : null;
      case FLAG, DATE, TIME, TIMESTAMP, BYTES -> alike ? DirectCopy.COPY : null;
      case BITS, COMPLEX -> null;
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
        value instanceof SourceGroup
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

  private void number(Object given, boolean doubles, AvroBuffer out) {
    Schema.Type target = avro.getType();
    Object value = doubles && target == Schema.Type.DOUBLE ? asDouble(given) : given;
    if (target == Schema.Type.DOUBLE && value instanceof Double number) {
      out.writeLong(ValueTags.VALUE);
      out.writeDouble(number);
      return;
    }
    String numeral =
        custom && (value instanceof Double || value instanceof Float)
            ? text(value)
            : numeral(value, type);
    if (isFixedPoint() && target != Schema.Type.STRING && PLAIN_NUMBER.matcher(numeral).matches()) {
      BigDecimal unscaled = new BigDecimal(numeral).movePointRight(scale);
      if (unscaled.scale() == 0 && unscaled.precision() <= LONG_DIGITS) {
        out.writeLong(ValueTags.VALUE);
        if (target == Schema.Type.BYTES) {
          out.writeDecimal(unscaled.longValue());
        } else {
          out.writeLong(unscaled.longValue());
        }
        return;
      }
    }
    out.writeLong(target == Schema.Type.STRING ? ValueTags.VALUE : ValueTags.NUMERAL);
    string(numeral, out);
  }

  private boolean isFixedPoint() {
    return kind == Kind.NUMBER
        && !custom
        && type instanceof FixedPoint
        && avro.getType() != Schema.Type.DOUBLE;
  }

  private void complex(Object value, boolean doubles, AvroBuffer out) {
    Object re = value instanceof SourceGroup pair ? part(pair, "re") : value;
    Object im = value instanceof SourceGroup pair ? part(pair, "im") : (Object) 0L;
    if (avro.getFields().get(0).schema().getType() == Schema.Type.DOUBLE) {
      re = doubles ? asDouble(re) : re;
      im = doubles ? asDouble(im) : im;
      if (re instanceof Double x && im instanceof Double y) {
        out.writeLong(ValueTags.VALUE);
        out.writeDouble(x);
        out.writeDouble(y);
        return;
      }
    }
    Type part = ((ComplexType) type).part().content();
    out.writeLong(ValueTags.NUMERAL);
    string(numeral(re, part), out);
    string(numeral(im, part), out);
  }

  private static Object part(SourceGroup pair, String name) {
    SourceGroup.Member member = pair.members.get(name);
    if (member == null || member.value == null) {
      throw Condition.ERROR.because("its source has no '" + name + "'");
    }
    member.taken = true;
    return member.value;
  }

  /**
   * The double that a number spells, in its fewest digits or in the 17 that some programs print.
   * Any other number says more than a double can, and stays as it is.
   */
  private Object asDouble(Object value) {
    if (value instanceof Double || value instanceof Float) {
      return ((Number) value).doubleValue();
    }
    String text = numeral(value, type);
    if (text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity")) {
      return Double.valueOf(text);
    }
    if (text.length() > LONGEST_DOUBLE || !DECIMAL.matcher(text).matches()) {
      return value;
    }
    double nearest = Double.parseDouble(text);
    BigDecimal given = new BigDecimal(text);
    boolean spelt =
        Double.isFinite(nearest)
            && (given.compareTo(ValueSources.shortest(nearest)) == 0
                || given.compareTo(new BigDecimal(nearest).round(PRINTED)) == 0);
    return spelt ? (Object) nearest : value;
  }

  private static String numeral(Object value, Type target) {
    if (value instanceof Float single && Float.isFinite(single) && !target.isBinaryFloat()) {
      return single.toString();
    }
    if (value instanceof Double || value instanceof Float) {
      return Numerals.show(ValueSources.ofDouble(((Number) value).doubleValue(), target));
    }
    if (value instanceof Boolean set) {
      return set ? "1" : "0";
    }
    if (value instanceof LocalTime time) {
      return Long.toString(time.getLong(ChronoField.MICRO_OF_DAY));
    }
    if (value instanceof BigDecimal decimal
        && decimal.scale() >= 0
        && decimal.scale() <= LONG_DIGITS) {
      // Its toString would keep the text, and so double the memory that a long array takes.
      return decimal.toPlainString();
    }
    if (value instanceof Number || value instanceof String) {
      return value.toString().strip();
    }
    throw mismatch(value);
  }

  private static String text(Object value) {
    if (value instanceof SourceGroup || value instanceof List || value instanceof byte[]) {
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
      case "true", "t", "1" -> true;
      case "false", "f", "0" -> false;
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
    return AvroTimes.parse(value.toString());
  }

  private static LocalTime time(Object value) {
    if (!(value instanceof String || value instanceof LocalTime)) {
      throw mismatch(value);
    }
    return LocalTime.parse(value.toString().strip());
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
      return switch (ScalarType.of(avro)) {
        case BOOLEAN -> Kind.FLAG;
        case INT, LONG, DOUBLE, DECIMAL -> Kind.NUMBER;
        case STRING -> Kind.TEXT;
        case BYTES -> Kind.BYTES;
        case DATE -> Kind.DATE;
        case TIME -> Kind.TIME;
        case TIMESTAMP, LOCAL_TIMESTAMP -> Kind.TIMESTAMP;
      };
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
