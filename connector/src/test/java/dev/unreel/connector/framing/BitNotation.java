package dev.unreel.connector.framing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Writes test inputs from a notation that shows their bits. */
final class BitNotation {
  private BitNotation() {}

  /**
   * The bytes of a flat file. Between blanks stand hexadecimal digits, {@code 'text} in ASCII with
   * {@code _} for a blank, or {@code #octal} digits; {@code *N} after any of them repeats it.
   */
  static byte[] flat(String notation) {
    StringBuilder bits = new StringBuilder();
    for (String token : notation.replace('|', ' ').strip().split(" +", -1)) {
      String[] parts = token.split("\\*", -1);
      bits.append(bits(parts[0]).repeat(parts.length > 1 ? Integer.parseInt(parts[1]) : 1));
    }
    bits.append("0".repeat(-bits.length() & 7));
    byte[] bytes = new byte[bits.length() / 8];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(bits, i * 8, i * 8 + 8, 2);
    }
    return bytes;
  }

  /** A SIMH image. Bars divide blocks; {@code !} starts a bad one, and {@code =} is a tape mark. */
  static byte[] tape(String notation) {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    for (String block : (notation + "|=").split("\\|", -1)) {
      if (block.strip().equals("=")) {
        image.writeBytes(new byte[4]);
        continue;
      }
      byte[] data = flat(block.replace("!", ""));
      int word = data.length | (block.contains("!") ? Integer.MIN_VALUE : 0);
      byte[] length = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(word).array();
      image.writeBytes(length);
      image.writeBytes(Arrays.copyOf(data, data.length + data.length % 2));
      image.writeBytes(length);
    }
    return image.toByteArray();
  }

  private static String bits(String token) {
    if (token.startsWith("'")) {
      return bits(
          HexFormat.of().formatHex(token.substring(1).replace('_', ' ').getBytes(ISO_8859_1)));
    }
    int width = token.startsWith("#") ? 3 : 4;
    return token
        .replace("#", "")
        .chars()
        .mapToObj(
            digit -> Integer.toBinaryString(1 << width | Character.digit(digit, 16)).substring(1))
        .collect(Collectors.joining());
  }
}
