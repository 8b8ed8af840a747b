package dev.unreel.schemas.type.picture;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.Machine;

/** A family of COBOL compilers that store data alike. */
public enum Dialect {
  IBM,
  /** With its default directives, under which binary takes the fewest bytes. */
  MICRO_FOCUS,
  GNUCOBOL,
  MULTICS;

  /** The dialect that a machine's files are taken to have, unless a descriptor says. */
  public static Dialect of(Machine machine) {
    if (machine.byteBits() == 9) {
      return MULTICS;
    }
    FloatFormat single = machine.floats().get("single");
    boolean ieee = single != null && single.name().contains("ieee");
    return ieee && machine.byteOrder() == Endian.LITTLE ? GNUCOBOL : IBM;
  }
}
