package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import org.jspecify.annotations.Nullable;

/**
 * A string or skip whose size an expression gives, or the end of the record. Text that has a fixed
 * room takes all of it, and the expression says how much of that is the value.
 */
final class SizedBits extends FieldBits {
  private final @Nullable IntegerTerm count;

  /** Null where bits are counted. */
  private final @Nullable CharacterSet charset;

  SizedBits(Field field, @Nullable IntegerTerm count) {
    super(field);
    this.count = count;
    this.charset = field.type() instanceof TextType text ? text.charset() : null;
  }

  @Override
  long room(DecodeState state, long start) {
    return field.elementSize().isFixed() ? super.room(state, start) : used(state, start);
  }

  private long used(DecodeState state, long start) {
    long units;
    if (count == null) {
      long left = Math.max(0, state.limit - start);
      units = charset == null ? left : charset.codesIn(left);
    } else {
      units = count.evaluate(state);
      if (field.elementSize().isFixed()
          && field.type() instanceof TextType text
          && (units < 0 || units > text.length())) {
        throw state.invalid(
            field,
            start,
            "%s has room for %d characters, but its length is %s"
                .formatted(field.title(), text.length(), IntegerTerm.show(units)));
      }
      if (units < 0 || units > Layout.LARGEST_RECORD) {
        throw state.invalid(
            field,
            start,
            "%s is %s, but that size is %s"
                .formatted(field.title(), field.spelling(), IntegerTerm.show(units)));
      }
    }
    return charset == null ? units : charset.offset(units);
  }

  @Override
  boolean find(DecodeState state, long start, long room) {
    data = state.data;
    at = Math.min(start, state.limit);
    bits = field.elementSize().isFixed() ? used(state, start) : room;
    return true;
  }
}
