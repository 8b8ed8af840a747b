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
  long room(DecodeState cursor, long start) {
    return field.elementSize().least();
  }

  /** Finds the value of a field that the record has room for, and says whether there is one. */
  abstract boolean find(DecodeState cursor, long start, long room);

  /**
   * Finds the value of a field that an expression uses, and says whether there is one.
   *
   * @param inPlace whether to look at its fixed place, which a short record may lack
   */
  final boolean findEarlier(DecodeState cursor, boolean inPlace) {
    long start = cursor.position(field, inPlace);
    if (start == DecodeState.ABSENT) {
      return false;
    }
    long room = room(cursor, start);
    if (start + room > cursor.limit) {
      if (inPlace) {
        return false;
      }
      throw cursor.tooShort(field, start, start + room);
    }
    return find(cursor, start, room);
  }

  /** Appends the value to the output, and says whether there is one. */
  final boolean append(DecodeState cursor, long start, long room, ValueReader reader) {
    if (room > 0) {
      cursor.claim(field, start, room);
    }
    if (!find(cursor, start, room)) {
      return false;
    }
    cursor.remarks.field = field.id();
    try {
      return reader.read(data, at, bits, cursor.out, cursor.remarks);
    } catch (InvalidValueException e) {
      throw cursor.invalidValue(field, start, e, data, at, bits);
    }
  }
}
