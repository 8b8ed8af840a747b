package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/**
 * Multics' binary float of widest range. The fraction and exponent are in two's complement.
 *
 * <pre>
 * | spare 8 | fraction 64 | exponent 36 | spare 36 |
 * </pre>
 */
@Internal
public record GenericFloatType() implements Type {
  /** The bits of the fraction after its sign. */
  public static final int PRECISION = 63;

  @Override
  public long bits() {
    return 144;
  }

  @Override
  public Representation representation() {
    return Representation.GENERIC_FLOAT;
  }
}
