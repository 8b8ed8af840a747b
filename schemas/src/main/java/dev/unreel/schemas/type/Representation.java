package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/**
 * Which of the classes of {@link Type} holds a value. Code that treats every type switches over
 * this with no default, so that the compiler shows each place that a new type needs. It then casts
 * the type's {@link Type#content} to the class of that name, such as {@link BinaryType}.
 */
@Internal
public enum Representation {
  BINARY(Holds.REAL, false),
  PACKED(Holds.REAL, false),
  ZONED(Holds.REAL, true),
  EDITED(Holds.REAL, true),
  FLOAT(Holds.REAL, false),
  GENERIC_FLOAT(Holds.REAL, false),
  DECIMAL_FLOAT(Holds.REAL, false),
  EDITED_FLOAT(Holds.REAL, true),
  COMPLEX(Holds.OTHER, false),
  TEXT(Holds.STRING, true),
  BITS(Holds.STRING, false),
  VARYING(Holds.STRING, false),
  SKIP(Holds.OTHER, false);

  private enum Holds {
    REAL,
    STRING,
    OTHER
  }

  private final Holds holds;
  private final boolean characters;

  Representation(Holds holds, boolean characters) {
    this.holds = holds;
    this.characters = characters;
  }

  /** Whether the value is one real number. */
  public boolean isReal() {
    return holds == Holds.REAL;
  }

  /** Whether the value is a string of characters or of bits. */
  public boolean isString() {
    return holds == Holds.STRING;
  }

  /** Whether all that is stored is characters, even if they spell a number. */
  public boolean isCharacters() {
    return characters;
  }
}
