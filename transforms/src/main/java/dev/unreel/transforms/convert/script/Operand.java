package dev.unreel.transforms.convert.script;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.type.MulticsCode;
import dev.unreel.schemas.type.MulticsType;
import dev.unreel.schemas.type.Type;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The source or the target: a type, {@code pad} bits from a double word. */
record Operand(MulticsType declared, int pad) {
  /** The most bits of a pad, of an operand or of a list of items. */
  static final int LARGEST = Limit.SHOWN_BITS.most();

  Operand {
    Limit.SHOWN_BITS.check(declared.type().bits());
  }

  /** Reads {@code data_type {packed {pad n}} precision {scale}}. */
  static Operand parse(RequestWords request) {
    String name = request.next("the data type");
    MulticsType kind =
        MulticsType.named(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'" + name + "' is no data type; 'source ?' lists them"));
    boolean packed = request.take("packed");
    int pad = 0;
    if (request.take("pad")) {
      if (!packed) {
        throw new IllegalArgumentException("only packed data has a pad; write 'packed pad n'");
      }
      pad = request.number("the pad", 0, LARGEST);
    }
    int precision = request.number("the precision", 0, LARGEST);
    int scale = request.isOver() ? 0 : request.number("the scale", -128, 127);
    request.finish();
    return new Operand(kind.with(precision, scale, packed), pad);
  }

  /** Each type's code and name, in the order of the codes. */
  static List<String> catalogue() {
    SortedMap<Integer, String> names = new TreeMap<>();
    for (MulticsCode code : MulticsCode.values()) {
      names.put(code.number(false), code.longName(false));
      names.put(code.number(true), code.longName(true));
    }
    return names.tailMap(1).entrySet().stream()
        .map(name -> "%3d %s".formatted(name.getKey(), name.getValue()))
        .toList();
  }

  Type type() {
    return declared.type().startingAt(pad);
  }

  @Override
  public String toString() {
    return "%s (%d,%d)"
            .formatted(
                declared.code().longName(declared.complex()),
                declared.precision(),
                declared.scale())
        + (declared.packed() ? " (packed)" : "")
        + (pad > 0 ? " pad " + pad : "");
  }
}
