package dev.unreel.transforms.decode.form;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.calendar.DatePattern;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ScalarReader;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Function;

/** Chooses the reader of a field's value. */
public final class ValueReaders {
  private final Function<Type, ScalarReader> scalars;

  public ValueReaders(Function<Type, ScalarReader> scalars) {
    this.scalars = scalars;
  }

  /** Reads the value as it is output. */
  public ValueReader output(Field field) {
    Type type = Objects.requireNonNull(field.type());
    Trim trim = Objects.requireNonNullElse(field.options().trim(), Trim.RIGHT);
    OutputForm form = field.options().form();
    if (form == null) {
      return stored(field, trim);
    }
    if (form instanceof OutputForm.Clock clock) {
      return new ClockReader(clock, type, stored(field, trim));
    }
    if (form instanceof OutputForm.Calendar calendar) {
      if (!(type instanceof FixedPoint number)) {
        return new CalendarReader(calendar, calendar.pattern(), stored(field));
      }
      DatePattern digits = calendar.pattern().digitsOnly().orElseThrow();
      return new CalendarReader(
          calendar, digits, new NumeralReader(stored(field), number, 0, digits.width()));
    }
    return switch ((OutputForm.Plain) form) {
      case BYTES -> ValueReaders::bytes;
      case STRING -> text(field, trim);
      case EXACT -> AvroTypes.isFloat(type) ? exact(type) : stored(field);
      case FLOAT ->
          AvroTypes.isFloat(type) ? stored(field) : new DoubleReader(text(field, Trim.BOTH));
    };
  }

  /** Reads the value as expressions see it: before {@code as}, and with no trailing blanks. */
  public ValueReader stored(Field field) {
    Trim trim = field.options().trim();
    return stored(field, trim != null && trim.cutsLeft() ? Trim.BOTH : Trim.RIGHT);
  }

  /** Reads any single value as a string. A whole decimal number keeps its leading zeros. */
  public ValueReader text(Field field, Trim trim) {
    Type type = Objects.requireNonNull(field.type());
    if (type instanceof FixedPoint number) {
      int digits =
          type instanceof DecimalType decimal && decimal.scale() == 0 ? decimal.digits() : 1;
      return new NumeralReader(stored(field), number, number.decimalScale(), digits);
    }
    if (type instanceof BitType) {
      return ValueReaders::bitString;
    }
    return AvroTypes.isFloat(type) ? exact(type) : stored(field, trim);
  }

  private ValueReader stored(Field field, Trim trim) {
    Type type = Objects.requireNonNull(field.type());
    if (type.isText() && (trim != Trim.RIGHT || !field.hasFixedBits())) {
      return new StringReader(type, trim);
    }
    if (!field.hasFixedBits()) {
      return ValueReaders::bitString;
    }
    ScalarReader scalar = scalars.apply(type);
    return (data, at, bits, out, remarks) -> scalar.read(data, at, out, remarks);
  }

  private static ValueReader exact(Type type) {
    if (type instanceof ComplexType complex) {
      ValueReader part = exact(complex.part());
      long size = complex.part().bits();
      return (data, at, bits, out, remarks) ->
          part.read(data, at, size, out, remarks) && part.read(data, at + size, size, out, remarks);
    }
    Codec codec = Codec.of(type);
    return (data, at, bits, out, remarks) -> {
      Value value = codec.read(data, at);
      boolean minusZero = value instanceof Real real && real.negative() && real.isZero();
      out.writeBytes((minusZero ? "-0" : Numerals.show(value)).getBytes(StandardCharsets.UTF_8));
      return true;
    };
  }

  private static boolean bytes(
      byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    if (((at | bits) & 7) == 0) {
      out.writeBytes(data, (int) (at >>> 3), (int) (bits >>> 3));
    } else {
      out.writeBytes(Bits.slice(data, at, bits));
    }
    return true;
  }

  private static boolean bitString(
      byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    out.writeLong(bits);
    byte[] digits = out.reserve((int) bits);
    for (int i = 0; i < bits; i++) {
      digits[out.size() + i] = (byte) ('0' + Bits.get(data, at + i, 1));
    }
    out.setSize(out.size() + (int) bits);
    return true;
  }
}
