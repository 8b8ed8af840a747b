package dev.unreel.transforms.codec;

import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.BitType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.schemas.type.DeclaredType;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.GenericFloatType;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.SkipType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.schemas.type.ZonedType;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;

/** Reads and writes the values of one type. */
public interface Codec {
  /**
   * The value whose first bit is bit {@code at} of {@code data}.
   *
   * @throws InvalidValueException if the bits are no value of the type
   */
  Value read(byte[] data, long at);

  /**
   * Stores a value of the type's own kind (a number, text or bits) from bit {@code at}. No bit
   * outside the field changes, and none at all if this throws. A short string is padded; a long one
   * is never cut.
   *
   * @return whether the value had to be rounded
   * @throws ConditionException if the type cannot hold the value
   */
  boolean write(Value value, Rounding rounding, byte[] data, long at);

  static Codec of(Type type) {
    if (type instanceof DeclaredType declared) {
      return of(declared.content());
    }
    if (type instanceof ComplexType complex) {
      return new ComplexCodec(of(complex.part()), complex.part().bits());
    }
    if (type instanceof EditedType edited) {
      return new EditedCodec(edited);
    }
    if (type instanceof EditedFloatType edited) {
      return new EditedFloatCodec(edited);
    }
    if (type instanceof DecimalFloatType decimal) {
      return new DecimalFloatCodec(decimal);
    }
    if (type instanceof GenericFloatType) {
      return new GenericFloatCodec();
    }
    if (type instanceof VaryingType varying) {
      return new VaryingCodec(varying);
    }
    if (type instanceof BinaryType binary) {
      return new BinaryCodec(binary);
    }
    if (type instanceof PackedType packed) {
      return new PackedCodec(packed);
    }
    if (type instanceof ZonedType zoned) {
      return new ZonedCodec(zoned);
    }
    if (type instanceof FloatType floating) {
      return new FloatCodec(floating.format(), floating.precision());
    }
    if (type instanceof TextType text) {
      return new TextCodec(text);
    }
    if (type instanceof BitType || type instanceof SkipType) {
      return new BitCodec(Math.toIntExact(type.bits()));
    }
    throw new IllegalStateException("there is no codec for " + type);
  }
}
