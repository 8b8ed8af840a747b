package dev.unreel.schemas.machine;

import dev.unreel.schemas.machine.FloatFormat.Negation;
import dev.unreel.schemas.machine.FloatFormat.Part;
import dev.unreel.schemas.machine.FloatFormat.Role;
import dev.unreel.schemas.machine.FloatFormat.Specials;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.BuiltInTable;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a float format by name, or builds one from its definition. */
public final class FloatFormats {
  private static final BuiltInTable BUILT_IN =
      new BuiltInTable("schemas/floats.yaml", "float format");
  private static final int WIDEST_EXPONENT = 20;
  private static final List<String> KEYS =
      List.of(
          "like",
          "parts",
          "base",
          "point",
          "excess",
          "exponent",
          "negative",
          "negate",
          "specials",
          "byte-order");

  private FloatFormats() {}

  /** The names of the built-in formats. */
  public static List<String> names() {
    return BUILT_IN.names();
  }

  /**
   * The machine's own format of this name, or else the built-in one. That keeps the byte order of
   * the machine that it comes from; IEEE formats come from none, and take this machine's.
   */
  public static FloatFormat named(String name, Machine machine, Location location) {
    FloatFormat own = machine.floats().get(Names.key(name));
    if (own != null) {
      return own;
    }
    if (!names().contains(Names.key(name))) {
      String[] parts = Names.key(name).split("-", 2);
      if (parts.length == 2 && Machines.names().contains(parts[0])) {
        Limit.NAME_CHARACTERS.check(name.length(), location);
        return named(parts[1], Machines.named(parts[0]), location);
      }
      List<String> known =
          Stream.concat(machine.floats().keySet().stream(), names().stream()).toList();
      throw DescriptorException.unknown(location, "float format", name, known);
    }
    Node row = new Node.Scalar(name, location);
    FloatFormat format = of(name, row, Endian.BIG, Byte.SIZE);
    return format.specials() == Specials.IEEE
        ? of(name, row, machine.byteOrder(), Byte.SIZE)
        : format;
  }

  /** An entry under {@code floats}, on a machine with such bytes. */
  static FloatFormat of(String name, Node node, Endian usual, int byteBits) {
    Mapping keys = BUILT_IN.expanded(node, KEYS);
    FloatFormat format =
        define(Names.key(node instanceof Mapping ? name : node.text()), keys, byteBits);
    check(format, keys);
    Optional<Node> stated = keys.get("byte-order");
    if (stated.isEmpty()) {
      return format.allows(usual) ? format.inOrder(usual) : format;
    }
    Endian order = stated.get().choice(Endian.class, "byte order");
    if (!format.allows(order)) {
      throw node.error(
          "a float of " + format.bits() + " bits cannot have its bytes in this order",
          "little needs whole bytes, and middle whole pairs of bytes; a byte has "
              + byteBits
              + " bits");
    }
    return format.inOrder(order);
  }

  private static FloatFormat define(String name, Mapping keys, int byteBits) {
    Node parts = keys.require("parts", "[sign 1, exponent 7, fraction 24]");
    return new FloatFormat(
        name,
        parts.items().stream().map(FloatFormats::part).toList(),
        keys.require("base", "2").integer(2, 256),
        keys.get("point").map(n -> n.integer(0, 256)).orElse(0),
        keys.get("excess").stream().mapToInt(n -> n.integer(0, 1 << WIDEST_EXPONENT)).findFirst(),
        keys.choice("exponent", "form", IntegerFormat.TWOS),
        keys.require("negative", "magnitude").choice(IntegerFormat.class, "form"),
        keys.choice("negate", "extent", Negation.FRACTION),
        keys.choice("specials", "rule", Specials.NONE),
        Endian.BIG,
        byteBits);
  }

  private static void check(FloatFormat format, Mapping keys) {
    Limit.BINARY_BITS.check(format.bits(), keys.location());
    if (Integer.bitCount(format.base()) != 1) {
      throw keys.error("the base is not a power of two", "use 2, 8 or 16");
    }
    if (!hasSoundParts(format)) {
      throw keys.error(
          "these parts do not make a float",
          "give one sign bit, one exponent of 2 to 20 bits and a fraction of at least one digit");
    }
    if (format.point() % format.bitsPerStep() != 0) {
      throw keys.error(
          "the point lies within a digit", "make 'point' a multiple of " + format.bitsPerStep());
    }
    boolean biased = format.excess().isPresent();
    if (biased && format.exponents() == IntegerFormat.MAGNITUDE) {
      throw keys.error(
          "an exponent in sign and magnitude has no excess", "remove 'excess' or 'exponent'");
    }
    if (format.negation() == Negation.WORD && format.negative() == IntegerFormat.MAGNITUDE) {
      throw keys.error(
          "nothing is complemented in sign and magnitude",
          "remove 'negate', or write 'negative: ones' or 'twos'");
    }
    if (format.hasHiddenBit()
        && !(biased && format.base() == 2 && format.negative() == IntegerFormat.MAGNITUDE)) {
      throw keys.error(
          "this format cannot have a hidden bit",
          "'specials: ieee' and 'dec' need 'base: 2', 'negative: magnitude' and an excess");
    }
    if (format.specials() == Specials.CDC
        && !(biased && format.exponents() == IntegerFormat.ONES)) {
      throw keys.error(
          "this format has no exponent of minus zero",
          "'specials: cdc' needs 'exponent: ones' and an excess");
    }
  }

  private static boolean hasSoundParts(FloatFormat format) {
    int exponentBits = format.bits(Role.EXPONENT);
    return format.bits(Role.SIGN) == 1
        && format.parts().stream().filter(part -> part.role() == Role.EXPONENT).count() == 1
        && exponentBits >= 2
        && exponentBits <= WIDEST_EXPONENT
        && format.bits(Role.FRACTION) >= format.bitsPerStep();
  }

  private static Part part(Node node) {
    String[] words = node.text().split("\\s+", -1);
    if (words.length != 2) {
      throw node.error("'" + node.text() + "' is not a part", "write it as in 'exponent 7'");
    }
    return new Part(
        Names.constant(Role.class, words[0], "part", node.location()),
        new Node.Scalar(words[1], node.location()).integer(1, 256));
  }
}
