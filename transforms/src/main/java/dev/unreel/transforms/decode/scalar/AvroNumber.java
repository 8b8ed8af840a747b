package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.transforms.avro.AvroBytes;

/**
 * How a fixed-point type's stored integer is written in Avro.
 *
 * @param multiplier makes it the unscaled decimal value
 * @param decimal whether it is a decimal, and not an int or a long
 */
record AvroNumber(long multiplier, boolean decimal) {
  static AvroNumber of(FixedPoint type) {
    return new AvroNumber(
        type.decimalMultiplier().longValueExact(),
        type.decimalScale() > 0 || type.decimalBits() >= Long.SIZE);
  }

  /** Puts a stored integer, of a type whose values fit a long. */
  int put(long stored, byte[] out, int to) {
    long value = stored * multiplier;
    return decimal ? AvroBytes.putDecimal(out, to, value) : AvroBytes.putLong(out, to, value);
  }

  /** Puts a stored integer of 128 bits in two's complement. */
  int put(long high, long low, byte[] out, int to) {
    return decimal
        ? AvroBytes.putDecimal(out, to, highOfProduct(high, low, multiplier), low * multiplier)
        : AvroBytes.putLong(out, to, low * multiplier);
  }

  /** The high half of a 128-bit number times a positive one. */
  static long highOfProduct(long high, long low, long factor) {
    return high * factor + Math.multiplyHigh(low, factor) + (low >> 63 & factor);
  }
}
