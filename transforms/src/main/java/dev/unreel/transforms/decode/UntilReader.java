package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import org.jspecify.annotations.Nullable;

/** Reads an array that ends at a sentinel or with the record, or else when it is full. */
record UntilReader(
    Field field,
    ElementCount count,
    FieldReader element,
    @Nullable Sentinel sentinel,
    boolean output)
    implements FieldReader {

  /** The test of an element, and the reader that finds the fields which the test uses. */
  record Sentinel(String text, FieldReader locating, IntegerTerm test, boolean inclusive) {}

  @Override
  public long read(DecodeState state, long at) {
    long most = count.evaluate(state, at);
    int mark = state.out.size();
    long elements = 0;
    long next = at;
    boolean last = false;
    while (!last && elements < most && (sentinel != null || next < state.limit)) {
      state.count(field, at, 1);
      if (sentinel != null) {
        if (next >= state.limit) {
          throw state.endsEarly(
              field, at, "the record ends before " + field.path() + " comes to " + sentinel.text());
        }
        long end = sentinel.locating().read(state, next);
        last = sentinel.test().evaluate(state) == 1;
        if (last && !sentinel.inclusive()) {
          next = state.aligned(end, field.alignment());
          break;
        }
      }
      long after = state.aligned(element.read(state, next), field.alignment());
      if (after <= next && !last) {
        throw state.invalid(
            field,
            next,
            "an element of " + field.path() + " is empty, so the array would never end");
      }
      next = after;
      elements++;
    }
    if (output) {
      if (elements > 0) {
        state.out.insertLong(mark, elements);
      }
      state.out.writeLong(0);
    }
    return next;
  }
}
