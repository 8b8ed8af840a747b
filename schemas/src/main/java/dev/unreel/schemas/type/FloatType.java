package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormats;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.Location;

/**
 * A binary or hexadecimal floating-point number.
 *
 * @param precision how many bits of the significand a written value keeps; reading takes them all
 */
@Internal
public record FloatType(FloatFormat format, int precision) implements Type {
  public FloatType(FloatFormat format) {
    this(format, format.precision());
  }

  /** The float that this machine knows by {@code name}, such as {@code single}. */
  static FloatType of(Machine machine, String name, Location location) {
    return new FloatType(FloatFormats.named(name, machine, location));
  }

  /** The type that is spelt {@code float(NAME)}, perhaps with a byte order after it. */
  static FloatType parse(TypeSpelling spelling, Machine machine) {
    FloatFormat format =
        FloatFormats.named(spelling.inside("float(single)"), machine, spelling.location());
    Endian order = spelling.take(Endian.class).orElse(format.order());
    if (!format.allows(order)) {
      throw spelling.error(
          "cannot have its " + format.bits() + " bits in this byte order",
          "little needs whole bytes, and middle whole pairs of bytes");
    }
    return new FloatType(format.inOrder(order));
  }

  @Override
  public long bits() {
    return format.bits();
  }

  @Override
  public Representation representation() {
    return Representation.FLOAT;
  }
}
