package dev.unreel.transforms.codec;

import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.PackedType;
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
    Type content = type.content();
    return switch (type.representation()) {
      case BINARY -> new BinaryCodec((BinaryType) content);
      case PACKED -> new PackedCodec((PackedType) content);
      case ZONED -> new ZonedCodec((ZonedType) content);
      case EDITED -> new EditedCodec((EditedType) content);
      case FLOAT ->
          new FloatCodec(((FloatType) content).format(), ((FloatType) content).precision());
      case GENERIC_FLOAT -> new GenericFloatCodec();
      case DECIMAL_FLOAT -> new DecimalFloatCodec((DecimalFloatType) content);
      case EDITED_FLOAT -> new EditedFloatCodec((EditedFloatType) content);
      case COMPLEX -> {
        Type part = ((ComplexType) content).part();
        yield new ComplexCodec(of(part), part.bits());
      }
      case TEXT -> new TextCodec((TextType) content);
      case VARYING -> new VaryingCodec((VaryingType) content);
      case BITS, SKIP -> new BitCodec(Math.toIntExact(content.bits()));
    };
  }
}
