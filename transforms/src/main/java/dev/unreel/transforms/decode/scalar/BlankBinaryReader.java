package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.type.BinaryType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Remarks on a binary number whose bits are all blanks, as moving spaces to its group leaves it.
 */
record BlankBinaryReader(ScalarReader inner, int bits, long blanks) implements ScalarReader {
  /** Stands for the pattern of a type in which blanks cannot be recognised. */
  static final long NONE = 0;

  /** The bits of a field of this type that is full of blanks. One blank alone is a usual value. */
  static long pattern(Type type, @Nullable CharacterSet charset) {
    if (charset == null
        || !(type instanceof BinaryType || type instanceof FloatType)
        || type.bits() > Long.SIZE) {
      return NONE;
    }
    long count = charset.codesIn(type.bits());
    if (count < 2 || charset.offset(count) != type.bits() || charset.blank() == CharacterSet.NONE) {
      return NONE;
    }
    long pattern = 0;
    for (int i = 0; i < count; i++) {
      pattern |= (long) charset.blank() << (type.bits() - charset.offset(i) - charset.bits());
    }
    return pattern;
  }

  @Override
  public boolean read(byte[] data, long at, AvroBuffer out, RemarkListener remarks) {
    if (Bits.get(data, at, bits) == blanks) {
      remarks.note(Remark.BLANK_BINARY);
    }
    return inner.read(data, at, out, remarks);
  }
}
