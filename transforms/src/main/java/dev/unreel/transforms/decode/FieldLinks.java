package dev.unreel.transforms.decode;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import java.util.BitSet;

/**
 * Which fields of a layout others depend on: those that formulas use, and those that share bits.
 */
public final class FieldLinks {
  private final BitSet used = new BitSet();
  private final BitSet shared = new BitSet();

  public FieldLinks(Layout layout) {
    layout.fields().stream()
        .flatMap(field -> field.options().formulas())
        .flatMap(formula -> formula.expression().references())
        .forEach(reference -> use(reference.field()));
    for (Redefinitions alternatives : Redefinitions.in(layout)) {
      alternatives.fields().forEach(field -> shared.set(field.id()));
    }
  }

  /** Adds the field with this id to those that formulas use. */
  void use(int id) {
    used.set(id);
  }

  boolean isUsed(Field field) {
    return used.get(field.id());
  }

  /** The ids of the fields that formulas use, among this one and all inside it. */
  public int[] usedIn(Field field) {
    return field.flattened().mapToInt(Field::id).filter(used::get).toArray();
  }

  /** Whether a field redefines another, or is redefined. */
  public boolean isShared(Field field) {
    return shared.get(field.id());
  }
}
