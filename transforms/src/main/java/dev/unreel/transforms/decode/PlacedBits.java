package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;

/** A value of a fixed size that lies at the start of its field. */
final class PlacedBits extends FieldBits {
  PlacedBits(Field field) {
    super(field);
    bits =
        field.type() == null || !field.members().isEmpty()
            ? field.elementSize().least()
            : field.type().bits();
  }

  @Override
  boolean find(DecodeState state, long start, long room) {
    data = state.data;
    at = start;
    return true;
  }
}
