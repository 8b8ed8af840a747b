package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/**
 * Which of the classes of {@link Type} holds a value. Code that treats every type switches over
 * this with no default, so that the compiler shows each place that a new type needs. It then casts
 * the type's {@link Type#content} to the class that is named here.
 */
@Internal
public enum Representation {
  /** {@link BinaryType}. */
  BINARY,
  /** {@link PackedType}. */
  PACKED,
  /** {@link ZonedType}. */
  ZONED,
  /** {@link EditedType}. */
  EDITED,
  /** {@link FloatType}. */
  FLOAT,
  /** {@link GenericFloatType}. */
  GENERIC_FLOAT,
  /** {@link DecimalFloatType}. */
  DECIMAL_FLOAT,
  /** {@link EditedFloatType}. */
  EDITED_FLOAT,
  /** {@link ComplexType}. */
  COMPLEX,
  /** {@link TextType}. */
  TEXT,
  /** {@link BitType}. */
  BITS,
  /** {@link VaryingType}, of characters or of bits. */
  VARYING,
  /** {@link SkipType}. */
  SKIP;

  /** Whether the value is one real number. */
  public boolean isReal() {
    return switch (this) {
      case BINARY, PACKED, ZONED, EDITED, FLOAT, GENERIC_FLOAT, DECIMAL_FLOAT, EDITED_FLOAT -> true;
      case COMPLEX, TEXT, BITS, VARYING, SKIP -> false;
    };
  }

  /** Whether all that is stored is characters, even if they spell a number. */
  public boolean isCharacters() {
    return switch (this) {
      case TEXT, ZONED, EDITED, EDITED_FLOAT -> true;
      case BINARY, PACKED, FLOAT, GENERIC_FLOAT, DECIMAL_FLOAT, COMPLEX, BITS, VARYING, SKIP ->
          false;
    };
  }
}
