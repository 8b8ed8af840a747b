package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/** Room that holds no data. */
@Internal
public record SkipType(long bits) implements Type {
  @Override
  public Representation representation() {
    return Representation.SKIP;
  }
}
