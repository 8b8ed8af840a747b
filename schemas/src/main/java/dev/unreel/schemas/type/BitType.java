package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/** A string of bits. */
@Internal
public record BitType(int length) implements Type {
  @Override
  public long bits() {
    return length;
  }

  @Override
  public Representation representation() {
    return Representation.BITS;
  }
}
