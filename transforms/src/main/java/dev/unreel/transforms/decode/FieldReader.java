package dev.unreel.transforms.decode;

/** Reads one field, or only finds its end if it is not output. */
interface FieldReader {
  /** What {@link #attempt} may give for a field that is invalid. */
  long INVALID = -1;

  /** Reads the field that starts at {@code at}, and gives the position after it. */
  long read(DecodeState state, long at);

  /**
   * Like {@link #read}, for a caller that does not ask why a field is invalid. It may answer {@link
   * #INVALID} where that would build and throw a fault that is not fatal.
   */
  default long attempt(DecodeState state, long at) {
    return read(state, at);
  }
}
