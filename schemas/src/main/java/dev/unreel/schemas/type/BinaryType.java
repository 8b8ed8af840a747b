package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.machine.Machine;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A binary integer, perhaps scaled.
 *
 * @param radix 2, or 10 where a picture gives the scale
 * @param negatives how a negative number is written; null if there is no sign
 * @param byteBits the size of the bytes that {@code order} arranges
 */
@Internal
public record BinaryType(
    int width, int radix, int scale, @Nullable IntegerFormat negatives, Endian order, int byteBits)
    implements FixedPoint {

  /** An integer as this machine writes it. Only whole bytes can be in little-endian order. */
  public static BinaryType of(Machine machine, int width, boolean signed, int radix, int scale) {
    Endian order = width % machine.byteBits() == 0 ? machine.byteOrder() : Endian.BIG;
    return new BinaryType(
        width, radix, scale, signed ? machine.integers() : null, order, machine.byteBits());
  }

  @Override
  public long bits() {
    return width;
  }

  @Override
  public BigInteger least() {
    if (negatives == null) {
      return BigInteger.ZERO;
    }
    return negatives == IntegerFormat.TWOS ? greatest().not() : greatest().negate();
  }

  @Override
  public BigInteger greatest() {
    return BigInteger.ONE.shiftLeft(negatives == null ? width : width - 1).subtract(BigInteger.ONE);
  }

  @Override
  public Representation representation() {
    return Representation.BINARY;
  }
}
