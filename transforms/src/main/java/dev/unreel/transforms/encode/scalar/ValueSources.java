package dev.unreel.transforms.encode.scalar;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroScalars;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.apache.avro.Schema;

/** The sources of numbers and strings. */
public final class ValueSources {

  private ValueSources() {}

  /**
   * The number that text spells, which may be {@code NaN} or an infinity.
   *
   * @throws ConditionException {@code conversion}, if it spells none
   */
  public static Value number(String text) {
    return switch (text.strip()) {
      case "NaN" -> Value.Special.NAN;
      case "Infinity", "+Infinity" -> Value.Special.INFINITY;
      case "-Infinity" -> Value.Special.MINUS_INFINITY;
      default ->
          Numerals.parse(text.strip())
              .orElseThrow(
                  () -> Condition.CONVERSION.because(AvroScalars.show(text) + " is not a number"));
    };
  }

  /** Text for a message, cut short if it is long. */
  public static String quoted(String text) {
    return AvroScalars.show(text);
  }

  /**
   * What a double stands for in a field of this type. In a decimal one that is its shortest
   * spelling, for the double nearest to 19.99 is a little less, and would be truncated to 19.98.
   */
  public static Value ofDouble(double number, Type type) {
    boolean binary =
        type.isBinaryFloat() || (type instanceof FixedPoint fixed && fixed.radix() == 2);
    return binary || !Double.isFinite(number) ? Value.of(number) : Real.of(shortest(number));
  }

  /** The decimal of fewest digits that is nearer to this double than to any other. */
  public static BigDecimal shortest(double number) {
    return new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
  }

  /** The source of a field whose output is its stored value, in whatever Avro type. */
  public static ValueSource of(Field field) {
    Type type = Objects.requireNonNull(field.type());
    return SubstitutingSource.around(of(type, AvroTypes.ofValue(field)), field);
  }

  /** The source of numbers that are spelt exactly; a complex one is two strings. */
  public static ValueSource numerals(Type type) {
    if (type instanceof ComplexType complex) {
      return pairs(numerals(complex.part()));
    }
    return type.isText()
        ? (in, remarks) -> new Value.Text(Numerals.show(number(in.readString())))
        : (in, remarks) -> number(in.readString());
  }

  private static ValueSource of(Type type, Schema avro) {
    if (type instanceof ComplexType complex) {
      return pairs(of(complex.part().content(), avro.getFields().get(0).schema()));
    }
    return switch (avro.getType()) {
      case BOOLEAN -> (in, remarks) -> new Value.BitString(in.readBoolean() ? "1" : "0");
      case INT, LONG -> (in, remarks) -> Real.of(BigInteger.valueOf(in.readLong()), 10, 0);
      case BYTES -> {
        int scale = ScalarType.decimal(avro).getScale();
        yield (in, remarks) -> Real.of(in.readUnscaled(), 10, -scale);
      }
      case DOUBLE ->
          type.isText()
              ? (in, remarks) -> new Value.Text(Numerals.show(ofDouble(in.readDouble(), type)))
              : (in, remarks) -> ofDouble(in.readDouble(), type);
      default -> strings(type);
    };
  }

  private static ValueSource strings(Type type) {
    if (type.isText()) {
      return new TextSource();
    }
    return type.representation().isString()
        ? (in, remarks) -> new Value.BitString(in.readString())
        : numerals(type);
  }

  private static ValueSource pairs(ValueSource part) {
    return (in, remarks) -> new Value.Complex(part.read(in, remarks), part.read(in, remarks));
  }

  private static final class TextSource implements ValueSource {
    @Override
    public Value read(AvroInput in, RemarkListener remarks) {
      return new Value.Text(in.readString());
    }

    @Override
    public boolean isText() {
      return true;
    }
  }
}
