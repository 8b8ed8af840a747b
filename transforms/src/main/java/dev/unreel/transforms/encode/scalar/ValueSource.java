package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Value;
import java.util.Objects;

/** Turns a field's Avro values into the generic values that its type stores, undoing {@code as}. */
public interface ValueSource {
  /**
   * Takes the next value.
   *
   * @throws ConditionException if it has no stored form
   */
  Value read(AvroInput in, RemarkListener remarks);

  /** Whether the values are free text, which may be cut, unlike a date or a numeral. */
  default boolean isText() {
    return false;
  }

  /** The source of a field whose output is its stored value, in whatever Avro type. */
  static ValueSource of(Field field) {
    Type type = Objects.requireNonNull(field.type());
    return SubstitutingSource.around(ValueSources.of(type, AvroTypes.ofValue(field)), field);
  }

  /** The source of numbers that are spelt exactly; a complex one is two strings. */
  static ValueSource numerals(Type type) {
    return ValueSources.numerals(type);
  }
}
