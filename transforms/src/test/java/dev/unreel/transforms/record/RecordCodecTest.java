package dev.unreel.transforms.record;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.BadRecordException;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordCodecTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final String ITEM = "fields: [name: char(2), filler: char(1), count: packed(3)]";

  private static RecordCodec codec(String record) {
    return RecordCodec.of(Descriptor.parse("{unreel: 1, record: {" + record + "}}"));
  }

  @Test
  void aRecordIsDecodedAtAnyBit() {
    String item = "{\"name\": \"AB\", \"count\": -123}";

    assertThat(codec(ITEM).decode(HEX.parseHex("c1c240123d")).toString(), is(item));
    assertThat(codec(ITEM).decode(HEX.parseHex("fc1c240123df"), 4, 40).toString(), is(item));
    assertThrows(IndexOutOfBoundsException.class, () -> codec(ITEM).decode(new byte[5], 4, 40));
  }

  @Test
  void aMapIsEncodedAndRoundingIsCounted() {
    RecordCodec codec = codec(ITEM);

    assertThat(HEX.formatHex(codec.encode(Map.of("NAME", "A", "count", "7.9"))), is("c14040007c"));
    assertThat(codec.remarks(), is(Map.of("truncated", 1L)));
  }

  @Test
  void aBadRecordNamesItsFieldAndSparesTheNext() {
    RecordCodec codec = codec(ITEM);

    BadRecordException invalid =
        assertThrows(BadRecordException.class, () -> codec.decode(HEX.parseHex("c1c2401e3d")));
    BadRecordException unfit =
        assertThrows(
            BadRecordException.class, () -> codec.encode(Map.of("name", "ABC", "count", 1)));

    assertThat(invalid.kind() + " " + invalid.field().orElseThrow(), is("invalid-field count"));
    assertThat(unfit.kind() + " " + unfit.field().orElseThrow(), is("unfit-value name"));
    assertThat(codec.decode(HEX.parseHex("c1c240001c")).get("count"), is(1));
  }

  @ParameterizedTest
  @CsvSource({"c1c25c123f", "c1c240123c4040", "c1c240123c00ff"})
  void aResidueGivesBackFillerSignsAndATail(String bits) {
    RecordCodec codec = codec(ITEM + ", residue: true");

    assertThat(HEX.formatHex(codec.encode(codec.decode(HEX.parseHex(bits)))), is(bits));
  }

  @Test
  void filtersAndEachGiveAnyNumberOfRecords() {
    RecordCodec codec =
        codec("fields: [n: uint(8), v: {type: uint(8), occurs: n}], each: v, where: n < 3");

    assertThat(codec.decodeAll(new byte[] {2, 7, 8}, 0, 24), hasSize(2));
    assertThat(codec.decodeAll(new byte[] {3, 7, 8, 9}, 0, 32), empty());
    assertThrows(IllegalStateException.class, () -> codec.decode(new byte[] {2, 7, 8}));
  }

  @Test
  void whatDependsOnAPlaceInAFileIsRefused() {
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> codec(ITEM + ", provenance: true"));

    assertThat(refusal.getMessage(), containsString("RecordCodec sees each record alone"));
  }
}
