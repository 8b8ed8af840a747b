package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.remark.Remark;
import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a float whose significand fits a long, where its value is a normal double or zero. */
final class FloatReader extends QuickReader {
  private static final int DOUBLE_BITS = 53;

  /** The bits of a NaN, which no usual float gives. */
  private static final long NO_DOUBLE = -1;

  private static final @Nullable FloatPlan CONSTANT =
      Specializer.constant(MethodHandles.lookup(), FloatPlan.class);

  FloatReader(FloatPlan given) {
    super(given);
  }

  @Override
  public int readAll(
      byte[] data, long at, long stride, int count, byte[] out, int to, RemarkListener remarks) {
    FloatPlan plan = CONSTANT != null ? CONSTANT : (FloatPlan) Objects.requireNonNull(settings);
    int bits = plan.bits();
    if ((bits != Integer.SIZE && bits != Long.SIZE) || stride != bits || (at & 7) != 0) {
      return super.readAll(data, at, stride, count, out, to, remarks);
    }
    int from = (int) (at >>> 3);
    for (int i = 0; i < count; i++) {
      long stored =
          bits == Long.SIZE
              ? Bits.longAt(data, from + i * Long.BYTES)
              : Integer.toUnsignedLong(Bits.intAt(data, from + i * Integer.BYTES));
      long value = doubleBits(stored, 0, remarks);
      if (value == NO_DOUBLE) {
        return UNUSUAL;
      }
      AvroBytes.putEight(out, to + i * Long.BYTES, value);
    }
    return to + count * Long.BYTES;
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    FloatPlan plan = CONSTANT != null ? CONSTANT : (FloatPlan) Objects.requireNonNull(settings);
    int tailBits = plan.tailBits();
    long tail = tailBits == 0 ? 0 : Bits.get(data, at + plan.bits() - tailBits, tailBits);
    long value = doubleBits(Bits.get(data, at, plan.headBits()), tail, remarks);
    return value == NO_DOUBLE ? UNUSUAL : AvroBytes.putEight(out, to, value);
  }

  private long doubleBits(long stored, long tail, RemarkListener remarks) {
    FloatPlan plan = CONSTANT != null ? CONSTANT : (FloatPlan) Objects.requireNonNull(settings);
    long head = plan.ordered(stored);
    // All ones if it is negative: signs come at random, so a branch would be mispredicted.
    long minus = -(head >>> plan.signShift() & 1);
    int field = (int) (head >>> plan.exponentShift()) & (plan.units().length - 1);
    long fraction = (head >>> plan.fractionShift() & plan.fractionMask()) << plan.tailBits() | tail;
    long magnitude =
        plan.modulus() == 0 ? fraction : (fraction ^ minus) - minus + (plan.modulus() & minus);
    magnitude |= plan.hiddenBit();
    double unit = plan.units()[field ^ (plan.exponentFlip() & (int) minus)];
    if (unit == 0 || magnitude < 0) {
      if ((head | tail) != 0) {
        return NO_DOUBLE;
      }
      magnitude = 0;
    }
    if (plan.blanks() != BlankBinaryReader.NONE && stored == plan.blanks()) {
      remarks.note(Remark.BLANK_BINARY);
    }
    if (magnitude >>> DOUBLE_BITS != 0
        && magnitude >>> Long.numberOfTrailingZeros(magnitude) >>> DOUBLE_BITS != 0) {
      remarks.note(Remark.INEXACT);
    }
    // The conversion rounds to nearest, ties to even; the scaling is then exact.
    return Double.doubleToRawLongBits((double) magnitude * unit) | minus << 63;
  }
}
