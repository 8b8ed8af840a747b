package dev.unreel.transforms.encode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The packed and zoned decimals that do not lie in whole bytes, a digit at a time. */
final class DigitWriter extends QuickWriter {
  private final UnscaledInteger number;
  private final int bits;
  private final int size;

  /** Where each digit starts, the last first. */
  private final int[] places;

  private final int[] codes;

  /** Where the sign starts, which may be over a digit; -1 if there is none. */
  private final int signAt;

  /** As {@link ZonedWriter.Settings#signCodes}. */
  private final int[] signs;

  private DigitWriter(
      UnscaledInteger number,
      int bits,
      int size,
      int[] places,
      int[] codes,
      int signAt,
      int[] signs) {
    this.number = number;
    this.bits = bits;
    this.size = size;
    this.places = places;
    this.codes = codes;
    this.signAt = signAt;
    this.signs = signs;
  }

  static DigitWriter of(PackedType type, UnscaledInteger number) {
    int last = type.firstDigitPlace() + type.digits() - 1;
    return new DigitWriter(
        number,
        (int) type.bits(),
        4,
        IntStream.range(0, type.digits()).map(i -> type.offset(last - i)).toArray(),
        IntStream.range(0, 10).toArray(),
        type.sign() == Sign.SIGNLESS ? -1 : type.offset(type.signPlace()),
        IntStream.range(0, 2 * ZonedWriter.Settings.MINUS)
            .map(i -> PackedWriter.Settings.signCode(type, i >= ZonedWriter.Settings.MINUS))
            .toArray());
  }

  /** Null if the set lacks a digit or a sign. */
  static @Nullable DigitWriter of(ZonedType type, UnscaledInteger number) {
    CharacterSet set = type.charset();
    int[] codes = IntStream.range(0, 10).map(digit -> set.code('0' + digit)).toArray();
    int[] signs = ZonedWriter.Settings.signCodes(type);
    if (IntStream.concat(IntStream.of(codes), IntStream.of(signs)).anyMatch(code -> code < 0)) {
      return null;
    }
    int last = type.digits() - (type.separate() && type.sign() == Sign.LEADING ? 0 : 1);
    return new DigitWriter(
        number,
        (int) type.bits(),
        set.bits(),
        IntStream.range(0, type.digits()).map(i -> (int) set.offset(last - i)).toArray(),
        codes,
        type.signPlace() < 0 ? -1 : (int) set.offset(type.signPlace()),
        signs);
  }

  @Override
  public int write(byte[] avro, int from, byte[] data, long at) {
    int end = number.end(avro, from);
    long value = number.stored(avro, from, end);
    if (value == UnscaledInteger.NONE) {
      return UNUSUAL;
    }
    wipe(data, at, bits);
    int signed = 0;
    long rest = Math.abs(value);
    for (int place : places) {
      int digit = (int) (rest % 10);
      signed = place == signAt ? digit : signed;
      Bits.put(data, at + place, size, codes[digit]);
      rest /= 10;
    }
    if (signAt >= 0) {
      Bits.put(
          data, at + signAt, size, signs[value < 0 ? signed + ZonedWriter.Settings.MINUS : signed]);
    }
    return end;
  }
}
