package dev.unreel.transforms.fuzz;

import java.nio.ByteBuffer;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Makes well-formed YAML of any bytes, each of which is a choice. Mutated text seldom gets past the
 * syntax, and so seldom tries one option with another.
 */
final class Composer {
  private static final String MACHINES = "ibm;multics;pdp10;univac1100;cdc6000;vax;ibm7094;modern";
  private static final String TYPES =
      "uint(3);uint(8);int(64);uint(72);int(16,4);bit(1);bit(9);char(2);char(8);char(*);char(@);bit(@);"
          + "skip(0 bits);skip(@ bytes);skip(*);packed(3);packed(5,2);zoned(8);zoned(1) signless;"
          + "float(single);float(vax-f);pic(ZZ9.9-);char(3) varying;fixed bin(15);multics(41,2);"
          + "multics(10,3);complex float bin(21);bit(4) varying";
  private static final String OPTIONS =
      "occurs: 0;occurs: 3;occurs: @;occurs: @ % 4, max: 3;until: end;until: 0, inclusive: true;"
          + "until: @ = 1;reserve: true;reserve: false;at: 1 bytes;at: @ bits;redefines: @;when: @ = 1;"
          + "when: @ = spaces;when: @ != 0xF1;when: false;expect: 1;null-if: low-values;null-if: 1;"
          + "omit: true;gather: [4-7, 3-0];join: [@, @];charset: utf-16be;charset: cp930;charset: utf-8;"
          + "charset: sixbit;trim: both;on-error: null;on-error: fail;as: string;as: bytes;as: float;"
          + "as: exact;as: date(yyyyMMdd);as: timestamp(stck);as: timestamp(multics)";
  private static final String RECORD_OPTIONS =
      "each: @;select: [@];where: @ = 1;kinds: auto;kinds: [@];residue: true;provenance: true;"
          + "reserve: true;on-error: null;exact-floats: true;decimals: numeric;with: {@: {omit: true}};"
          + "with: {j: {join: [@, @]}};with: {@: {charset: ascii}};with: {@: {type: char(1)}}";
  private static final int DEEPEST = 4;

  private final ByteBuffer choices;
  private int fields;

  private Composer(byte[] input) {
    choices = ByteBuffer.wrap(input);
  }

  static String descriptor(byte[] input) {
    Composer composer = new Composer(input);
    return "machine: %s\nrecord: {fields: %s%s}\n"
        .formatted(composer.pick(MACHINES), composer.fields(0), composer.options(RECORD_OPTIONS));
  }

  private String fields(int depth) {
    StringJoiner list = new StringJoiner(",\n  ", "[", "]");
    for (int left = 1 + choose(4); left > 0; left--) {
      String content =
          depth < DEEPEST && choose(4) == 3
              ? "fields: " + fields(depth + 1)
              : "type: '" + pick(TYPES) + "'";
      String options = options(OPTIONS);
      list.add("f" + fields++ + ": {" + content + options + "}");
    }
    return list.toString();
  }

  private String options(String table) {
    StringBuilder options = new StringBuilder();
    while (choose(3) == 2) {
      options.append(", ").append(pick(table));
    }
    return options.toString();
  }

  /** One item of a table, with the name of an earlier field for each {@code @}. */
  private String pick(String table) {
    String[] items = table.split(";");
    return Pattern.compile("@")
        .matcher(items[choose(items.length)])
        .replaceAll(mark -> "f" + (fields - 1 - choose(Math.max(1, fields))));
  }

  private int choose(int count) {
    return choices.hasRemaining() ? Byte.toUnsignedInt(choices.get()) % count : 0;
  }
}
