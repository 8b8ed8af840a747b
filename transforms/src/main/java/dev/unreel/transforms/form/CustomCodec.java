package dev.unreel.transforms.form;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.conversion.CustomForm;
import dev.unreel.schemas.conversion.OutputType;
import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.avro.AvroScalars;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.encode.scalar.GenericWriter;
import dev.unreel.transforms.encode.scalar.ValueSources;
import dev.unreel.transforms.encode.scalar.ValueWriter;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Function;
import org.apache.avro.Schema;

/**
 * Runs a plug-in's two functions. Whatever they throw makes the value invalid. Each value that is
 * written is read again, so that functions which are not inverses cannot change it unseen.
 */
final class CustomCodec implements FormCodec {
  private final CustomForm<?, ?> form;
  private final Schema output;

  /** Gives the stored value as Avro bytes, or as a string for text and numbers. */
  private final ValueReader stored;

  private final AvroInput input = new AvroInput();
  private final AvroBuffer scratch = new AvroBuffer();

  CustomCodec(CustomForm<?, ?> form, ValueReader stored) {
    this.form = form;
    this.output = form.output().schema();
    this.stored = stored;
  }

  @Override
  public ValueWriter writer(Field field) {
    return new Writer(field, in -> AvroScalars.read(in, output));
  }

  @Override
  public ValueWriter numeralWriter(Field field) {
    return new Writer(field, in -> number(in.readString()));
  }

  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    int mark = out.size();
    if (!stored.read(data, at, bits, out, remarks)) {
      return false;
    }
    input.reset(out.array(), mark, out.size());
    Object found = form.readsBits() ? input.readBytes() : input.readString();
    out.setSize(mark);
    boolean number = form.stored() == CustomForm.Stored.NUMBER;
    try {
      AvroScalars.write(
          form.toOutput(number ? new BigDecimal((String) found) : found), output, out);
    } catch (RuntimeException e) {
      throw new InvalidValueException(
          AvroScalars.show(found) + " is no " + form.spelling() + reason(e));
    }
    return true;
  }

  /** A numeral as a value of the output's type, which must hold it exactly. */
  private Object number(String numeral) {
    BigDecimal exact = new BigDecimal(numeral);
    return switch (ScalarType.of(output)) {
      case INT -> exact.intValueExact();
      case LONG -> exact.longValueExact();
      case DECIMAL -> AvroScalars.fitted(exact, output);
      case DOUBLE -> {
        if (new BigDecimal(exact.doubleValue()).compareTo(exact) != 0) {
          throw new ArithmeticException("it has more digits than a double");
        }
        yield exact.doubleValue();
      }
      case BOOLEAN, STRING, BYTES, DATE, TIME, TIMESTAMP, LOCAL_TIMESTAMP ->
          throw new IllegalArgumentException("it is a number");
    };
  }

  private static String reason(RuntimeException e) {
    return " (" + Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName()) + ")";
  }

  private final class Writer implements ValueWriter {
    private final Function<AvroInput, Object> values;
    private final ValueWriter storedWriter;

    Writer(Field field, Function<AvroInput, Object> values) {
      this.values = values;
      this.storedWriter =
          switch (form.stored()) {
            case TEXT -> new GenericWriter(field, (in, remarks) -> new Value.Text(in.readString()));
            case NUMBER ->
                new GenericWriter(
                    field, ValueSources.numerals(Objects.requireNonNull(field.type())));
            case BYTES -> new BytesCodec();
          };
    }

    @Override
    public long bitsNeeded(AvroInput in) {
      convert(in);
      return storedWriter.bitsNeeded(input);
    }

    @Override
    public void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks) {
      Object given = convert(in);
      storedWriter.write(input, data, at, bits, remarks);
      scratch.setSize(0);
      boolean present = read(data, at, bits, scratch, RemarkListener.NONE);
      input.reset(scratch.array(), 0, scratch.size());
      Object again = present ? AvroScalars.read(input, output) : null;
      if (!Objects.deepEquals(given, again)) {
        throw Condition.SIZE.because(
            "as "
                + form.spelling()
                + " it would be read back as "
                + (again == null ? "null" : AvroScalars.show(again)));
      }
    }

    /** Takes the next value and gives it, with the input set to what is stored for it. */
    private Object convert(AvroInput in) {
      try {
        Object given = values.apply(in);
        Object kept = form.toStored(given instanceof byte[] bytes ? bytes.clone() : given);
        scratch.setSize(0);
        AvroScalars.write(
            form.readsBits() ? kept : kept.toString(),
            (form.readsBits() ? OutputType.BYTES : OutputType.STRING).schema(),
            scratch);
        input.reset(scratch.array(), 0, scratch.size());
        return given;
      } catch (RuntimeException e) {
        throw Condition.CONVERSION.because("it cannot be stored as " + form.spelling() + reason(e));
      }
    }
  }
}
