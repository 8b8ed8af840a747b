package dev.unreel.transforms.convert.script;

import dev.unreel.schemas.source.Limit;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** The bits that a list of items spells, such as {@code dec 26/101, aci 18/"ab"}. */
final class BitItems {
  private static final int BYTE = 9;

  private final StringBuilder bits = new StringBuilder();
  private final int pad;

  /** Reads items up to an arrow or the end. The first lies {@code pad} bits from a word. */
  BitItems(RequestWords request, int pad) {
    this.pad = pad;
    while (!request.isOver() && !request.isAt("->")) {
      item(request);
      request.take(",");
    }
  }

  /** The bits as 0s and 1s. */
  String digits() {
    return bits.toString();
  }

  /** The bits as a value of this type. Those that it lacks are zeros, or blanks in characters. */
  Datum as(Type type) {
    byte[] data = new byte[Bits.bytesFor(type.bits())];
    if (type.content() instanceof TextType) {
      Codec.of(type).write(new Value.Text(""), Rounding.DEFAULT, data, 0);
    }
    for (int i = 0; i < Math.min(bits.length(), type.bits()); i++) {
      Bits.put(data, i, 1, bits.charAt(i) - '0');
    }
    return Datum.of(type, data, 0);
  }

  private void item(RequestWords request) {
    String key = request.next("an item");
    if (!List.of("aci", "char", "ac4", "oct", "dec", "bit").contains(key)) {
      throw new IllegalArgumentException(
          "'" + key + "' is no kind of item; use aci, char, ac4, oct, dec or bit");
    }
    int width = request.number("the length", 0, Operand.LARGEST) * (key.equals("char") ? BYTE : 1);
    Limit.SHOWN_BITS.check((long) bits.length() + width);
    if (!request.take("/")) {
      throw new IllegalArgumentException("write an item as in " + key + " 36/1");
    }
    String data = request.next("the item's data");
    Limit.SHOWN_BITS.check(data.length());
    String spelt =
        switch (key) {
          case "dec" -> number(checked(data, "[-+]?\\d+", key), 10, width);
          case "oct" -> number(checked(data, "[0-7]+", key), 8, width);
          case "bit" -> checked(data, "[01]*", key);
          case "ac4" -> fourBit(checked(data, "[ -~]*", key));
          default -> nineBit(checked(data, "[\\x00-\\x7F]*", key), width);
        };
    if (spelt.length() > width) {
      throw new IllegalArgumentException(
          "'%s' takes %d bits, but its item has %d".formatted(data, spelt.length(), width));
    }
    bits.append(spelt).append("0".repeat(width - spelt.length()));
  }

  private static String checked(String data, String form, String key) {
    if (!data.matches(form)) {
      throw new IllegalArgumentException("'" + data + "' is not data for " + key);
    }
    return data;
  }

  /** In two's complement; it is longer than {@code width} if it does not fit. */
  private static String number(String data, int radix, int width) {
    BigInteger number = new BigInteger(data, radix);
    return binary(number, Math.max(width, number.bitLength() + (number.signum() < 0 ? 1 : 0)));
  }

  private static String nineBit(String text, int width) {
    return (text + " ".repeat(Math.max(0, width / BYTE - text.length())))
        .chars()
        .mapToObj(code -> binary(BigInteger.valueOf(code), BYTE))
        .collect(Collectors.joining());
  }

  /**
   * A character gives its hexadecimal value or its low four bits; a byte starts with a zero bit.
   */
  private String fourBit(String text) {
    StringBuilder spelt = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if ((pad + bits.length() + spelt.length()) % BYTE == 0) {
        spelt.append('0');
      }
      int digit = Character.digit(text.charAt(i), 16);
      spelt.append(binary(BigInteger.valueOf(digit >= 0 ? digit : text.charAt(i)), 4));
    }
    return spelt.toString();
  }

  /** The low {@code count} bits of a number, as 0s and 1s. */
  static String binary(BigInteger number, int count) {
    return number.mod(BigInteger.ONE.shiftLeft(count)).setBit(count).toString(2).substring(1);
  }
}
