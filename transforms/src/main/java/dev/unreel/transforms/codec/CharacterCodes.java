package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.bits.Bits;
import java.math.BigInteger;
import java.util.Arrays;

/** Moves a run of character codes out of bits and into them. */
public final class CharacterCodes {
  private CharacterCodes() {}

  /** The code with this index in a run that starts at bit {@code at}. */
  public static int get(byte[] data, long at, CharacterSet charset, int index) {
    return (int) Bits.get(data, at + charset.offset(index), charset.bits());
  }

  static int[] getAll(byte[] data, long at, int length, CharacterSet charset) {
    int[] codes = new int[length];
    Arrays.setAll(codes, i -> get(data, at, charset, i));
    return codes;
  }

  /** Spare bits at the end of a word become zeros. */
  static void put(int[] codes, byte[] data, long at, CharacterSet charset) {
    for (int i = 0; i < codes.length; i++) {
      int room = (int) (charset.offset(i + 1L) - charset.offset(i));
      BigInteger code = BigInteger.valueOf(codes[i]).shiftLeft(room - charset.bits());
      Bits.putBig(data, at + charset.offset(i), room, code);
    }
  }
}
