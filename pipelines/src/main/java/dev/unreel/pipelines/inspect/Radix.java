package dev.unreel.pipelines.inspect;

/** The base in which a dump writes its numerals. */
public enum Radix {
  BINARY(2),
  OCTAL(8),
  DECIMAL(10),
  HEX(16);

  private final int base;

  Radix(int base) {
    this.base = base;
  }

  public int base() {
    return base;
  }
}
