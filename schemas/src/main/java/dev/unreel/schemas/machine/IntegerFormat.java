package dev.unreel.schemas.machine;

/** How a machine writes a negative binary number. */
public enum IntegerFormat {
  TWOS,
  ONES,
  MAGNITUDE
}
