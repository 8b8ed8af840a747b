package dev.unreel.connector.framing;

import dev.unreel.connector.Audit;
import dev.unreel.connector.Choices;
import dev.unreel.connector.HeldInput;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Damages an example of any framing, and decodes it with further keys and other records. */
public final class FramingsFuzzer {
  private static final List<Example> EXAMPLES = Examples.all();
  private static final List<String> KEYS =
      List.of(
          "",
          "",
          ", spanning: true",
          ", spanning: false",
          ", block-length: 18 bytes",
          ", header: 1 words, trailer: 3 words",
          ", record-header: 1 bytes, record-trailer: 1 bytes",
          ", padding: 0x00",
          ", padding: any",
          ", runs: {flag: A, add: -60}",
          ", fill-blanks: true",
          ", length: 3 words",
          ", align: 1 words",
          ", after-end: next-block",
          ", after-end: next-record",
          ", trust-bad-blocks: true",
          ", packing: six-bit, parity: odd",
          ", packing: core-dump",
          ", block-header: 1 bytes");
  private static final List<String> RECORDS =
      List.of(
          "fields: [%s]",
          "fields: [%s]",
          "fields: [%s, rest: char(*)]",
          "fields: [%s, p: packed(3), z: {type: zoned(2), on-error: null}]",
          "fields: [%s], join: 2",
          "fields: [k: uint(2), m: {type: uint(3), occurs: k}, %s]",
          "fields: [%s, k: uint(1)], kinds: [x: {when: k = 0, fields: [b: char(1)]},"
              + " y: {parent: x, fields: [c: char(2)]}]");

  private FramingsFuzzer() {}

  /** Each example as it is. */
  public static List<byte[]> seeds() {
    return IntStream.range(0, EXAMPLES.size()).mapToObj(i -> new byte[] {(byte) i}).toList();
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Choices choices = new Choices(data);
    Example example = choices.of(EXAMPLES);
    boolean tape = example.tape() != (choices.below(4) == 3);
    String yaml =
        "{unreel: 1, %s, storage: {container: %s, labels: none, %s%s}, record: {%s}}"
            .formatted(
                example.keys(),
                tape ? "simh" : "flat",
                example.storage(),
                choices.of(KEYS),
                choices.of(RECORDS).formatted(example.fields()));
    int split = choices.below(32);
    byte[] bytes = tape ? tape(example, choices) : choices.damage(data(example));
    Audit.descriptor(yaml)
        .ifPresent(one -> Audit.check(one, new HeldInput("x", bytes), bytes.length, split));
  }

  private static byte[] data(Example example) {
    return BitNotation.flat(example.input().replaceAll("[!=]", ""));
  }

  /** The example's own image, or its data cut into other blocks, some of them bad. */
  private static byte[] tape(Example example, Choices choices) {
    int[] sizes = IntStream.range(0, choices.below(8)).map(i -> choices.below(64)).toArray();
    if (sizes.length == 0) {
      return choices.damage(BitNotation.tape(example.input() + "|" + example.input()));
    }
    byte[] data = choices.damage(data(example));
    StringJoiner blocks = new StringJoiner("|");
    for (int at = 0, i = 0; at < data.length; i++) {
      int size = sizes[i % sizes.length];
      int end = Math.min(data.length, at + 1 + size % 32);
      blocks.add((size >= 32 ? "!" : "") + HexFormat.of().formatHex(data, at, end));
      at = end;
    }
    return BitNotation.tape(blocks.toString());
  }
}
