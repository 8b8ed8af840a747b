package dev.unreel.schemas.storage;

import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A pattern that marks something in data: characters, or bits written as {@code 0x0D0A}, {@code
 * 0o77} or {@code 0b101}, where every digit counts.
 *
 * @param codes its characters' codes, or its digits
 * @param codeBits the width of each
 */
public record Sentinel(List<Integer> codes, int codeBits) {
  private static final Pattern DIGITS = Pattern.compile("0(x\\p{XDigit}+|o[0-7]+|b[01]+)");

  public static Sentinel read(Node node, CharacterSet charset) {
    String text = node.text();
    if (DIGITS.matcher(text).matches()) {
      int width = text.charAt(1) == 'x' ? 4 : text.charAt(1) == 'o' ? 3 : 1;
      return new Sentinel(
          text.chars().skip(2).mapToObj(digit -> Character.digit(digit, 16)).toList(), width);
    }
    List<Integer> codes = text.codePoints().mapToObj(charset::code).toList();
    if (codes.isEmpty() || codes.contains(CharacterSet.NONE)) {
      throw node.error(
          "'" + text + "' is not one or more single codes of " + charset.name(),
          "give quoted characters, or bits as in 0xFF or 0o77");
    }
    return new Sentinel(codes, charset.bits());
  }

  public long bits() {
    return (long) codes.size() * codeBits;
  }

  /** Its bits as a number, if there are few enough. */
  public long value() {
    return codes.stream().mapToLong(code -> code).reduce(0, (all, code) -> all << codeBits | code);
  }

  /** The one character code that a node gives, either way. */
  static int code(Node node, CharacterSet charset) {
    Sentinel sentinel = read(node, charset);
    long value = sentinel.value();
    if (sentinel.bits() >= charset.bits() + sentinel.codeBits || value >> charset.bits() != 0) {
      throw node.error(
          "'" + node.text() + "' is more than one code of " + charset.name(),
          "give one character, or its " + charset.bits() + " bits");
    }
    return (int) value;
  }
}
