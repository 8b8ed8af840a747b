package dev.unreel.transforms.arithmetic;

/** Bounds on settings, which keep every operation quick. */
final class ArithmeticLimits {
  static final int MOST_BITS = 4096;

  /** The largest power of two in any float's range. */
  static final long MOST_ORDER = 1L << 42;

  /** The longest field of an image. */
  static final int MOST_CHARACTERS = 100_000;

  private ArithmeticLimits() {}

  static void require(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
