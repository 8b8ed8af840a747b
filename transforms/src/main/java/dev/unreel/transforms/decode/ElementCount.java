package dev.unreel.transforms.decode;

import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;

/** Works out how many elements an array has, or with {@code until} how many it may have. */
final class ElementCount {
  private final Field field;
  private final Occurs occurs;
  private final IntegerTerm count;
  private final long most;

  ElementCount(Field field, Occurs occurs, IntegerTerm count) {
    // An element that may take no room counts as a byte, so that a huge count cannot loop for long.
    long smallest = field.elementSize().least() == 0 ? 8 : field.elementSize().least();
    long bound = occurs.most().orElse(Layout.LARGEST_RECORD / smallest);
    this.field = field;
    this.occurs = occurs;
    this.count = occurs.isOpen() ? state -> bound : count;
    this.most = bound;
  }

  /** The count of the array that starts at {@code at}. */
  long evaluate(DecodeState state, long at) {
    long elements = count.evaluate(state);
    if (elements < occurs.least() || elements > most) {
      String range = "%s occurs from %d to %d times".formatted(field.path(), occurs.least(), most);
      String found = occurs.count().text() + " is " + IntegerTerm.show(elements);
      throw state.invalid(field, at, range + ", but " + found);
    }
    return elements;
  }
}
