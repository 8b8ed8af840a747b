package dev.unreel.transforms.form;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.decode.scalar.RemarkListener;
import dev.unreel.transforms.decode.scalar.ValueReader;
import dev.unreel.transforms.encode.scalar.GenericWriter;
import dev.unreel.transforms.encode.scalar.ValueWriter;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import org.apache.avro.Schema;

/** What a machine's clock read, as a timestamp. */
final class ClockCodec implements FormCodec {
  /** The first microsecond of the year 1, and the last of 9999. */
  private static final long EARLIEST = -62_135_596_800_000_000L;

  private static final long LATEST = 253_402_300_799_999_999L;

  /** No count in range has more bits. */
  private static final int WIDEST_COUNT = 60;

  /** The bits of STCK that divide a microsecond. */
  private static final int FINE_BITS = 12;

  /** The bits of STCKE that follow the microsecond. */
  private static final int EXTENDED_FINE_BITS = 68;

  private final OutputForm.Clock clock;
  private final Type type;
  private final ValueReader number;
  private final boolean decimal;

  /** Whether the bits as they lie are the count, most significant first. */
  private final boolean raw;

  private final boolean signed;

  ClockCodec(OutputForm.Clock clock, Type type, ValueReader number) {
    this.clock = clock;
    this.type = type;
    this.number = number;
    this.decimal = AvroTypes.of(type).getType() == Schema.Type.BYTES;
    this.raw =
        type instanceof BinaryType binary
            ? binary.order() == Endian.BIG
            : !(type instanceof FixedPoint);
    this.signed = type instanceof BinaryType binary && binary.negatives() != null;
  }

  @Override
  public ValueWriter writer(Field field) {
    return new GenericWriter(field, (in, remarks) -> reading(in.readLong()));
  }

  @Override
  public boolean read(byte[] data, long at, long bits, AvroBuffer out, RemarkListener remarks) {
    long count;
    if (raw && clock == OutputForm.Clock.STCK) {
      // STCKE puts an epoch byte first, and ends in 16 bits that are the program's own.
      int whole = bits == Long.SIZE ? Long.SIZE - FINE_BITS : Long.SIZE - FINE_BITS + Byte.SIZE;
      int fine = bits == Long.SIZE ? FINE_BITS : Long.SIZE - FINE_BITS;
      count = cut(Bits.get(data, at, whole), Bits.get(data, at + whole, fine), remarks);
    } else if (raw && !(signed && Bits.get(data, at, 1) == 1)) {
      count = unsigned(data, at, bits);
    } else {
      int mark = out.size();
      if (!number.read(data, at, bits, out, remarks)) {
        return false;
      }
      count = count(out, mark, remarks);
      out.setSize(mark);
    }
    long micros = count + clock.epochMicros();
    if (micros < EARLIEST || micros > LATEST) {
      throw outOfRange();
    }
    out.writeLong(micros);
    return true;
  }

  private static long unsigned(byte[] data, long at, long bits) {
    long spare = Math.max(0, bits - WIDEST_COUNT);
    for (long done = 0; done < spare; done += Long.SIZE) {
      if (Bits.get(data, at + done, (int) Math.min(Long.SIZE, spare - done)) != 0) {
        throw outOfRange();
      }
    }
    return Bits.get(data, at + spare, (int) (bits - spare));
  }

  private long count(AvroBuffer out, int mark, RemarkListener remarks) {
    BigInteger value = decimal ? out.unscaledAt(mark) : BigInteger.valueOf(out.longAt(mark));
    boolean stck = clock == OutputForm.Clock.STCK;
    if (value.bitLength() > (stck ? Long.SIZE : WIDEST_COUNT)) {
      throw outOfRange();
    }
    long low = value.longValue();
    return stck ? cut(low >>> FINE_BITS, low & ((1 << FINE_BITS) - 1), remarks) : low;
  }

  private static long cut(long micros, long fine, RemarkListener remarks) {
    if (fine != 0) {
      remarks.note(Remark.CUT_TO_MICROSECONDS);
    }
    return micros;
  }

  private static InvalidValueException outOfRange() {
    return new InvalidValueException("as a clock it is outside the years 1 to 9999");
  }

  /** What the clock read at a time, as a value of the field's type. */
  private Value reading(long micros) {
    BigInteger count = BigInteger.valueOf(micros).subtract(BigInteger.valueOf(clock.epochMicros()));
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
    Type carrier = type;
    if (type instanceof BinaryType binary) {
      carrier =
          new BinaryType(
              bits,
              binary.radix(),
              binary.scale(),
              binary.negatives(),
              Endian.BIG,
              binary.byteBits());
    }
    return Codec.of(carrier).read(image, 0);
  }
}
