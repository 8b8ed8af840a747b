package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.picture.EditMask;

/**
 * A decimal float written out in characters, such as {@code +9.99E+99}.
 *
 * @param letter what stands between the two parts: E, or nothing
 */
@Internal
public record EditedFloatType(
    EditMask mantissa, String letter, EditMask exponent, CharacterSet charset) implements Type {

  @Override
  public int period() {
    return charset.period();
  }

  public int characters() {
    return mantissa.characters() + letter.length() + exponent.characters();
  }

  @Override
  public long bits() {
    return charset.offset(characters());
  }

  @Override
  public Type startingAt(long offset) {
    return new EditedFloatType(mantissa, letter, exponent, charset.startingAt(offset));
  }

  @Override
  public boolean canBeUnset() {
    return true;
  }

  @Override
  public Representation representation() {
    return Representation.EDITED_FLOAT;
  }
}
