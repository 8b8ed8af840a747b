package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import org.jspecify.annotations.Nullable;

/** Reads an array that ends at a sentinel or with the record, or else when it is full. */
final class UntilReader implements FieldReader {
  private final Field field;
  private final ElementCount count;
  private final FieldReader element;
  private final @Nullable Sentinel sentinel;
  private final boolean output;

  /** The test of an element, and the reader that finds the fields which the test uses. */
  record Sentinel(String text, FieldReader locating, IntegerTerm test, boolean inclusive) {}

  UntilReader(
      Field field,
      ElementCount count,
      FieldReader element,
      @Nullable Sentinel sentinel,
      boolean output) {
    this.field = field;
    this.count = count;
    this.element = element;
    this.sentinel = sentinel;
    this.output = output;
  }

  @Override
  public long read(DecodeState cursor, long at) {
    long most = count.evaluate(cursor, at);
    int mark = cursor.out.size();
    long elements = 0;
    long next = at;
    boolean last = false;
    while (!last && elements < most && (sentinel != null || next < cursor.limit)) {
      cursor.count(field, at, 1);
      if (sentinel != null) {
        if (next >= cursor.limit) {
          throw cursor.endsEarly(
              field, at, "the record ends before " + field.path() + " comes to " + sentinel.text());
        }
        long end = sentinel.locating().read(cursor, next);
        last = sentinel.test().evaluate(cursor) == 1;
        if (last && !sentinel.inclusive()) {
          next = cursor.aligned(end, field.alignment());
          break;
        }
      }
      long after = cursor.aligned(element.read(cursor, next), field.alignment());
      if (after <= next && !last) {
        throw cursor.invalid(
            field,
            next,
            "an element of " + field.path() + " is empty, so the array would never end");
      }
      next = after;
      elements++;
    }
    if (output) {
      if (elements > 0) {
        cursor.out.insertLong(mark, elements);
      }
      cursor.out.writeLong(0);
    }
    return next;
  }
}
