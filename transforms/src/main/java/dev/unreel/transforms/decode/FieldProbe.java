package dev.unreel.transforms.decode;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.declaration.OnError;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.decode.scalar.ValueReader;
import java.math.BigDecimal;
import java.util.Objects;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Fetches an earlier field for an expression. It decodes the field again, after the end of the
 * output, so that an expression sees just what the output would hold.
 */
final class FieldProbe {
  private final Field field;
  private final boolean inPlace;
  private final FieldBits source;
  private final ValueReader value;
  private final long bits;
  private final Schema.Type avro;
  private final int scale;

  FieldProbe(FieldBits source, boolean inPlace, ValueReader value) {
    Type type = Objects.requireNonNull(source.field.type());
    this.field = source.field;
    this.inPlace = inPlace;
    this.source = source;
    this.value = value;
    this.bits = type.bits();
    this.avro = AvroTypes.of(type).getType();
    this.scale = type instanceof FixedPoint number ? number.decimalScale() : 0;
  }

  /** Appends the value to the output, and says whether there is one. The caller cuts it off. */
  boolean append(DecodeState state) {
    int noted = state.remarks.mark();
    try {
      return source.appendEarlier(state, inPlace, value);
    } catch (InvalidRecordException e) {
      if (inPlace || field.onError() == OnError.NULL) {
        return false;
      }
      throw e;
    } finally {
      state.remarks.reset(noted);
    }
  }

  long integer(DecodeState state) {
    if (avro == Schema.Type.BYTES) {
      return narrowed(state, decimal(state));
    }
    AvroBuffer out = state.out;
    int mark = out.size();
    if (!append(state)) {
      return IntegerTerm.NULL;
    }
    out.setSize(mark);
    return avro == Schema.Type.BOOLEAN ? out.array()[mark] : out.longAt(mark);
  }

  @Nullable BigDecimal decimal(DecodeState state) {
    AvroBuffer out = state.out;
    int mark = out.size();
    if (!append(state)) {
      return null;
    }

    out.setSize(mark);
    return switch (avro) {
      case BOOLEAN -> BigDecimal.valueOf(out.array()[mark]);
      case DOUBLE ->
          Double.isFinite(out.doubleAt(mark)) ? new BigDecimal(out.doubleAt(mark)) : null;
      case BYTES -> new BigDecimal(out.unscaledAt(mark), scale);
      case STRING -> decimalFloat(state, out.stringAt(mark));
      default -> BigDecimal.valueOf(out.longAt(mark));
    };
  }

  private BigDecimal decimalFloat(DecodeState state, String numeral) {
    try {
      return new BigDecimal(numeral);
    } catch (NumberFormatException e) {
      throw state.invalid(
          field,
          state.positions[field.id()],
          field.path() + " is " + numeral + ", whose exponent is too large to calculate with");
    }
  }

  /** Whether {@link #integer} can give every value. */
  boolean isNarrow() {
    return avro == Schema.Type.BOOLEAN || (avro != Schema.Type.BYTES && bits != Long.SIZE);
  }

  private long narrowed(DecodeState state, @Nullable BigDecimal value) {
    if (value != null && value.unscaledValue().abs().bitLength() >= Long.SIZE) {
      throw state.invalid(
          field,
          state.positions[field.id()],
          field.path() + " is " + value + ", which is too large to calculate with");
    }
    return value == null ? IntegerTerm.NULL : value.longValueExact();
  }
}
