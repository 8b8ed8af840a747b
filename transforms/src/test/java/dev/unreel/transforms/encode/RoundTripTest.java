package dev.unreel.transforms.encode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.bits.Bits;
import dev.unreel.transforms.decode.InvalidRecordException;
import dev.unreel.transforms.decode.RecordDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
  static Stream<String> machines() {
    return Machines.names().stream();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void randomBitsOfRandomLayoutsComeBack(String machine) {
    Random random = new Random(machine.hashCode());
    int records = 0;
    List<String> wholes = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      String text = new RandomLayout(random).descriptor(machine);
      Layout layout;
      try {
        layout = Descriptor.parse(text).layout();
      } catch (DescriptorException notOnThisMachine) {
        continue;
      }
      records += roundTrips(text, layout, random, wholes);
    }
    assertThat(records, greaterThan(200));
    assertThat(
        "residues that hold the whole record: "
            + wholes.stream().min(Comparator.comparingInt(String::length)),
        wholes.size(),
        lessThan(records / 50));
  }

  private static int roundTrips(String text, Layout layout, Random random, List<String> wholes) {
    RecordDecoder decoder = RecordDecoder.of(layout);
    RecordEncoder encoder = RecordEncoder.of(layout);
    ResidueFinder finder = new ResidueFinder(layout);
    int records = 0;
    for (int i = 0; i < 12; i++) {
      long bits =
          Math.min(layout.size().most(), layout.size().least() + 300) + random.nextInt(3) * 5L - 5;
      byte[] data = new byte[Bits.bytesFor(bits) + 2];
      random.nextBytes(data);
      for (int b = 0; b < data.length && i % 2 == 0; b++) {
        data[b] &= 0x37;
      }
      AvroBuffer avro = new AvroBuffer();
      try {
        decoder.decode(data, 3, Math.max(0, bits), avro);
      } catch (InvalidRecordException e) {
        continue;
      }
      bits = Math.max(0, bits);
      encoder.setLength(i % 3 == 0 ? bits : RecordEncoder.USED);
      finder.setLength(i % 3 == 0 ? bits : RecordEncoder.USED);
      byte[] residue = finder.find(data, 3, bits, avro.array(), 0, avro.size());
      BitBuffer out = new BitBuffer();
      out.setSize(5);
      String context = text + "\n" + HexFormat.of().formatHex(Bits.slice(data, 3, bits));
      long written =
          assertDoesNotThrow(
              () -> encoder.encode(avro.array(), 0, avro.size(), residue, out), context);
      assertThat(context, Bits.show(out.array(), 5, written, 8), is(Bits.show(data, 3, bits, 8)));
      if (residue != null
          && RecordEncoder.of(layout).residues.read(residue).containsKey(Residue.Place.START)) {
        wholes.add(context);
      }
      records++;
    }
    return records;
  }
}
