package dev.unreel.transforms.encode.scalar;

import static dev.unreel.transforms.encode.scalar.ZonedWriter.Settings.MINUS;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Sign;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.stream.IntStream;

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

  DigitWriter(PackedType type, UnscaledInteger number) {
    int last = type.firstDigitPlace() + type.digits() - 1;
    this.number = number;
    bits = (int) type.bits();
    size = 4;
    places = IntStream.range(0, type.digits()).map(i -> type.offset(last - i)).toArray();
    codes = IntStream.range(0, 10).toArray();
    signAt = type.sign() == Sign.SIGNLESS ? -1 : type.offset(type.signPlace());
    signs = new int[2 * MINUS];
    Arrays.setAll(signs, i -> PackedWriter.Settings.signCode(type, i >= MINUS));
  }

  DigitWriter(ZonedType type, UnscaledInteger number) {
    CharacterSet set = type.charset();
    int last = type.digits() - (type.separate() && type.sign() == Sign.LEADING ? 0 : 1);
    this.number = number;
    bits = (int) type.bits();
    size = set.bits();
    places = IntStream.range(0, type.digits()).map(i -> (int) set.offset(last - i)).toArray();
    codes = IntStream.range(0, 10).map(digit -> set.code('0' + digit)).toArray();
    signAt = type.signPlace() < 0 ? -1 : (int) set.offset(type.signPlace());
    signs = ZonedWriter.Settings.signCodes(type);
  }

  /** Whether the character set has every digit and sign. */
  boolean hasAllCodes() {
    return IntStream.concat(IntStream.of(codes), IntStream.of(signs)).allMatch(code -> code >= 0);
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
      Bits.put(data, at + signAt, size, signs[value < 0 ? signed + MINUS : signed]);
    }
    return end;
  }
}
