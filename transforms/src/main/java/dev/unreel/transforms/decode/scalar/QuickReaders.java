package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import org.jspecify.annotations.Nullable;

/** Chooses a type's quick reader. */
final class QuickReaders {
  private QuickReaders() {}

  /** {@code blanks} is the pattern of a {@link BlankBinaryReader}. */
  static @Nullable QuickReader of(Type type, long blanks) {
    return switch (type.representation()) {
      case TEXT ->
          PairTable.suits((TextType) type)
              ? new PairTextReader(PairTable.of((TextType) type))
              : null;
      case FLOAT -> {
        FloatFormat format = ((FloatType) type).format();
        yield FloatPlan.suits(format) ? new FloatReader(FloatPlan.of(format, blanks)) : null;
      }
      case BITS -> type.bits() == 1 ? new FlagReader() : null;
      case BINARY, PACKED, ZONED, EDITED -> number((FixedPoint) type, blanks);
      default -> null;
    };
  }

  /** A reader for a number whose unscaled decimal value fits one long, or two. */
  private static @Nullable QuickReader number(FixedPoint type, long blanks) {
    if (type.decimalBits() >= 2 * Long.SIZE || type.decimalMultiplier().bitLength() >= Long.SIZE) {
      return null;
    }
    boolean narrow = type.decimalBits() < Long.SIZE;
    AvroNumber number = AvroNumber.of(type);
    if (type instanceof BinaryType binary && BinaryReader.suits(binary)) {
      return new BinaryReader(
          new BinaryReader.Settings(
              binary.width(), binary.negatives() != null, narrow, blanks, number));
    }
    DecimalPlan plan = DecimalPlan.of(type);
    if (plan != null) {
      return narrow && plan.runs().size() <= 2
          ? new DecimalReader(DecimalReader.Settings.of(plan, number))
          : new WideDecimalReader(plan, number);
    }
    IntegerSource source = narrow ? IntegerSource.of(type, blanks) : null;
    return source == null ? null : reading(source, number);
  }

  /** Reads the rarer forms of number, whose sources go a character or a byte at a time. */
  private static QuickReader reading(IntegerSource source, AvroNumber number) {
    return new QuickReader() {
      @Override
      public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
        long stored = source.read(data, at);
        return stored == IntegerSource.UNUSUAL ? UNUSUAL : number.put(stored, out, to);
      }
    };
  }

  /** Reads one bit as a boolean. */
  private static final class FlagReader extends QuickReader {
    @Override
    public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
      out[to] = (byte) Bits.get(data, at, 1);
      return to + 1;
    }
  }
}
