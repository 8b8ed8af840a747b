package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.declaration.Trim;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the readers of a field's stored value, on which the forms of {@code as} are built. Fields
 * of one type share a reader, so an instance serves one thread.
 */
public final class ValueReaders {
  private final Map<Type, ScalarReader> scalars = new HashMap<>();
  private final boolean quick;
  private final @Nullable CharacterSet charset;

  /**
   * @param quick whether the readers may take fast paths
   * @param charset if not null, a binary number that is all blanks of this set gets a remark
   */
  public ValueReaders(boolean quick, @Nullable CharacterSet charset) {
    this.quick = quick;
    this.charset = charset;
  }

  public ScalarReader scalar(Type type) {
    return scalars.computeIfAbsent(
        type, key -> quick ? ScalarReader.of(key, charset) : ScalarReader.generic(key, charset));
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
    return type.isBinaryFloat() ? exact(type) : stored(field, trim);
  }

  /** Reads a fixed-point number as at least so many digits, with no point. */
  public ValueReader digits(Field field, int least) {
    return new NumeralReader(
        stored(field), (FixedPoint) Objects.requireNonNull(field.type()), 0, least);
  }

  /** Reads the value in the Avro type of the field's own type. */
  public ValueReader stored(Field field, Trim trim) {
    Type type = Objects.requireNonNull(field.type());
    if (type.isText() && (trim != Trim.RIGHT || !field.hasFixedBits())) {
      return new StringReader(type, trim);
    }
    if (!field.hasFixedBits()) {
      return ValueReaders::bitString;
    }
    ScalarReader scalar = scalar(type);
    return (data, at, bits, out, remarks) -> scalar.read(data, at, out, remarks);
  }

  /** Reads the nearest double to a number, or to text that spells one. */
  public ValueReader nearestDouble(Field field) {
    ValueReader text = text(field, Trim.BOTH);
    return (data, at, bits, out, remarks) -> {
      int mark = out.size();
      if (!text.read(data, at, bits, out, remarks)) {
        return false;
      }
      String numeral = out.stringAt(mark);
      Real real =
          Numerals.parse(numeral)
              .orElseThrow(() -> new InvalidValueException("'" + numeral + "' is not a number"));
      out.setSize(mark);
      out.writeDouble(DoubleRounding.nearest(real, remarks));
      return true;
    };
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
