package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.value.InvalidValueException;

/** Finds the bits of a field's value, which need not be just those that the field takes up. */
abstract class FieldBits {
  final Field field;

  /** Where the last {@link #find} left the value. */
  byte[] data = new byte[0];

  long at;
  long bits;

  FieldBits(Field field) {
    this.field = field;
  }

  /** How much of the record the field takes up, if it starts at {@code start}. */
  long room(DecodeState state, long start) {
    return field.elementSize().least();
  }

  /** Finds the value of a field that the record has room for, and says whether there is one. */
  abstract boolean find(DecodeState state, long start, long room);

  /**
   * Finds the value of a field that an expression uses, and says whether there is one.
   *
   * @param inPlace whether to look at its fixed place, which a short record may lack
   */
  final boolean findEarlier(DecodeState state, boolean inPlace) {
    long start = state.position(field, inPlace);
    if (start == DecodeState.ABSENT) {
      return false;
    }
    long room = room(state, start);
    if (start + room > state.limit) {
      if (inPlace) {
        return false;
      }
      throw state.tooShort(field, start, start + room);
    }
    return find(state, start, room);
  }

  /** Appends the value to the output, and says whether there is one. */
  final boolean append(DecodeState state, long start, long room, ValueReader reader) {
    if (room > 0) {
      state.claim(field, start, room);
    }
    if (!find(state, start, room)) {
      return false;
    }
    state.remarks.field = field.id();
    try {
      return reader.read(data, at, bits, state.out, state.remarks);
    } catch (InvalidValueException e) {
      throw state.invalidValue(field, start, e, data, at, bits);
    }
  }
}
