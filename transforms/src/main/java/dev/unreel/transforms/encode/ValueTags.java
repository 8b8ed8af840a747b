package dev.unreel.transforms.encode;

/**
 * What may come before a value. In a layout's own schema only a nullable field has a tag, which is
 * its union's branch. In tagged form, every field and element has one.
 */
public final class ValueTags {
  public static final int NULL = 0;

  /** A value of the field's Avro type follows. */
  public static final int VALUE = 1;

  /** An exact numeral follows, as a string; two of them for a complex field. */
  public static final int NUMERAL = 2;

  /** The data has no such field: it is worked out from the others, or else is filler. */
  public static final int LACKING = 3;

  private ValueTags() {}
}
