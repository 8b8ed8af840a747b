package dev.unreel.schemas.type;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.Location;

/**
 * How one value lies in bits.
 *
 * <pre>{@code
 * Type price = Type.parse("packed(7,2)", "ibm");
 * }</pre>
 */
public sealed interface Type
    permits DeclaredType,
        ComplexType,
        DecimalFloatType,
        EditedFloatType,
        GenericFloatType,
        VaryingType,
        FixedPoint,
        FloatType,
        TextType,
        BitType,
        SkipType {
  /**
   * The type that a descriptor spells so.
   *
   * @param machine a name, or a definition such as <code>{like: ibm, charset: cp500}</code>
   * @throws DescriptorException if there is no such type or machine
   */
  static Type parse(String spelling, String machine) {
    return TypeParser.parse(
        spelling, Machines.parse(machine, "the machine"), new Location("the type", 0));
  }

  /** The room that a value takes. */
  long bits();

  /** Which class its {@link #content} is, for an exhaustive switch. */
  @Internal
  Representation representation();

  /** A field of this type starts on a multiple of this many bits from the record's start. */
  @Internal
  default int alignment() {
    return 1;
  }

  /** What holds the value: this type, less any padding and boundary that a compiler gave it. */
  @Internal
  default Type content() {
    return this;
  }

  /** Whether the value is characters. */
  @Internal
  default boolean isText() {
    return this instanceof TextType
        || (this instanceof VaryingType varying && varying.charset() != null);
  }

  /** Whether the value, or each part of a complex one, is a binary float. */
  @Internal
  default boolean isBinaryFloat() {
    Type value = content() instanceof ComplexType complex ? complex.part().content() : content();
    return value instanceof FloatType || value instanceof GenericFloatType;
  }

  /** Whether a field of this type may start on either digit of a 9-bit byte. */
  @Internal
  default boolean isDigitAligned() {
    return false;
  }

  /** Moved by a multiple of this many bits, a field of this type keeps its shape. */
  @Internal
  default int period() {
    return isDigitAligned() ? 9 : 1;
  }

  /** This type as it lies so many bits into a record, which matters if it has a period. */
  @Internal
  default Type startingAt(long offset) {
    return this;
  }

  /** Whether a field that was never filled in (all blanks, zero bits or one bits) is null. */
  @Internal
  default boolean canBeUnset() {
    return false;
  }
}
