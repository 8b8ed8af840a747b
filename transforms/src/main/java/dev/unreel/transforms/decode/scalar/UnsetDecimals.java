package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.EditedFloatType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;

/** Recognises a decimal field that was never filled in. */
final class UnsetDecimals {
  private UnsetDecimals() {}

  /** Whether the field is all blanks, all zero bits or all one bits. */
  static boolean matches(Type type, byte[] data, long at) {
    CharacterSet charset = type instanceof DecimalType decimal ? decimal.charset() : null;
    if (type instanceof EditedFloatType edited) {
      charset = edited.charset();
    }
    long bits = type.bits();
    return charset != null && (isUniform(data, at, bits) || isBlank(charset, data, at, bits));
  }

  private static boolean isUniform(byte[] data, long at, long bits) {
    for (long done = 1; done < bits; done++) {
      if (Bits.get(data, at + done, 1) != Bits.get(data, at, 1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBlank(CharacterSet charset, byte[] data, long at, long bits) {
    long count = charset.codesIn(bits);
    int blank = charset.blank();
    for (long i = 0; i < count; i++) {
      if (Bits.get(data, at + charset.offset(i), charset.bits()) != blank) {
        return false;
      }
    }
    return charset.offset(count) == bits;
  }
}
