package dev.unreel.transforms.encode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.FloatFormats;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the quick writers, and the runs that they are joined into, against the codecs. */
class FastPathTest {
  private static final String REFUSED = "refused: ";

  private static final List<String> TYPES =
      List.of(
          "int(9)",
          "int(64)",
          "uint(63)",
          "uint(64)",
          "int(70)",
          "uint(72)",
          "int(127)",
          "int(32) little",
          "int(36) little",
          "int(48) little magnitude",
          "int(20,4) ones",
          "int(64) ones",
          "int(36,-3) magnitude",
          "int(60,9)",
          "fixed dec(9,2) unaligned",
          "multics(41,6)",
          "multics(41,7) unaligned",
          "char(1)",
          "char(7)",
          "char(8)",
          "char(17)",
          "char(70)",
          "bit(1)");

  static Stream<String> machines() {
    return Machines.names().stream();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void eachTypeIsWrittenAsItsCodecWritesIt(String machine) {
    Random random = new Random(machine.hashCode());
    Stream<String> floats = FloatFormats.names().stream().map(name -> "float(" + name + ")");
    Stream<String> decimals = Stream.generate(() -> decimal(random)).limit(60);
    int stored = 0;
    for (String type : Stream.of(floats, decimals, TYPES.stream()).flatMap(all -> all).toList()) {
      // The same value goes in a run, and under a condition, where it is written alone.
      String fields =
          "a: uint(%d), x: '%s', b: uint(3), y: {type: '%2$s', when: b = 5}"
              .formatted(random.nextBoolean() ? 8 : 1 + random.nextInt(9), type);
      Layout layout = layout("{machine: %s, record: {fields: [%s]}}".formatted(machine, fields));
      if (layout == null) {
        continue;
      }
      Pair pair = new Pair(layout, type);
      // A run's writers are specialized after 64 records.
      for (int i = 0; i < 100; i++) {
        Field field = layout.fields().get(2);
        AvroBuffer value = randomValue(field, random);
        AvroBuffer avro = new AvroBuffer();
        avro.writeLong(1);
        if (field.isNullable()) {
          avro.writePresence(true);
        }
        avro.writeFixed(value.array(), 0, value.size());
        avro.writeLong(5);
        avro.writePresence(true);
        avro.writeFixed(value.array(), 0, value.size());
        stored += pair.agreeOn(Arrays.copyOf(avro.array(), avro.size()));
      }
    }
    assertThat(stored, greaterThan(1500));
  }

  @ParameterizedTest
  @MethodSource("machines")
  void runsInRandomLayoutsChangeNothingEvenIfTheAvroIsDamaged(String machine) {
    Random random = new Random(machine.hashCode() + 1);
    int stored = 0;
    for (int i = 0; i < 80; i++) {
      String text = new RandomLayout(random).descriptor(machine);
      Layout layout = layout(text);
      if (layout == null) {
        continue;
      }
      Pair pair = new Pair(layout, text);
      RecordDecoder decoder = RecordDecoder.of(layout);
      for (int j = 0; j < 10; j++) {
        byte[] data = new byte[Bits.bytesFor(layout.size().least() + 300)];
        random.nextBytes(data);
        for (int b = 0; b < data.length && j % 2 == 0; b++) {
          data[b] &= 0x37;
        }
        AvroBuffer decoded = new AvroBuffer();
        try {
          decoder.decode(data, 0, data.length * 8L, decoded);
        } catch (InvalidRecordException e) {
          continue;
        }
        byte[] avro = Arrays.copyOf(decoded.array(), decoded.size());
        stored += pair.agreeOn(avro);
        if (avro.length > 0) {
          pair.agreeOn(Arrays.copyOf(avro, random.nextInt(avro.length)));
          avro[random.nextInt(avro.length)] ^= (byte) (1 << random.nextInt(8));
          pair.agreeOn(avro);
        }
      }
    }
    assertThat(stored, greaterThan(200));
  }

  @ParameterizedTest
  @ValueSource(strings = {"04", "0602", "0102", "828080802002"})
  void aUnionBranchThatTheSchemaLacksIsDamage(String avro) {
    RecordEncoder encoder = RecordEncoder.of(layout("record: {fields: [x: packed(3)]}"));
    assertThat(outcome(encoder, HexFormat.of().parseHex(avro)), containsString("no union branch"));
  }

  @Test
  void textThatStartsInTheSpareBitOfAWordBeginsInTheNext() {
    Layout layout = layout("{machine: pdp10, record: {fields: [skip(35 bits), x: char(2)]}}");
    byte[] record = RecordEncoder.of(layout).draft(new byte[] {4, 'A', 'B'}, 0, 3, null).array();
    assertThat(Bits.get(record, 35, 15), is(0b0_1000001_1000010L));
  }

  private record Pair(RecordEncoder fast, RecordEncoder generic, String context) {
    Pair(Layout layout, String context) {
      this(RecordEncoder.of(layout), RecordEncoder.generic(layout), context);
    }

    /** Gives 1 if both wrote the record, and 0 if both refused it. */
    int agreeOn(byte[] avro) {
      String expected = outcome(generic, avro);
      String shown = context + " " + HexFormat.of().formatHex(avro);
      assertThat(shown, outcome(fast, avro), is(expected));
      assertThat(shown, fast.takeRemarks(), is(generic.takeRemarks()));
      return expected.startsWith(REFUSED) ? 0 : 1;
    }
  }

  /** Null if the machine lacks one of the types. */
  private static Layout layout(String descriptor) {
    try {
      return Descriptor.parse(descriptor).layout();
    } catch (DescriptorException notOnThisMachine) {
      return null;
    }
  }

  private static String decimal(Random random) {
    List<String> signs =
        List.of("", "leading", "unsigned", "signless", "separate", "leading separate");
    boolean packed = random.nextBoolean();
    return "%s(%d,%d) %s"
        .formatted(
            packed ? "packed" : "zoned",
            1 + random.nextInt(34),
            random.nextInt(4) - 1,
            signs.get(random.nextInt(packed ? 4 : 6)));
  }

  private static AvroBuffer randomValue(Field field, Random random) {
    AvroBuffer avro = new AvroBuffer();
    long number = random.nextLong() >> random.nextInt(64);
    if (field.type() instanceof FixedPoint type && random.nextBoolean()) {
      BigInteger stored =
          switch (random.nextInt(6)) {
            case 0 -> type.greatest().add(BigInteger.valueOf(random.nextInt(2)));
            case 1 -> type.least().subtract(BigInteger.valueOf(random.nextInt(2)));
            default -> BigInteger.valueOf(number).remainder(type.greatest().add(BigInteger.ONE));
          };
      BigInteger unscaled = stored.multiply(type.decimalMultiplier());
      if (AvroTypes.ofValue(field).getType() == Schema.Type.BYTES) {
        avro.writeBytes(unscaled.toByteArray());
      } else {
        avro.writeLong(unscaled.longValue());
      }
      return avro;
    }
    switch (AvroTypes.ofValue(field).getType()) {
      case BOOLEAN -> avro.writeBoolean(number > 0);
      case BYTES ->
          avro.writeBytes(
              BigInteger.valueOf(number).pow(random.nextInt(4) == 0 ? 2 : 1).toByteArray());
      case DOUBLE ->
          avro.writeDouble(
              Math.scalb((double) number, random.nextBoolean() ? random.nextInt(700) - 380 : -9));
      case STRING -> avro.writeBytes(randomText((int) field.type().bits() / 7 + 2, random));
      default -> avro.writeLong(number);
    }
    return avro;
  }

  /** Mostly ASCII, with now and then another character or a byte that is not UTF-8. */
  private static byte[] randomText(int longest, Random random) {
    StringBuilder text = new StringBuilder();
    boolean any = random.nextBoolean();
    random
        .ints(random.nextInt(longest), 0, 26)
        .forEach(i -> text.append((char) (any ? random.nextInt(128) : 'A' + i)));
    if (random.nextInt(5) == 0) {
      text.insert(random.nextInt(text.length() + 1), random.nextBoolean() ? 'é' : '€');
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) (0xC0 + random.nextInt(4));
    }
    return bytes;
  }

  private static String outcome(RecordEncoder encoder, byte[] avro) {
    BitBuffer out = new BitBuffer();
    try {
      long bits = encoder.encode(avro, 0, avro.length, out);
      return "%d bits from %d bytes: %s"
          .formatted(bits, encoder.consumed(), HexFormat.of().formatHex(out.toByteArray()));
    } catch (UnfitRecordException e) {
      return REFUSED + e.fault().reason();
    }
  }
}
