package dev.unreel.transforms.convert.script;

import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.convert.workbench.WordNotation;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import java.util.Arrays;

/** What a conversion stored, and in which type. */
record ConversionResult(Operand target, Datum datum) {
  private static final WordNotation OCTAL = new WordNotation(36, 8);

  /** Whether it starts with these bits or, in a decimal, is another spelling of their value. */
  boolean matches(BitItems expected) {
    int count = expected.digits().length();
    byte[] data = Arrays.copyOf(datum.bytes(), Bits.bytesFor(Math.max(count, datum.type().bits())));
    if (BitItems.binary(Bits.getBig(data, 0, count), count).equals(expected.digits())) {
      return true;
    }
    return target.declared().code().isDecimal()
        && value(expected.as(datum.type())).equals(value(datum));
  }

  @Override
  public String toString() {
    return value(datum) + " (oct " + OCTAL.show(datum) + ")";
  }

  private static String value(Datum datum) {
    try {
      return Numerals.show(datum.value());
    } catch (InvalidValueException e) {
      return "no value";
    }
  }
}
