package dev.unreel.transforms.decode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.scalar.Samples;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs, batches and remembered formulas give what the generic decoder does, faults and counts too.
 */
class FastDecoderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: char(3), skip(5 bits), b: zoned(4), g: {fields: [c: packed(21,2), d: int(36)]}, skip(2 bytes)",
        "a: {type: packed(5), on-error: null}, b: {type: zoned(3), on-error: null}, c: float(double)",
        "a: char(6), b: {redefines: a, fields: [x: zoned(2), y: packed(3), z: char(2)]}, c: int(8), d: bit(1)",
        "a: char(4), b: {redefines: a, type: zoned(4)}, c: {redefines: a, type: packed(7)}, d: char(70)",
        "k: char(1), a: {when: 'k = \"A\"', type: int(16)}, b: {redefines: a, when: 'k in (\"B\", \"\")', type: zoned(2)}",
        "k: {type: zoned(1), on-error: null}, a: {when: k > 4, type: char(3)}, b: {type: int(8), expect: b != 3}",
        "b: {occurs: 2, fields: [x: int(12), y: char(2)]}, n: uint(3), a: {occurs: n, type: float(double)}",
        "a: {occurs: 300, type: float(single)}, b: {occurs: 3, type: char(9)}, c: {occurs: 2, type: packed(3)}",
        "a: {occurs: 3, type: float(ieee-single)}, b: {occurs: 2, type: float(vax-g)}, c: {occurs: 2, type: float(ieee-double)}",
        "a: bit(3), b: fixed bin(15) aligned, c: char(3), d: {at: 1 bytes, type: zoned(2), on-error: null}, e: int(4)",
      })
  void theFastDecoderAgreesWithTheGenericOne(String fields) {
    for (String machine : List.of("ibm", "multics")) {
      String yaml = "{unreel: 1, machine: %s, record: {fields: [%s]}}";
      String quoted = fields.replaceAll("\\w+\\(\\d+,\\d+\\)", "'$0'");
      agree(Descriptor.parse(yaml.formatted(machine, quoted)).layout());
    }
  }

  /** Random layouts with a two-bit code, so that every variant comes many times. */
  @Test
  void variantsAreReadAsTheirConditionsWouldHaveIt() {
    Random random = new Random(3);
    for (int i = 0; i < 80; i++) {
      String code = List.of("uint(2)", "{type: uint(2), omit: true}", "int(2)").get(i % 3);
      String yaml = "{unreel: 1, record: {fields: [j: uint(6), k: %s, %s]}}";
      agree(Descriptor.parse(yaml.formatted(code, members(random, "f", 2))).layout());
    }
  }

  @Test
  void kindsAreReadAsTheirConditionsWouldHaveIt() {
    String yaml =
        """
        unreel: 1
        record:
          fields: [k: uint(2), j: uint(6)]
          kinds:
            - A: {when: k = 0, fields: [a: zoned(3), b: {type: char(2), when: j > 30}]}
            - B: {when: k = 1, fields: [c: packed(5), skip(1 bytes)]}
            - C: {fields: [d: int(9)]}
        """;
    agree(Descriptor.parse(yaml).layout(), 3);
  }

  private static String members(Random random, String prefix, int depth) {
    List<String> types = List.of("char(2)", "zoned(2)", "int(5)", "fixed bin(15) aligned");
    List<String> options =
        List.of("", "when: k = 1", "when: k != 1", "when: k < 1", "when: j > 9", "omit: true");
    StringJoiner members = new StringJoiner(", ");
    int subject = 0;
    for (int i = 0, count = 1 + random.nextInt(4); i < count; i++) {
      StringJoiner keys = new StringJoiner(", ", prefix + i + ": {", "}");
      boolean group = depth > 0 && random.nextInt(3) == 0;
      keys.add(
          group
              ? "fields: [" + members(random, prefix + i, depth - 1) + "]"
              : "type: " + types.get(random.nextInt(types.size())));
      String option = options.get(random.nextInt(i == 0 ? 4 : options.size()));
      if (!option.isEmpty()) {
        keys.add(option);
      }
      if (i > 0 && random.nextBoolean()) {
        keys.add("redefines: " + prefix + subject);
      } else {
        subject = i;
      }
      members.add(keys.toString());
    }
    return members.toString();
  }

  private static void agree(Layout layout) {
    agree(layout, 0);
  }

  private static void agree(Layout layout, int kinds) {
    Random random = new Random(7);
    RecordDecoder fast = RecordDecoder.of(layout);
    RecordDecoder generic = RecordDecoder.generic(layout);
    long size = Math.min(layout.size().most(), layout.size().least() + 512);
    int good = 0;
    for (int i = 0; i < 400; i++) {
      long at = i % 2 * random.nextInt(16);
      byte[] data = new byte[Bits.bytesFor(at + size) + (i % 5 == 0 ? 2 : 32)];
      random.nextBytes(data);
      for (Field field : layout.fields()) {
        Type type = field.type();
        if (type != null && (field.overlays() < 0 || random.nextBoolean())) {
          long stride = field.elementSize().least();
          for (long done = 0; done < field.size().least(); done += stride) {
            Samples.put(type, data, at + field.offset().least() + done, random);
          }
        }
      }
      long bits = i % 4 == 0 ? random.nextLong(size + 9) : size;
      int kind = random.nextInt(kinds + 1) - 1;
      String expected = outcome(generic, data, at, bits, kind);
      assertThat(HexFormat.of().formatHex(data), outcome(fast, data, at, bits, kind), is(expected));
      good += expected.startsWith("good") ? 1 : 0;
    }
    assertThat(good, greaterThan(10));
  }

  private static String outcome(RecordDecoder decoder, byte[] data, long at, long bits, int kind) {
    AvroBuffer out = new AvroBuffer();
    try {
      decoder.decode(data, at, bits, kind, out);
      return "good " + HexFormat.of().formatHex(out.array(), 0, out.size()) + decoder.takeRemarks();
    } catch (InvalidRecordException e) {
      return e.fault().toString();
    }
  }
}
