package dev.unreel.transforms.encode;

/** Writes one occurrence of a field. Each method gives the position after it. */
interface OccurrenceWriter {
  /** Takes the value, which has this {@linkplain ValueTags tag}, from the input. */
  long write(EncodeState state, long at, int tag);

  /** Writes what stands where the data has no value, and takes nothing from the input. */
  long fill(EncodeState state, long at);

  /** Whether the bits, which are filled, read as null by themselves. */
  default boolean isUnset(EncodeState state, long at, long end) {
    return false;
  }

  /** Makes them read as null if any pattern does, and says whether one does. */
  default boolean unset(EncodeState state, long at, long end) {
    return false;
  }
}
