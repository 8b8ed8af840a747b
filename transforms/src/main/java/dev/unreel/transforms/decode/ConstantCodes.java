package dev.unreel.transforms.decode;

import dev.unreel.schemas.expression.StoredConstant;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.TextEncoder;
import dev.unreel.transforms.value.ConditionException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A constant in the codes of a field's character set.
 *
 * @param repeated whether it repeats to fill the field; if not, blanks follow it
 */
public record ConstantCodes(CharacterSet charset, int[] codes, boolean repeated) {
  /** Null if the set lacks one of the constant's characters. */
  public static @Nullable ConstantCodes of(StoredConstant constant, CharacterSet charset) {
    try {
      int[] codes = codes(constant, charset);
      return new ConstantCodes(charset, codes, constant.repeated() && codes.length > 0);
    } catch (ConditionException lacking) {
      return null;
    }
  }

  private static int[] codes(StoredConstant constant, CharacterSet charset) {
    List<Integer> bytes = constant.bytes();
    if (bytes.isEmpty()) {
      return TextEncoder.encode(charset, constant.characters());
    }
    int mask = (1 << charset.bits()) - 1;
    if (charset.bits() < 16 || bytes.size() == 1) {
      return bytes.stream().mapToInt(code -> code & mask).toArray();
    }
    return IntStream.range(0, bytes.size() / 2)
        .map(i -> bytes.get(2 * i) << 8 | bytes.get(2 * i + 1))
        .toArray();
  }

  int code(int index) {
    return repeated || index < codes.length ? codes[index % codes.length] : charset.blank();
  }

  /** Fills some bits with the codes from index {@code first} on. */
  public void put(int first, byte[] data, long at, long bits) {
    for (int i = 0; i < charset.codesIn(bits); i++) {
      Bits.put(data, at + charset.offset(i), charset.bits(), code(first + i));
    }
  }
}
