package dev.unreel.transforms.decode.scalar;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.DecimalFloatType;
import dev.unreel.schemas.type.DecimalType;
import dev.unreel.schemas.type.MulticsCode;
import dev.unreel.schemas.type.MulticsType;
import dev.unreel.schemas.type.TextType;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.codec.Codec;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Numerals;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Properties that hold for every type, on random bits at random offsets. */
class EveryTypeTest {
  private static final Location HERE = new Location("test", 0);
  private static final int TRIES = 150;

  private static Map<String, Type> types() {
    Random random = new Random(672);
    Map<String, Type> types = new LinkedHashMap<>();
    for (String name : Machines.names()) {
      Machine machine = Machines.named(name);
      Stream.concat(
              machine.floats().keySet().stream().map(format -> "float(" + format + ")"),
              spellings(random, machine))
          .forEach(text -> types.put(name + " " + text, TypeParser.parse(text, machine, HERE)));
    }
    for (MulticsCode code : MulticsCode.values()) {
      for (int form = 0; form < (code.number(true) == 0 ? 4 : 8); form++) {
        int precision =
            4 + random.nextInt(Math.min(form % 4 < 2 ? 15 : 72, code.mostPrecision()) - 3);
        int scale = code.isFixed() ? random.nextInt(-3, 6) : 0;
        MulticsType type = new MulticsType(code, form >= 4, precision, scale, form % 2 == 0);
        types.put(type.toString(), type.type().startingAt(random.nextInt(2) * 5L));
      }
    }
    return types;
  }

  private static Stream<String> spellings(Random random, Machine machine) {
    List<String> spellings =
        new ArrayList<>(
            List.of(
                "bit(1)",
                "bit(13)",
                "char(7)",
                "char(6) varying",
                "int(64)",
                "uint(63)",
                "uint(64)"));
    spellings.add("int(" + 4 * machine.byteBits() + ") little");
    for (String form :
        List.of("int(%d,%d)", "uint(%d,%d)", "int(%d,%d) ones", "int(%d,%d) magnitude")) {
      spellings.add(form.formatted(random.nextInt(2, 73), random.nextInt(-2, 4)));
    }
    for (String sign : List.of("trailing", "leading", "unsigned", "signless")) {
      spellings.add(
          "packed(%d,%d) %s".formatted(random.nextInt(1, 22), random.nextInt(-2, 4), sign));
      spellings.add(
          "zoned(%d,%d) %s".formatted(random.nextInt(1, 22), random.nextInt(-2, 4), sign));
    }
    spellings.add("zoned(7,1) leading separate");
    return spellings.stream();
  }

  @Test
  void theFastReaderAgreesWithTheGenericOne() {
    types().forEach(EveryTypeTest::agree);
  }

  @Test
  void whatWasReadIsWrittenExactlyAndDisturbsNoOtherBit() {
    types().forEach(EveryTypeTest::rewrite);
  }

  private static void agree(String name, Type type) {
    Random random = new Random(name.hashCode());
    ScalarReader fast = ScalarReader.of(type);
    ScalarReader generic = ScalarReader.generic(type);
    for (int i = 0; i < TRIES; i++) {
      long at = random.nextInt(i % 2 == 0 ? 1 : 72);
      byte[] data = sample(type, at, random);
      if (i % 3 == 0) {
        Bits.put(data, at + random.nextLong(type.bits()), 1, random.nextInt(2));
      } else if (i % 25 == 1) {
        Arrays.fill(data, new byte[] {0, -1, 0x40, 0x20}[random.nextInt(4)]);
      }
      String bits = name + " at " + at + " of " + HexFormat.of().formatHex(data);
      assertThat(bits, outcome(fast, data, at), is(outcome(generic, data, at)));
    }
  }

  private static void rewrite(String name, Type type) {
    Random random = new Random(name.hashCode());
    Codec codec = Codec.of(type);
    int written = 0;
    for (int i = 0; i < TRIES; i++) {
      long at = random.nextInt(72);
      byte[] before = noise(type, at, random);
      byte[] after = before.clone();
      Value value;
      try {
        value = codec.read(sample(type, at, random), at);
        assertThat(name + " " + value, codec.write(value, Rounding.DEFAULT, after, at), is(false));
      } catch (ConditionException e) {
        // Bits that are no value, or a float too small to normalise, or text with no codes.
        assertThat(name, e.condition() == Condition.SIZE, is(false));
        assertThat(name, after, is(before));
        continue;
      }
      written++;
      assertThat(name, Numerals.show(codec.read(after, at)), is(Numerals.show(value)));
      Bits.copy(before, at, after, at, type.content().bits());
      assertThat(name, after, is(before));
    }
    assertThat(name, written, greaterThan(TRIES / 4));
  }

  /** Random bits, which hold a valid value unless the type refuses the one that was tried. */
  private static byte[] sample(Type type, long at, Random random) {
    byte[] data = noise(type, at, random);
    Value value = value(type.content(), random);
    try {
      if (value != null) {
        Codec.of(type).write(value, Rounding.DEFAULT, data, at);
      }
      return data;
    } catch (ConditionException e) {
      return data;
    }
  }

  /** A value of the type; null if random bits will do. */
  private static @Nullable Value value(Type type, Random random) {
    if (type instanceof ComplexType complex) {
      Value re = value(complex.part(), random);
      Value im = value(complex.part(), random);
      return re == null || im == null ? null : new Value.Complex(re, im);
    }
    if (type instanceof DecimalFloatType decimal) {
      Real digits = (Real) Objects.requireNonNull(value(decimal.coefficient(), random));
      long range = 1L << (decimal.exponent().bits() - 1);
      return Real.of(digits.integer(), 10, random.nextLong(-range, range));
    }
    if (type instanceof DecimalType decimal) {
      BigInteger digits =
          new BigInteger(random.nextInt(1, 220), random)
              .mod(decimal.greatest().add(BigInteger.ONE));
      return new Real(
          decimal.sign().canBeMinus() && random.nextBoolean(), digits, 10, -decimal.scale());
    }
    if (type instanceof VaryingType varying && varying.charset() == null) {
      return new Value.BitString(Integer.toBinaryString(random.nextInt(16)));
    }
    return type instanceof VaryingType || type instanceof TextType
        ? new Value.Text("A1 Z".substring(random.nextInt(5)))
        : null;
  }

  private static byte[] noise(Type type, long at, Random random) {
    byte[] data = new byte[Bits.bytesFor(at + type.bits()) + random.nextInt(2) * 8];
    random.nextBytes(data);
    return data;
  }

  static String outcome(ScalarReader reader, byte[] data, long at) {
    AvroBuffer out = new AvroBuffer();
    List<Object> heard = new ArrayList<>();
    RemarkListener remarks =
        new RemarkListener() {
          @Override
          public void note(Remark remark) {
            heard.add(remark);
          }

          @Override
          public void untranslatable(int code) {
            heard.add(code);
          }
        };
    try {
      boolean present = reader.read(data, at, out, remarks);
      return present + " " + HexFormat.of().formatHex(out.array(), 0, out.size()) + " " + heard;
    } catch (InvalidValueException e) {
      return e.reason();
    }
  }
}
