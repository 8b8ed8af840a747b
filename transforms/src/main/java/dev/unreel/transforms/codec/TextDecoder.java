package dev.unreel.transforms.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.transforms.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Turns codes into characters. What has no meaning in its set becomes U+FFFD, and is listed. */
final class TextDecoder {
  private static final int REPLACEMENT = 0xFFFD;

  /** The least code point that needs so many bytes of UTF-8. */
  private static final int[] LEAST_OF_LENGTH = {0, 0, 0x80, 0x800, 0x10000};

  private final CharacterSet charset;
  private final int[] codes;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> untranslatable = new ArrayList<>();

  private TextDecoder(CharacterSet charset, int[] codes) {
    this.charset = charset;
    this.codes = codes;
  }

  /** The text of a whole field. A set with shift codes starts with single bytes. */
  static Value.Text decode(CharacterSet charset, int[] codes) {
    TextDecoder decoder = new TextDecoder(charset, codes);
    int next = 0;
    while (next < codes.length) {
      next += decoder.step(next);
    }
    return new Value.Text(decoder.text.toString(), decoder.untranslatable);
  }

  /** Reads what starts here, and says how many codes it took. */
  private int step(int at) {
    int character = charset.character(codes[at]);
    int taken =
        character != CharacterSet.NONE
            ? 0
            : switch (charset.form()) {
              case TABLE -> 0;
              case UTF_8 -> utf8(at);
              case UTF_16BE, UTF_16LE -> surrogates(at);
              case SHIFTED -> codes[at] == CharacterSet.SHIFT_OUT ? shifted(at) : 0;
            };
    if (taken == 0) {
      add(character, codes[at]);
    }
    return Math.max(1, taken);
  }

  private int utf8(int at) {
    int length = Integer.numberOfLeadingZeros(~codes[at] << 24);
    if (codes[at] > 0xF4 || length < 2 || at + length > codes.length) {
      return 0;
    }
    int character = codes[at] & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if (codes[at + i] >> 6 != 0b10) {
        return 0;
      }
      character = character << 6 | (codes[at + i] & 0x3F);
    }
    if (character < LEAST_OF_LENGTH[length]
        || !Character.isValidCodePoint(character)
        || Character.getType(character) == Character.SURROGATE) {
      return 0;
    }
    text.appendCodePoint(character);
    return length;
  }

  private int surrogates(int at) {
    if (at + 1 == codes.length || !Character.isSurrogatePair(unit(at), unit(at + 1))) {
      return 0;
    }
    text.append(unit(at)).append(unit(at + 1));
    return 2;
  }

  private char unit(int at) {
    char code = (char) codes[at];
    return charset.form() == CharacterSet.Form.UTF_16LE ? Character.reverseBytes(code) : code;
  }

  /** Reads pairs up to the shift-in, or to the end of the field. */
  private int shifted(int at) {
    CharacterSet pairs = charset.doubleByte().orElseThrow();
    int next = at + 1;
    while (next < codes.length && codes[next] != CharacterSet.SHIFT_IN) {
      if (isHalf(next) && isHalf(next + 1)) {
        int code = codes[next] << 8 | codes[next + 1];
        add(pairs.character(code), code);
        next += 2;
      } else {
        add(CharacterSet.NONE, codes[next++]);
      }
    }
    return Math.min(next + 1, codes.length) - at;
  }

  /**
   * Whether this can be a byte of a pair. Controls cannot, so they do not put pairs out of step.
   */
  private boolean isHalf(int at) {
    return at < codes.length && codes[at] >= 0x40 && codes[at] <= 0xFF;
  }

  private void add(int character, int code) {
    if (character == CharacterSet.NONE) {
      untranslatable.add(code);
    }
    text.appendCodePoint(character == CharacterSet.NONE ? REPLACEMENT : character);
  }
}
