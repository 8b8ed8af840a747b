package dev.unreel.transforms.arithmetic;

import dev.unreel.schemas.source.Names;

/** The types that a machine computes in, from the narrowest. */
public enum NumberType {
  INTEGER,
  SHORT_FLOAT,
  LONG_FLOAT;

  /** The type spelt {@code integer}, {@code short-float} or {@code long-float}. */
  public static NumberType named(String name) {
    for (NumberType type : values()) {
      if (Names.match(type.name(), name)) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        "unknown type '" + name + "'; the types are integer, short-float and long-float");
  }

  @Override
  public String toString() {
    return Names.key(name());
  }
}
