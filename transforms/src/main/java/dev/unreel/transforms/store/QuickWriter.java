package dev.unreel.transforms.store;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.ZonedType;
import org.jspecify.annotations.Nullable;

/**
 * Writes the usual values of one type at the end of a record that is growing, with no allocation.
 * Nothing lies after them yet, so whole longs are stored with no care for what they cover.
 */
public interface QuickWriter {
  /** The answer for any other value. A {@link ValueWriter} then decides what becomes of it. */
  int UNUSUAL = -1;

  /** How many bits after a field may be spoilt, and so must be in the array. */
  int SPOILT = 128;

  /**
   * Stores the value at index {@code from} at bit {@code at}.
   *
   * @return the index after the value, which the caller must hold against the end of its data; or
   *     {@link #UNUSUAL}
   */
  int write(byte[] avro, int from, byte[] data, long at);

  /** The writer for a field, if it has one. */
  static @Nullable QuickWriter of(Field field) {
    Type type = field.type();
    if (field.options().form() != null || !field.hasFixedBits()) {
      return null;
    }
    if (type instanceof TextType text) {
      return AsciiWriter.of(text);
    }
    if (type instanceof FloatType floating) {
      return FloatWriter.of(floating);
    }
    if (type instanceof BitType && type.bits() == 1) {
      return QuickWriter::flag;
    }
    if (type instanceof BinaryType binary && binary.width() > Long.SIZE) {
      return WideIntegerWriter.of(binary);
    }
    Unscaled number = type instanceof FixedPoint fixed ? Unscaled.of(fixed) : null;
    if (number == null) {
      return null;
    }
    if (type instanceof PackedType packed) {
      QuickWriter bytes = PackedWriter.of(packed, number);
      return bytes != null ? bytes : DigitWriter.of(packed, number);
    }
    if (type instanceof ZonedType zoned) {
      QuickWriter bytes = ZonedWriter.of(zoned, number);
      return bytes != null ? bytes : DigitWriter.of(zoned, number);
    }
    return type instanceof BinaryType binary ? BinaryWriter.of(binary, number) : null;
  }

  private static int flag(byte[] avro, int from, byte[] data, long at) {
    Eights.append(data, at, 1, (byte) Eights.lowFirst(avro, from) == 0 ? 0 : 1);
    return from + 1;
  }
}
