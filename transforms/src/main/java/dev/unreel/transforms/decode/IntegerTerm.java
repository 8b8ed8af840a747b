package dev.unreel.transforms.decode;

/** A compiled expression that gives a whole number. A condition gives 1 or 0. */
interface IntegerTerm {
  /** The value of a null field, and of arithmetic on one. */
  long NULL = Long.MIN_VALUE;

  long evaluate(DecodeState state);

  static String show(long value) {
    return value == NULL ? "null" : Long.toString(value);
  }
}
