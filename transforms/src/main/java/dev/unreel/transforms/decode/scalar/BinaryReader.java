package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.IntegerFormat;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.specialize.Specializer;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a big-endian integer that is unsigned or in two's complement. */
final class BinaryReader extends QuickReader {
  private static final @Nullable Settings CONSTANT =
      Specializer.constant(MethodHandles.lookup(), Settings.class);

  /** A value that is not {@code narrow} takes two longs. */
  record Settings(int width, boolean signed, boolean narrow, long blanks, AvroNumber number) {}

  BinaryReader(Settings given) {
    super(given);
  }

  static boolean suits(BinaryType type) {
    return type.order() == Endian.BIG
        && (type.negatives() == null || type.negatives() == IntegerFormat.TWOS);
  }

  @Override
  public int read(byte[] data, long at, byte[] out, int to, RemarkListener remarks) {
    Settings type = CONSTANT != null ? CONSTANT : (Settings) Objects.requireNonNull(settings);
    int highBits = Math.max(0, type.width() - Long.SIZE);
    int lowBits = type.width() - highBits;
    long stored = Bits.get(data, at + highBits, lowBits);
    if (type.blanks() != BlankBinaryReader.NONE && stored == type.blanks()) {
      remarks.note(Remark.BLANK_BINARY);
    }
    long low = type.signed() ? stored << -lowBits >> -lowBits : stored;
    if (type.narrow()) {
      return type.number().put(low, out, to);
    }
    long high = highBits == 0 ? 0 : Bits.get(data, at, highBits);
    if (type.signed()) {
      high = highBits == 0 ? low >> 63 : high << -highBits >> -highBits;
    }
    return type.number().put(high, low, out, to);
  }
}
