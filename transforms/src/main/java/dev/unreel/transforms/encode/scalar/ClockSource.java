package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroInput;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** Turns a timestamp into what a machine's clock read at that time. */
record ClockSource(OutputForm.Clock clock, Type type) implements ValueSource {
  /** The bits after the microsecond in STCK, and in STCKE. */
  private static final int FINE_BITS = 12;

  private static final int EXTENDED_FINE_BITS = 68;

  @Override
  public Value read(AvroInput in, RemarkListener remarks) {
    BigInteger count =
        BigInteger.valueOf(in.readLong()).subtract(BigInteger.valueOf(clock.epochMicros()));
    int bits = (int) type.bits();
    boolean stck = clock == OutputForm.Clock.STCK;
    if (!stck && type instanceof FixedPoint) {
      return Real.of(count, 2, 0);
    }
    BigInteger stored =
        stck ? count.shiftLeft(bits == Long.SIZE ? FINE_BITS : EXTENDED_FINE_BITS) : count;
    if (stored.signum() < 0 || stored.bitLength() > bits) {
      throw Condition.SIZE.because("the time is outside the range of its clock");
    }
    byte[] image = new byte[Bits.bytesFor(bits)];
    Bits.putBig(image, 0, bits, stored);
    // The field's own type only carries the bits, in its order of bytes.
    Type carrier =
        type instanceof BinaryType binary
            ? new BinaryType(
                bits,
                binary.radix(),
                binary.scale(),
                binary.negatives(),
                Endian.BIG,
                binary.byteBits())
            : type;
    return Codec.of(carrier).read(image, 0);
  }
}
