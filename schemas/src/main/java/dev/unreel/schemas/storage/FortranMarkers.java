package dev.unreel.schemas.storage;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.source.yaml.Mapping;

/**
 * The byte counts on both sides of a Fortran record.
 *
 * @param bits the size of one
 */
public record FortranMarkers(int bits, Endian order) {
  private static final int USUAL_BITS = 32;

  static FortranMarkers read(Mapping keys, Machine machine) {
    long bits = Framing.size(keys, "marker", machine);
    if (bits > Long.SIZE || bits % machine.byteBits() != 0) {
      throw keys.require("marker", "")
          .error("a marker must be whole bytes, and at most 64 bits", "try 4 bytes or 8 bytes");
    }
    int usual =
        machine.byteBits() == Byte.SIZE ? USUAL_BITS : Math.min(Long.SIZE, machine.wordBits());
    return new FortranMarkers(
        bits > 0 ? (int) bits : usual,
        keys.get("marker-order")
            .map(n -> n.choice(Endian.class, "byte order"))
            .orElse(machine.byteOrder()));
  }
}
