package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/** A real part, and then an imaginary part of the same type. */
@Internal
public record ComplexType(Type part) implements Type {
  @Override
  public long bits() {
    return 2 * part.bits();
  }

  @Override
  public boolean canBeUnset() {
    return part.canBeUnset();
  }

  @Override
  public Representation representation() {
    return Representation.COMPLEX;
  }
}
