package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.math.BigInteger;

/** A number that is stored as decimal digits. */
@Internal
public sealed interface DecimalType extends FixedPoint permits EditedType, PackedType, ZonedType {
  int digits();

  Sign sign();

  /** The character set whose blanks mark a field that was never filled in. */
  CharacterSet charset();

  @Override
  default int radix() {
    return 10;
  }

  @Override
  default BigInteger least() {
    return sign().canBeMinus() ? greatest().negate() : BigInteger.ZERO;
  }

  @Override
  default BigInteger greatest() {
    return BigInteger.TEN.pow(digits()).subtract(BigInteger.ONE);
  }

  @Override
  default boolean canBeUnset() {
    return true;
  }
}
