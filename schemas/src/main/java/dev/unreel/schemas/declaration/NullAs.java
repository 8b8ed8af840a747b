package dev.unreel.schemas.declaration;

/** What writing stores for a null. */
public enum NullAs {
  SPACES,
  /** The number zero; in text, the character 0 throughout. */
  ZEROS,
  /** Zero bits. */
  LOW_VALUES,
  /** Nothing: the record is rejected. */
  REJECT
}
