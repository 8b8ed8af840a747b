package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import java.util.Objects;

/** Writes a field's values. An instance serves one thread. */
public interface ValueWriter {
  /**
   * Takes the next value, which has no union branch, and stores it in {@code bits} bits.
   *
   * @throws ConditionException if they cannot hold it; they may have changed
   */
  void write(AvroInput in, byte[] data, long at, long bits, RemarkListener remarks);

  /** The writer that goes through the generic value. */
  static ValueWriter generic(Field field) {
    return field.options().form() == OutputForm.Plain.BYTES
        ? new BytesWriter()
        : new GenericWriter(field, ValueSource.of(field));
  }

  /** The writer of numbers that come as exact text, whatever the field's Avro type. */
  static ValueWriter ofNumerals(Field field) {
    return new GenericWriter(field, ValueSource.numerals(Objects.requireNonNull(field.type())));
  }

  /** The fastest writer for this field. */
  static ValueWriter of(Field field) {
    ValueWriter generic = generic(field);
    Type type = Objects.requireNonNull(field.type());
    if (field.options().form() != null) {
      return generic;
    }
    if (type instanceof TextType text && TextWriter.suits(text)) {
      return new TextWriter(text, generic);
    }
    QuickWriter quick = QuickWriter.of(field);
    return quick == null ? generic : new QuickFirstWriter(quick, type.bits(), generic);
  }
}
