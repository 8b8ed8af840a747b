package dev.unreel.transforms.fuzz;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fuzzes expressions over fields of every kind. The first byte chooses the option that has one. */
public final class ExpressionFuzzer {
  private static final List<String> OPTIONS =
      List.of("when", "occurs", "at", "until", "expect", "null-if");
  private static final String DESCRIPTOR =
      """
      record:
        fields: [n: uint(8), i: int(64), w: uint(72), d: 'packed(5,2)', t: char(3), b: bit(1),
          f: float(single), g: [z: zoned(2), s: bit(7)], a: {type: uint(8), %s: %s}]
      """;

  private ExpressionFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 0) {
      String option = OPTIONS.get(Math.floorMod(input[0], OPTIONS.size()));
      Exercise.run(
          DESCRIPTOR.formatted(
              option, Exercise.quoted(Arrays.copyOfRange(input, 1, input.length))));
    }
  }

  public static List<byte[]> seeds() {
    return Seeds.of(
        Stream.of(
            "0t in (\"A\", 'B') and n * 2 > 10 or not b",
            "0d >= -1.50 and w != 0xFF and f < 2 and g.z not in (1, 2)",
            "0g = spaces or t <> low-values or d = zero or s = '0101010' or t = 0xC1C2C3",
            "1(i - n) / (z % 7) + 0o17",
            "2n * 3 + 1 bytes",
            "3a = 255 or true",
            "4241",
            "5high-values"));
  }
}
