package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.picture.EditMask;

/** A decimal number edited for printing by a picture, such as {@code $$,$$9.99CR}. */
@Internal
public record EditedType(EditMask mask, CharacterSet charset) implements DecimalType {
  @Override
  public long bits() {
    return charset.offset(mask.characters());
  }

  @Override
  public int period() {
    return charset.period();
  }

  @Override
  public Type startingAt(long offset) {
    return new EditedType(mask, charset.startingAt(offset));
  }

  @Override
  public int digits() {
    return mask.digits();
  }

  @Override
  public int scale() {
    return mask.scale();
  }

  /** Whether there is a sign; only the mask says where. */
  @Override
  public Sign sign() {
    return mask.isSigned() ? Sign.TRAILING : Sign.SIGNLESS;
  }

  @Override
  public Representation representation() {
    return Representation.EDITED;
  }
}
