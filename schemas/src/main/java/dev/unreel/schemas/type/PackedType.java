package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.PackedRules;
import dev.unreel.schemas.machine.charset.CharacterSet;
import java.util.stream.IntStream;

/**
 * Decimal digits of four bits, two to a byte. A place is half a byte, and holds a digit, the sign
 * or nothing. A 9-bit byte starts with a zero bit:
 *
 * <pre>
 * 8-bit bytes, spare first   0000 dddd | dddd ssss
 * 9-bit bytes, spare last  0 dddd dddd | 0 ssss ----
 * </pre>
 *
 * @param phase {@link #WHOLE_BYTES}; or, for a field that starts and ends on any digit, the bit of
 *     its byte at which it starts. Its place 0 is then the first that is not behind it.
 */
@Internal
public record PackedType(
    int digits,
    int scale,
    Sign sign,
    int byteBits,
    PackedRules rules,
    CharacterSet charset,
    int phase)
    implements DecimalType {

  /** The phase of a field that fills whole bytes. */
  static final int WHOLE_BYTES = -1;

  /** A packed decimal as this machine writes it. */
  static PackedType of(Machine machine, int digits, int scale, Sign sign) {
    int byteBits = machine.byteBits() == 9 ? 9 : 8;
    return new PackedType(
        digits, scale, sign, byteBits, machine.packed(), machine.charset(), WHOLE_BYTES);
  }

  /** The same number against the right end of its bytes. */
  PackedType rightJustified() {
    return new PackedType(digits, scale, sign, byteBits, rules.spareFirst(), charset, phase);
  }

  /** The same number in a field that starts and ends on any digit, and so has no spare place. */
  public PackedType onDigits() {
    return inPhase(0);
  }

  @Override
  public boolean isDigitAligned() {
    return phase != WHOLE_BYTES;
  }

  @Override
  public Type startingAt(long offset) {
    return isDigitAligned() ? inPhase((int) (offset % byteBits)) : this;
  }

  /** Where the bits that start 9-bit bytes lie; they must be zero. */
  public int[] zeroBits() {
    int first = isDigitAligned() ? Math.floorMod(-phase, byteBits) : 0;
    return IntStream.iterate(first, at -> byteBits == 9 && at < bits(), at -> at + 9).toArray();
  }

  @Override
  public long bits() {
    return isDigitAligned() ? offset(usedPlaces() - 1) + 4L : (usedPlaces() + 1L) / 2 * byteBits;
  }

  /** Whether place 0 is spare. */
  public boolean startsWithSpare() {
    return !isDigitAligned() && usedPlaces() % 2 == 1 && rules.spare() == PackedRules.Spare.FIRST;
  }

  /** The place of the most significant digit. */
  public int firstDigitPlace() {
    return (startsWithSpare() ? 1 : 0) + (sign == Sign.LEADING ? 1 : 0);
  }

  /** The place of the sign, if there is one. */
  public int signPlace() {
    return sign == Sign.LEADING ? firstDigitPlace() - 1 : firstDigitPlace() + digits;
  }

  /** Where a place starts, in bits from the start of the field. */
  public int offset(int place) {
    int start = Math.max(0, phase);
    int index = place + (start == 0 ? 0 : start <= byteBits - 4 ? 1 : 2);
    return index / 2 * byteBits + (byteBits - 8) + index % 2 * 4 - start;
  }

  private PackedType inPhase(int other) {
    return new PackedType(digits, scale, sign, byteBits, rules, charset, other);
  }

  private int usedPlaces() {
    return digits + (sign == Sign.SIGNLESS ? 0 : 1);
  }

  @Override
  public Representation representation() {
    return Representation.PACKED;
  }
}
