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
  long room(DecodeState cursor, long start) {
    return field.elementSize().isFixed() ? super.room(cursor, start) : used(cursor, start);
  }

  private long used(DecodeState cursor, long start) {
    long units;
    if (count == null) {
      long left = Math.max(0, cursor.limit - start);
      units = charset == null ? left : charset.codesIn(left);
    } else {
      units = count.evaluate(cursor);
      if (field.elementSize().isFixed()
          && field.type() instanceof TextType text
          && (units < 0 || units > text.length())) {
        throw cursor.invalid(
            field,
            start,
            "%s has room for %d characters, but its length is %s"
                .formatted(field.title(), text.length(), IntegerTerm.show(units)));
      }
      if (units < 0 || units > Layout.LARGEST_RECORD) {
        throw cursor.invalid(
            field,
            start,
            "%s is %s, but that size is %s"
                .formatted(field.title(), field.spelling(), IntegerTerm.show(units)));
      }
    }
    return charset == null ? units : charset.offset(units);
  }

  @Override
  boolean find(DecodeState cursor, long start, long room) {
    data = cursor.data;
    at = Math.min(start, cursor.limit);
    bits = field.elementSize().isFixed() ? used(cursor, start) : room;
    return true;
  }
}
