package dev.unreel.transforms.decode.scalar;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.machine.Endian;
import dev.unreel.schemas.machine.FloatFormat;
import dev.unreel.schemas.machine.FloatFormats;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast readers give what the generic one gives, remarks and faults included. */
class FloatAndTextReaderTest {
  private static final Location HERE = new Location("test", 1);

  @ParameterizedTest
  @MethodSource("dev.unreel.schemas.machine.FloatFormats#names")
  void floatsAgreeInEveryByteOrder(String name) {
    FloatFormat format = FloatFormats.named(name, Machines.named("ibm"), HERE);
    Random random = new Random(name.hashCode());
    for (Endian order : Stream.of(Endian.values()).filter(format::allows).toList()) {
      assertAgreement(
          new FloatType(format.inOrder(order)), random, 400, data -> sparse(data, random));
    }
  }

  @Test
  void honeywellFloatsAgreeAtEveryPrecision() {
    FloatFormat format = FloatFormats.named("single", Machines.named("multics"), HERE);
    Random random = new Random(63);
    for (int precision = 1; precision <= 63; precision++) {
      assertAgreement(
          new FloatType(format.withFraction(precision)), random, 60, data -> sparse(data, random));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cp037",
        "cp1140",
        "ascii",
        "ascii9",
        "dec-ascii",
        "fieldata",
        "bcd-basic-7",
        "utf-8",
        "utf-16le",
        "cp930",
        "cp930-dbcs"
      })
  void textAgrees(String name) {
    Random random = new Random(name.hashCode());
    for (int length = 1; length <= 8; length++) {
      CharacterSet set = CharacterSets.named(name, HERE).startingAt(random.nextInt(36));
      int[] usual = {set.blank(), 0, set.code('A'), set.code('7')};
      assertAgreement(
          new TextType(length, set),
          random,
          150,
          data -> {
            for (int i = 0; i < 8; i++) {
              int code = random.nextInt(4) == 0 ? random.nextInt() : usual[random.nextInt(4)];
              Bits.put(data, set.offset(i), set.bits(), code);
            }
          });
    }
  }

  /** Bytes of all zeros and all ones make the special exponents and fractions likely. */
  private static void sparse(byte[] data, Random random) {
    int plain = random.nextInt(10);
    byte fill = (byte) -random.nextInt(2);
    for (int i = 0; i < data.length; i++) {
      data[i] = random.nextInt(9) < plain ? fill : (byte) random.nextInt();
    }
  }

  private static void assertAgreement(Type type, Random random, int times, Consumer<byte[]> fill) {
    ScalarReader fast = ScalarReader.specialized(type);
    ScalarReader generic = ScalarReader.generic(type);
    for (int i = 0; i < times; i++) {
      byte[] field = new byte[20];
      fill.accept(field);
      int at = random.nextBoolean() ? 8 : random.nextInt(8);
      byte[] data = new byte[Bits.bytesFor(at + type.bits())];
      Bits.copy(field, 0, data, at, type.bits());
      assertThat(
          type + " " + Arrays.toString(field),
          EveryTypeTest.outcome(fast, data, at),
          is(EveryTypeTest.outcome(generic, data, at)));
    }
  }
}
