package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.charset.CharacterSet;
import org.jspecify.annotations.Nullable;

/**
 * A string of up to {@code capacity} characters or bits, after a {@code count} of those in use.
 *
 * @param charset null for a string of bits
 */
@Internal
public record VaryingType(BinaryType count, int capacity, @Nullable CharacterSet charset)
    implements Type {

  @Override
  public long bits() {
    return count.bits() + string(capacity).bits();
  }

  /** The type of what follows a count of {@code length}. */
  public Type string(int length) {
    return charset == null ? new BitType(length) : new TextType(length, charset);
  }

  @Override
  public Representation representation() {
    return Representation.VARYING;
  }
}
