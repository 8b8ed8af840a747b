package dev.unreel.transforms.decode.scalar;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;

import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.avro.AvroBytes;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.avro.io.BinaryData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The readers that take many digits or characters at once, at every length, against the generic.
 */
class QuickReaderTest {
  private static final Location HERE = new Location("test", 0);

  @ParameterizedTest
  @ValueSource(strings = {"ibm", "multics", "modern"})
  void decimalsOfEveryLengthAndSign(String machine) {
    List<String> signs = List.of("trailing", "leading", "unsigned", "signless");
    for (int digits = 1; digits <= 39; digits++) {
      for (String sign : signs) {
        String size = "(" + digits + "," + (digits % 5 - 1) + ") " + sign;
        PackedType packed = (PackedType) parse(machine, "packed" + size);
        agree(packed);
        agree(packed.onDigits().startingAt(digits % 2 * (packed.byteBits() - 4L)));
        agree(parse(machine, "zoned" + size));
        if (signs.indexOf(sign) < 2) {
          agree(parse(machine, "zoned" + size + " separate"));
        }
      }
    }
  }

  @Test
  void integersOfEveryWidth() {
    for (int width = 2; width <= 129; width++) {
      for (String form : List.of("int(%d)", "uint(%d)", "int(%d,9)", "uint(%d,-3)")) {
        agree(parse("ibm", form.formatted(width)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ibm", "multics", "modern", "univac1100"})
  void textOfEveryLength(String machine) {
    for (int length = 1; length <= 140; length++) {
      agree(parse(machine, "char(" + length + ")"));
    }
  }

  @Test
  void longsAreWrittenAsAvroWritesThem() {
    byte[] out = new byte[AvroBytes.ROOM];
    byte[] expected = new byte[AvroBytes.ROOM];
    for (int shift = 0; shift < Long.SIZE; shift++) {
      for (long value : new long[] {1L << shift, (1L << shift) - 1, -1L << shift, ~(1L << shift)}) {
        assertThat(
            Arrays.copyOf(out, AvroBytes.putLong(out, 0, value)),
            is(Arrays.copyOf(expected, BinaryData.encodeLong(value, expected, 0))));
      }
    }
  }

  private static Type parse(String machine, String spelling) {
    return TypeParser.parse(spelling, Machines.named(machine), HERE);
  }

  private static void agree(Type type) {
    agree(type, ScalarReader.of(type));
    agree(type, ScalarReader.specialized(type));
  }

  private static void agree(Type type, ScalarReader fast) {
    Random random = new Random(type.bits());
    ScalarReader generic = ScalarReader.generic(type);
    for (int i = 0; i < 40; i++) {
      long at = i % 2 * random.nextInt(16);
      byte[] data = new byte[Bits.bytesFor(at + type.bits()) + (i % 7 == 0 ? 0 : 24)];
      random.nextBytes(data);
      Samples.put(type, data, at, random);
      String bits = type + " at " + at + " of " + HexFormat.of().formatHex(data);
      String expected = EveryTypeTest.outcome(generic, data, at);
      assertThat(bits, EveryTypeTest.outcome(fast, data, at), is(expected));
      if (fast.isSurelyInvalid(data, at)) {
        assertThat(bits, expected, not(startsWith("true")));
        assertThat(bits, expected, not(startsWith("false")));
      }
    }
  }
}
