package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.bits.Bits;
import java.util.List;
import java.util.Objects;

/** A value that is the bits of other fields, end to end. It is null if any of them is absent. */
final class JoinedBits extends FieldBits {
  private final FieldBits[] parts;

  JoinedBits(Field field, List<FieldBits> parts) {
    super(field);
    this.parts = parts.toArray(FieldBits[]::new);
    bits = Objects.requireNonNull(field.type()).bits();
    data = new byte[Bits.bytesFor(bits)];
  }

  @Override
  boolean find(DecodeState state, long start, long room) {
    long next = 0;
    for (FieldBits part : parts) {
      if (!part.findEarlier(state, false)) {
        return false;
      }
      Bits.copy(part.data, part.at, data, next, part.bits);
      next += part.bits;
    }
    return true;
  }
}
