package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;

/**
 * A type as a compiler lays it down: its {@code content} first, then any padding, on a boundary.
 *
 * @param precision the declared digits, or bits less the sign; the content may have room for more
 */
@Internal
public record DeclaredType(Type content, long bits, int alignment, int precision) implements Type {
  /** Content that starts on {@code alignment} and is padded to a multiple of {@code unit}. */
  static DeclaredType of(Type content, int unit, int alignment, int precision) {
    long bits = content.bits() + Math.floorMod(-content.bits(), unit);
    return new DeclaredType(content, bits, alignment, precision);
  }

  @Override
  public boolean canBeUnset() {
    return content.canBeUnset();
  }

  @Override
  public boolean isDigitAligned() {
    return content.isDigitAligned();
  }

  @Override
  public int period() {
    return content.period();
  }

  @Override
  public Type startingAt(long offset) {
    Type moved = content.startingAt(offset);
    long room = alignment == 1 ? moved.bits() : Math.max(bits, moved.bits());
    return new DeclaredType(moved, room, alignment, precision);
  }

  @Override
  public Representation representation() {
    return content.representation();
  }
}
