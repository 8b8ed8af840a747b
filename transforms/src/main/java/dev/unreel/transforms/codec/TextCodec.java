package dev.unreel.transforms.codec;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.type.TextType;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.util.Arrays;

/** Text of a fixed number of codes. */
record TextCodec(TextType type) implements Codec {
  @Override
  public Value read(byte[] data, long at) {
    CharacterSet charset = type.charset();
    return TextDecoder.decode(charset, CharacterCodes.getAll(data, at, type.length(), charset));
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    if (!(value instanceof Value.Text text)) {
      throw Condition.ERROR.because("the value is not text");
    }
    CharacterSet charset = type.charset();
    int[] codes = TextEncoder.encode(charset, text.characters());
    if (codes.length > type.length()) {
      int characters = text.characters().codePointCount(0, text.characters().length());
      String size = "the value has " + characters + " characters";
      String stored = ", which take " + codes.length + " codes of " + charset;
      throw Condition.SIZE.because(characters == codes.length ? size : size + stored);
    }
    if (codes.length < type.length() && charset.blank() == CharacterSet.NONE) {
      throw Condition.SIZE.because(
          "the value is shorter, and " + charset + " has no blank to fill it out");
    }
    int[] padded = new int[type.length()];
    Arrays.fill(padded, charset.blank());
    System.arraycopy(
        codes, 0, padded, type.justified() ? padded.length - codes.length : 0, codes.length);
    CharacterCodes.put(padded, data, at, charset);
    return false;
  }
}
