package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.EditedType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.ZonedType;
import org.jspecify.annotations.Nullable;

/** Reads the stored integer of a fixed-point type into a long. */
interface IntegerSource {
  /** The answer for any bits but a clean value. The generic reader then decides what they are. */
  long UNUSUAL = Long.MIN_VALUE;

  long read(byte[] data, long at);

  static @Nullable IntegerSource of(FixedPoint type, long blanks) {
    if (type instanceof BinaryType binary) {
      return new BinarySource(binary, blanks);
    }
    if (type instanceof ZonedType zoned && !zoned.charset().hasSpareBits()) {
      return new ZonedSource(zoned);
    }
    if (type instanceof EditedType edited && EditedSource.suits(edited)) {
      return new EditedSource(edited);
    }
    return null;
  }
}
