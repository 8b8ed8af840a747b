package dev.unreel.transforms.encode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.decode.scalar.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fast paths do what the codecs do on machines that only a descriptor defines. */
class InventedMachineTest {
  private static final String[] CHARSETS = {
    "ascii",
    "ascii9",
    "cp037",
    "cp930",
    "utf-8",
    "fieldata",
    "{like: cp037, codes: {0x00: ' ', 0x41: ' ', 0x42: '7'}}",
    "{like: cp037, undefined: [0x00, 0xC5], signed-zeros: '?!'}",
    "{like: ascii, codes: {0x20: '_', 0x5F: ' ', 0xB0: '0', 0xFF: \"\\0\"}}",
    "{like: ascii, codes: {0x30: '9', 0x39: '0'}}",
    "{like: ascii, word: 36}",
    "{like: ascii, bits: 9, codes: {0x130: '0123456789'}}"
  };

  private final Random random = new Random(1108);

  @Test
  void floatsOfAnyFormatAreReadAndWrittenAlike() {
    int written = 0;
    for (int i = 0; i < 1500; i++) {
      written +=
          agree("{word: 36, %s, floats: {own: %s}}".formatted(bytes(), format()), "float(own)");
    }
    assertThat(written, greaterThan(5000));
  }

  @Test
  void numbersAndTextInAnyBytesAndCodesAreReadAndWrittenAlike() {
    int written = 0;
    for (int i = 0; i < 1000; i++) {
      String machine =
          "{word: 72, %s, integers: %s, charset: %s, packed: %s}"
              .formatted(
                  bytes(),
                  any("twos", "ones", "magnitude"),
                  any(CHARSETS),
                  any(
                      "{spare: first}",
                      "{spare: last}",
                      "{plus: [A, F], minus: [B], unsigned: A}"));
      int digits = 1 + random.nextInt(24);
      String type =
          any(
              "char(%d)".formatted(digits * (1 + random.nextInt(4))),
              "%s(%d)".formatted(any("int", "uint"), digits * any(1, 6, 8, 9)),
              "packed(%d,1) %s".formatted(digits, any("", "leading", "unsigned", "signless")),
              "zoned(%d,1) %s".formatted(digits, any("", "leading", "separate", "unsigned")));
      written += agree(machine, type);
    }
    assertThat(written, greaterThan(5000));
  }

  private String bytes() {
    return "byte: %d, byte-order: %s"
        .formatted(any(6, 8, 8, 9, 12), any("big", "big", "little", "middle"));
  }

  private String format() {
    int exponent = 2 + random.nextInt(11);
    int fraction = any(4 + random.nextInt(62), any(16, 24, 32, 36, 48, 64, 72) - exponent - 1);
    List<String> parts =
        new ArrayList<>(List.of("sign 1", "exponent " + exponent, "fraction " + fraction));
    if (random.nextInt(4) == 0) {
      parts.add(any("spare 3", "low-sign 1", "fraction 8"));
    }
    Collections.shuffle(parts.subList(0, any(2, parts.size())), random);
    String excess = "excess: " + any(1 << (exponent - 1), random.nextInt(1 << exponent), 0);
    String base = "base: %d, point: %d".formatted(any(2, 4, 8, 16), any(0, 12, 48));
    String negative = any("magnitude", "ones", "twos", "ones, negate: word", "twos, negate: word");
    String rules =
        any(
            "base: 2, negative: magnitude, %s, specials: %s".formatted(excess, any("ieee", "dec")),
            "%s, negative: %s, %s".formatted(base, negative, excess),
            "%s, negative: %s, %s, exponent: ones, specials: %s"
                .formatted(base, negative, excess, any("none", "cdc")),
            "%s, negative: %s, exponent: %s"
                .formatted(base, negative, any("twos", "ones", "magnitude")));
    return "{parts: %s, %s}".formatted(parts, rules);
  }

  /** Gives how many values were written; none if there can be no such machine or type. */
  private int agree(String machine, String spelling) {
    String text =
        "{machine: %s, record: {fields: [skip(%d bits), x: '%s', skip(144 bits)]}}"
            .formatted(machine, any(72, 1 + random.nextInt(8)), spelling.strip());
    Layout layout;
    try {
      layout = Descriptor.parse(text).layout();
    } catch (DescriptorException impossible) {
      return 0;
    }
    Field field = layout.fields().get(2);
    List<RecordDecoder> decoders = List.of(RecordDecoder.generic(layout), RecordDecoder.of(layout));
    List<RecordEncoder> encoders = List.of(RecordEncoder.generic(layout), RecordEncoder.of(layout));
    int written = 0;
    for (int i = 0; i < 24; i++) {
      byte[] data = new byte[Bits.bytesFor(layout.size().least())];
      random.nextBytes(data);
      if (i < 2) {
        Arrays.fill(data, (byte) -i);
      } else if (i % 4 != 0) {
        Samples.put(field.type(), data, field.offset().least(), random);
      }
      String shown = text + " " + HexFormat.of().formatHex(data);
      AvroBuffer avro = new AvroBuffer();
      String read = decoded(decoders.get(0), data, avro);
      assertThat(shown, decoded(decoders.get(1), data, new AvroBuffer()), is(read));
      if (avro.size() > 0) {
        assertThat(shown, encoded(encoders.get(1), avro), is(encoded(encoders.get(0), avro)));
        written++;
      }
    }
    return written;
  }

  private static String decoded(RecordDecoder decoder, byte[] data, AvroBuffer out) {
    try {
      decoder.decode(data, 0, data.length * 8L, out);
      return HexFormat.of().formatHex(out.array(), 0, out.size()) + decoder.takeRemarks();
    } catch (InvalidRecordException e) {
      return e.fault().reason();
    }
  }

  private static String encoded(RecordEncoder encoder, AvroBuffer avro) {
    BitBuffer out = new BitBuffer();
    try {
      encoder.encode(avro.array(), 0, avro.size(), out);
      return HexFormat.of().formatHex(out.toByteArray()) + encoder.takeRemarks();
    } catch (UnfitRecordException e) {
      return e.fault().reason();
    }
  }

  @SafeVarargs
  private <T> T any(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
