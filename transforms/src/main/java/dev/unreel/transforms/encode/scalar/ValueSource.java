package dev.unreel.transforms.encode.scalar;

import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Value;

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
}
