package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.DeclaredOptions;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.value.InvalidValueException;

/**
 * Finds the bits of a field's value. Here they have a fixed size and lie at the start of the field;
 * a subclass finds them elsewhere.
 */
public class FieldBits {
  final Field field;

  /** Where the last {@link #find} left the value. */
  byte[] data = new byte[0];

  long at;
  long bits;

  FieldBits(Field field) {
    this.field = field;
    Type type = field.type();
    bits = type == null || !field.members().isEmpty() ? field.elementSize().least() : type.bits();
  }

  /** Whether no option gives a field's value another size or other bits than its type does. */
  public static boolean liesInPlace(Field field) {
    DeclaredOptions options = field.options();
    return options.length() == null && options.gather() == null && options.join() == null;
  }

  /** How much of the record the field takes up, if it starts at {@code start}. */
  long room(DecodeState state, long start) {
    return field.elementSize().least();
  }

  /** Finds the value of a field that the record has room for, and says whether there is one. */
  boolean find(DecodeState state, long start, long room) {
    data = state.data;
    at = start;
    return true;
  }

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

  /** As {@link #append}, for a field that an expression uses, which the record need not have. */
  final boolean appendEarlier(DecodeState state, boolean inPlace, ValueReader reader) {
    long start = state.position(field, inPlace);
    return start != DecodeState.ABSENT && append(state, start, room(state, start), reader);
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
