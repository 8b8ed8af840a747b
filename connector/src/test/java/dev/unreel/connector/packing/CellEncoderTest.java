package dev.unreel.connector.packing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.transforms.bits.Bits;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellEncoderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "core-dump",
        "ansi-ascii",
        "le64",
        "be64",
        "nine-in-sixteen",
        "{bits: 64, in: 64, byte-order: little}",
        "{bits: 60, in: 64, justify: left}",
        "{bits: 18, in: 24, byte-order: little}",
        "{bits: 3, in: 8}"
      })
  void aCellInOneLongIsTheSameAsItsRuns(String packing) {
    Descriptor descriptor =
        Descriptor.parse(
            "{machine: pdp10, storage: {packing: %s}, record: {fields: [a: int(36)]}}"
                .formatted(packing));
    Packing.Cells cells = (Packing.Cells) descriptor.storage().packing();
    CellEncoder encoding = new CellEncoder(cells);
    Random random = new Random(packing.hashCode());
    for (int count = 0; count < 50; count++) {
      int at = random.nextInt(20);
      byte[] data = new byte[Bits.bytesFor(at + (long) count * cells.dataBits())];
      random.nextBytes(data);
      byte[] expected = new byte[count * cells.storedBits() / 8];
      encoding.encodeByRuns(data, at, count, expected);
      byte[] stored = new byte[expected.length + Long.BYTES];
      random.nextBytes(stored);
      encoding.encode(data, at, count, stored);
      assertThat(Arrays.copyOf(stored, expected.length), is(expected));
    }
  }
}
