package dev.unreel.schemas.storage;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Makes the packing that a descriptor names or describes, for a machine's word size. */
@Internal
public final class PackingNames {
  public static final List<String> NAMES =
      List.of(
          "bits",
          "core-dump",
          "six-bit",
          "ansi-ascii",
          "le64",
          "be64",
          "nine-in-sixteen",
          "octal",
          "evacuate",
          "trtch-c",
          "trtch-t",
          "trtch-et",
          "trtch-e");
  private static final int WIDEST_CELL = 256;

  private enum Side {
    RIGHT,
    LEFT
  }

  private enum Order {
    BIG,
    LITTLE
  }

  private PackingNames() {}

  static Packing read(Node node, Machine machine) {
    if (node instanceof Mapping keys) {
      return described(keys);
    }
    String name = Names.key(node.text());
    int word = machine.wordBits();
    return switch (name) {
      case "bits" -> new Packing.Dense();
      case "core-dump" -> coreDump(word);
      case "ansi-ascii" -> ansiAscii(node, word);
      case "le64", "be64" -> {
        require(word <= 64, node, word);
        yield cells(name, word, 64, Side.RIGHT, name.equals("le64") ? Order.LITTLE : Order.BIG);
      }
      case "nine-in-sixteen" -> cells(name, 9, 16, Side.RIGHT, Order.BIG);
      case "octal" -> new Packing.Octal(word);
      case "evacuate", "its", "its-evacuate" -> {
        require(word == 36, node, word);
        yield new Packing.Evacuate();
      }
      case "six-bit", "trtch-c", "trtch-t", "trtch-et", "trtch-e" ->
          node.choice(Packing.Frames.class, "packing");
      default -> throw DescriptorException.unknown(node.location(), "packing", node.text(), NAMES);
    };
  }

  private static Packing described(Mapping keys) {
    keys.allow("bits", "in", "justify", "byte-order");
    int bits = keys.require("bits", "12").integer(1, WIDEST_CELL);
    int room = keys.require("in", "16").integer(bits, WIDEST_CELL);
    Side side = keys.get("justify").map(n -> n.choice(Side.class, "side")).orElse(Side.RIGHT);
    Order order =
        keys.get("byte-order").map(n -> n.choice(Order.class, "byte order")).orElse(Order.BIG);
    if (order == Order.LITTLE && room % 8 != 0) {
      throw keys.error(room + " bits are not whole bytes", "remove 'byte-order'");
    }
    return cells(bits + " bits in " + room, bits, room, side, order);
  }

  private static Packing cells(String name, int bits, int room, Side side, Order order) {
    int first = side == Side.LEFT ? 0 : room - bits;
    if (order == Order.BIG) {
      return new Packing.Cells(name, room, List.of(new Packing.Run(first, bits)));
    }
    List<Packing.Run> runs = new ArrayList<>();
    for (int at = first; at < first + bits; at = at / 8 * 8 + 8) {
      int place = room - 8 - at / 8 * 8 + at % 8;
      runs.add(new Packing.Run(place, Math.min(8 - at % 8, first + bits - at)));
    }
    return new Packing.Cells(name, room, List.copyOf(runs));
  }

  /** Whole bytes, then what is left in the low bits of one more. */
  private static Packing coreDump(int word) {
    int rest = word % 8;
    int room = (word + 7) / 8 * 8;
    return new Packing.Cells(
        "core-dump",
        room,
        Stream.of(new Packing.Run(0, word - rest), new Packing.Run(room - rest, rest))
            .filter(run -> run.bits() > 0)
            .toList());
  }

  /** Seven bits a byte, then what is left in the top bits of the last bytes. */
  private static Packing ansiAscii(Node node, int word) {
    int bytes = word / 7;
    require(word % 7 <= bytes, node, word);
    List<Packing.Run> runs = new ArrayList<>();
    for (int i = 0; i < bytes; i++) {
      runs.add(new Packing.Run(i * 8 + 1, 7));
    }
    for (int i = bytes - word % 7; i < bytes; i++) {
      runs.add(new Packing.Run(i * 8, 1));
    }
    return new Packing.Cells("ansi-ascii", bytes * 8, List.copyOf(runs));
  }

  private static void require(boolean fits, Node node, int word) {
    if (!fits) {
      throw node.error(
          "'" + node.text() + "' cannot hold a word of " + word + " bits",
          "check 'machine', or describe the packing, as in '{bits: 12, in: 16}'");
    }
  }
}
