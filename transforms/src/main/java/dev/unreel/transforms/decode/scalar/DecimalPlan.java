package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Overpunch;
import dev.unreel.transforms.decode.specialize.InstanceCache;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A packed or zoned number as runs of digits and a sign. It accepts every valid value but one that
 * starts with blanks.
 *
 * @param signs for each code of {@code signBits} at {@code signOffset}, as {@link Overpunch#table}
 * @param punch where the digit under the sign goes; {@link Sign#SIGNLESS} if there is none
 */
record DecimalPlan(List<DigitRun> runs, int signOffset, int signBits, byte[] signs, Sign punch) {
  private static final InstanceCache<ByteBuffer, byte[]> SIGNS = new InstanceCache<>(256);

  /** Equal tables become one array, so that equal plans are equal. */
  DecimalPlan {
    signs = SIGNS.get(ByteBuffer.wrap(signs), ByteBuffer::array);
  }

  /**
   * The roles of a field's bits.
   *
   * @param fixed the bits that are the same in every valid value
   * @param ones those of them that are one
   */
  record Shape(int bits, int byteBits, boolean zoned, BitSet digits, BitSet fixed, BitSet ones) {
    Shape(long bits, int byteBits, boolean zoned) {
      this((int) bits, byteBits, zoned, new BitSet(), new BitSet(), new BitSet());
    }

    /** Cuts the bytes between two bits into runs. */
    List<DigitRun> runs(int from, int to) {
      int longest = byteBits == 9 ? 6 * 9 : Long.SIZE;
      List<DigitRun> runs = new ArrayList<>();
      for (int start = from; start < to; start += longest) {
        runs.add(DigitRun.of(this, start, Math.min(to, start + longest)));
      }
      return runs;
    }
  }

  /** The plan for a type, if it is packed, or zoned in a set that has its digits in a zone. */
  static @Nullable DecimalPlan of(Type type) {
    if (type instanceof ZonedType zoned) {
      return hasDigitZone(zoned.charset()) ? zoned(zoned) : null;
    }
    return type instanceof PackedType packed ? packed(packed) : null;
  }

  private static DecimalPlan packed(PackedType type) {
    Shape shape = new Shape(type.bits(), type.byteBits(), false);
    for (int i = 0; i < type.digits(); i++) {
      int offset = type.offset(type.firstDigitPlace() + i);
      shape.digits.set(offset, offset + 4);
    }
    Arrays.stream(type.zeroBits()).forEach(shape.fixed::set);
    if (type.startsWithSpare()) {
      shape.fixed.set(type.offset(0), type.offset(0) + 4);
    }
    int phase = Math.max(0, type.phase());
    int end = shape.bits + Math.floorMod(-phase - shape.bits, type.byteBits());
    List<DigitRun> runs = shape.runs(-phase, end);
    byte[] signs = new byte[16];
    if (type.sign() == Sign.SIGNLESS) {
      return new DecimalPlan(runs, 0, 0, signs, Sign.SIGNLESS);
    }
    int minus = type.sign().canBeMinus() ? Overpunch.MINUS : Overpunch.INVALID;
    Arrays.fill(signs, (byte) Overpunch.INVALID);
    type.rules().plus().forEach(code -> signs[code] = 0);
    type.rules().minus().forEach(code -> signs[code] = (byte) minus);
    return new DecimalPlan(runs, type.offset(type.signPlace()), 4, signs, Sign.SIGNLESS);
  }

  private static DecimalPlan zoned(ZonedType type) {
    int size = type.charset().bits();
    int zero = type.charset().code('0');
    Shape shape = new Shape(type.bits(), size, true);
    for (int bit = 0; bit < shape.bits; bit++) {
      int below = size - 1 - bit % size;
      (below < 4 ? shape.digits : shape.fixed).set(bit);
      shape.ones.set(bit, (zero >> below & 1) != 0);
    }
    if (type.sign() == Sign.SIGNLESS) {
      return new DecimalPlan(shape.runs(0, shape.bits), 0, 0, new byte[0], Sign.SIGNLESS);
    }
    int first = type.sign() == Sign.LEADING ? size : 0;
    return new DecimalPlan(
        shape.runs(first, first + shape.bits - size),
        type.signPlace() * size,
        size,
        ZonedSource.signs(type),
        type.separate() ? Sign.SIGNLESS : first > 0 ? Sign.LEADING : Sign.TRAILING);
  }

  /** Whether the digits are the first ten codes of a zone, and no others. */
  private static boolean hasDigitZone(CharacterSet charset) {
    int zero = charset.code('0');
    if (charset.hasSpareBits() || charset.bits() < 8 || charset.bits() > 9 || (zero & 0xF) != 0) {
      return false;
    }
    for (int code = 0; code < 1 << charset.bits(); code++) {
      int digit = charset.character(code) - '0';
      if ((code >= zero && code <= zero + 9) ? digit != code - zero : digit >= 0 && digit <= 9) {
        return false;
      }
    }
    return true;
  }

  /** The sign's meaning: its digit, with {@link Overpunch#MINUS} if so; negative if invalid. */
  int sign(byte[] data, long at) {
    return signBits == 0 ? 0 : signs[(int) Bits.get(data, at + signOffset, signBits)];
  }

  /** Makes any remark that a valid sign calls for. */
  static void check(int sign, RemarkListener remarks) {
    if (sign >= ZonedSource.STRAY_PUNCH) {
      remarks.note(Remark.SIGN_IN_UNSIGNED);
    }
  }

  /** All ones for minus, else zero: signs come at random, so a branch would be mispredicted. */
  static long minus(int sign) {
    return (long) sign << Long.numberOfLeadingZeros(Overpunch.MINUS) >> 63;
  }

  /** Whether the bits are a value with no leading blanks. */
  boolean accepts(byte[] data, long at) {
    for (DigitRun run : runs) {
      if (run.read(data, at) < 0) {
        return false;
      }
    }
    return sign(data, at) >= 0;
  }
}
