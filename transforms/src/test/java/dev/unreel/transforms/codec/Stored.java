package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Yaml;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;

/** Bits written as digits, and types as a descriptor spells them. */
final class Stored {
  private static final Location HERE = new Location("test", 1);

  private Stored() {}

  /** A type on a machine, which is given as the YAML of a descriptor's key. */
  static Type type(String machine, String spelling) {
    return TypeParser.parse(spelling, Machines.of(Yaml.parse(machine, HERE)), HERE);
  }

  /** Octal digits, or hexadecimal ones after {@code 0x}. Blanks are ignored. */
  static byte[] bits(String digits) {
    boolean hex = digits.startsWith("0x");
    String bare = digits.substring(hex ? 2 : 0).replace(" ", "");
    int count = bare.length() * (hex ? 4 : 3);
    byte[] data = new byte[Bits.bytesFor(count)];
    Bits.putBig(data, 0, count, new BigInteger(bare, hex ? 16 : 8));
    return data;
  }

  static Value read(Type type, String digits) {
    return Codec.of(type).read(bits(digits), 0);
  }

  static byte[] written(Type type, Value value, Rounding rounding) {
    byte[] data = new byte[Bits.bytesFor(type.bits())];
    Codec.of(type).write(value, rounding, data, 0);
    return data;
  }
}
