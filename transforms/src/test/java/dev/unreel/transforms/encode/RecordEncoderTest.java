package dev.unreel.transforms.encode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.declaration.WriteOptions;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.FieldMatches;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import dev.unreel.transforms.value.Rounding;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes are worked out from IBM's formats and code page 037. */
class RecordEncoderTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      numbers | a: int(16), b: 'packed(5,2)', c: zoned(3) | {A: -2, b: -1.5, c: 42} | FFFE 00150D F0F4C2
      a float is not rounded to a double first | a: float(ibm-double) | {a: 0.1} | 401999999999999A
      text, filler and nulls | a: char(3), skip(1 bytes), b: packed(3), c: {type: zoned(2), omit: true} | {a: Hi, b: NULL} | C88940 00 4040 F0C0
      a count is computed | n: uint(8), a: {type: uint(8), occurs: n - 1} | {a: [7, 8]} | 03 07 08
      a length is computed | n: {type: uint(8), omit: true}, a: char(n * 2) | {a: ABC} | 02 C1C2C340
      a sentinel is added | a: {type: uint(8), until: 255} | {a: [1]} | 01 FF
      reserved room is kept | n: uint(8), a: {type: char(1), occurs: n, max: 3, reserve: true} | {a: [A]} | 01 C14040
      a magic number is supplied | m: {type: char(2), expect: HD, omit: true}, a: uint(8) | {a: 1} | C8C4 01
      null takes its mark | a: {type: int(16), null-if: [-1, -2]} | {a: NULL} | FFFF
      a type is worked out | t: char(1), a: {type: char(3), when: t = "A"}, b: {type: uint(8), redefines: a, when: t = "B"} | {b: 9} | C2 09
      one redefinition is enough | a: char(2), b: {type: packed(3), redefines: a} | {b: 12} | 012C
      redefinitions may agree | a: zoned(2), b: {type: char(2), redefines: a} | {a: 12, b: '12'} | F1F2
      padding yields to a value | a: {fields: [skip(1 bytes), n: uint(8)]}, b: {type: char(2), redefines: a} | {a: {n: 0}, b: A} | C100
      a view writes nothing | a: char(1), b: char(1), v: {type: char(2), at: 0 bytes} | {a: A, b: B} | C1C2
      bits are scattered | a: {type: uint(8), gather: [4-7, 0-3]} | {a: 18} | 21
      a date is spelt | a: {type: packed(5), as: date(yyDDD)} | {a: 1999-02-01} | 99032C
      a group is split | a: {as: date(yyyy-MM-dd), fields: [y: zoned(4) unsigned, s: char(1), m: char(5)]} | {a: 2001-02-03} | F2F0F0F1 60 F0F260F0F3
      a null date takes its mark | a: {as: date(yyMMdd), null-if: zeros, fields: [y: zoned(2) unsigned, m: char(4)]} | {a: NULL} | F0F0F0F0F0F0
      the clock is set | a: {type: uint(64), as: timestamp(stck)} | {a: '2000-01-01T00:00:00Z'} | B361183F48000000
      fixed point is truncated by default | a: 'packed(3,1)' | {a: 1.29} | 012C
      rounding is inherited | g: {rounding: half-even, fields: [a: 'packed(3,1)', b: {type: 'packed(3,1)', rounding: round}]} | {a: 1.25, b: 1.25} | 012C 013C
      text is cut on request | a: {type: char(2), cut: true} | {a: ABC} | C1C2
      a substitute is counted in a length | n: uint(8), a: {type: char(n), substitute: '?'} | {a: a€} | 02 816F
      a set with no small letters takes capitals | g: {substitute: '*', fields: [a: {type: char(4), charset: cdc-display}]} | {a: 'aB{'} | 0429ED
      flat names fill groups | h: {fields: [n: uint(8)]}, w: {fields: [n: uint(8)]} | {h.n: 1, W_N: 2} | 01 02
      """)
  void writes(String behaviour, String fields, String record, String hex) {
    BitBuffer out = new BitBuffer();
    RecordAdapter.of(layout(fields)).encode(values(record), out);
    assertThat(behaviour, HEX.formatHex(out.toByteArray()), is(hex.replace(" ", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      a: packed(3) | {a: 1000} | a is packed(3), but the value is too large for it (size)
      a: char(2) | {a: ABC} | the value has 3 characters (size)
      a: char(2) | {a: €} | has no U+20AC '€' (conversion)
      a: float(ibm-single) | {a: 1e99} | (overflow)
      a: int(8) | {a: x} | 'x' is not a number (conversion)
      a: int(8) | {a: NULL} | no way to hold a null
      a: int(8), b: int(8) | {a: 1} | b is int(8), but the record has no such field
      n: uint(8), a: {type: uint(8), occurs: n} | {n: 3, a: [1]} | a has 1 elements, but n is 3
      a: {type: uint(8), occurs: 2} | {a: [1]} | a has 1 elements, but needs 2
      a: {type: uint(8), until: 0} | {a: [1, 0, 2]} | a would be read back with fewer elements
      a: {type: uint(8), null-if: 9} | {a: 9} | would be read back as null
      a: char(1), b: {type: uint(8), redefines: a} | {a: A, b: 1} | other fields of the same bits
      a: char(1), v: {type: char(1), at: 0 bytes} | {a: A, v: B} | other fields of the same bits
      t: uint(8), a: {type: uint(8), when: t = 1} | {t: 2, a: 5} | a has a value, but its condition is false: t = 1
      t: uint(8), a: {type: uint(8), when: t = 1} | {t: 1, a: NULL} | a is null, but its condition holds
      a: {type: char(6), as: date(yyMMdd)} | {a: 1949-01-01} | only the years 1950 to 2049
      """)
  void rejects(String fields, String record, String reason) {
    BitBuffer out = new BitBuffer();
    RecordAdapter adapter = RecordAdapter.of(layout(fields));
    assertThat(
        assertThrows(UnfitRecordException.class, () -> adapter.encode(values(record), out))
            .fault()
            .reason(),
        containsString(reason));
    assertThat(out.size(), is(0L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      filler and an odd sign stay | a: packed(1), skip(1 bytes), b: packed(1) | 1F AB 2F | {a: 1, b: 3} | 1F AB 3C
      minus zero stays | a: packed(1), b: char(2) | 0D C100 | {a: 0, b: B} | 0D C240
      an edit beats a stale redefinition | a: char(2), b: {type: zoned(2), redefines: a} | F1C2 | {a: 1B, b: 34} | F3C4
      and may leave it invalid | a: char(2), b: {type: zoned(2), redefines: a} | F1C2 | {a: '**', b: 12} | 5C5C
      a field beats a stale view | a: char(1), b: char(1), v: {type: char(2), at: 0 bytes} | C1C2 | {a: X, b: B, v: AB} | E7C2
      a part beats a stale join | a: char(1), b: char(1), j: {join: [a, b]} | C1C2 | {a: X, b: B, j: AB} | E7C2
      a join beats its stale parts | a: char(1), b: char(1), j: {join: [a, b]} | C1C2 | {a: A, b: B, j: AX} | C1E7
      a longer array moves what follows | n: {type: uint(8), omit: true}, a: {type: packed(1), occurs: n}, skip(1 bytes) | 01 1F AB CD | {a: [1, 2]} | 02 1F 2C AB CD
      a null becomes a value | a: packed(1), b: packed(1) | FF FF | {a: 5, b: NULL} | 5C FF
      a value becomes null | a: zoned(1), b: packed(1) | F1 1F | {a: NULL, b: 1} | 40 1F
      """)
  void anEditDisturbsNothingElse(
      String behaviour, String fields, String before, String edited, String after) {
    Layout layout = layout(fields);
    Map<String, Object> record = new HashMap<>(values(edited));
    record.put(Residue.FIELD, residue(layout, before));
    BitBuffer out = new BitBuffer();
    RecordAdapter.of(layout).encode(record, out);
    assertThat(behaviour, HEX.formatHex(out.toByteArray()), is(after.replace(" ", "")));
  }

  @Test
  void theResidueHasItsDocumentedForm() {
    Layout layout = layout("a: packed(1), b: {type: packed(1), occurs: 2}");
    assertThat(residue(layout, "1C 2C 3C"), nullValue());
    // The signature is the low half of the CRC-32 of the numbers 2 24 0 8 0 8, as 8 bytes each.
    assertThat(
        residue(layout, "1C 2C 3F AB"),
        is("02" + "D151" + "0402020010" + "3F" + "01000010" + "AB"));
  }

  @ParameterizedTest
  @CsvSource({"06, format version 3", "020000, other fields", "02D1510402, is damaged"})
  void aResidueThatCannotBeUsedRejectsItsRecord(String residue, String reason) {
    RecordAdapter adapter =
        RecordAdapter.of(layout("a: packed(1), b: {type: packed(1), occurs: 2}"));
    Map<String, Object> record = Map.of("a", 1, "b", List.of(1, 2), Residue.FIELD, residue);
    assertThat(
        assertThrows(UnfitRecordException.class, () -> adapter.encode(record, new BitBuffer()))
            .getMessage(),
        containsString(reason));
  }

  @Test
  void roundingAndCuttingAreCountedForGoodRecordsOnly() {
    RecordAdapter adapter =
        RecordAdapter.of(layout("a: 'packed(3,2)', b: {type: char(1), cut: true}, c: uint(8)"));
    BitBuffer out = new BitBuffer();
    adapter.encode(Map.of("a", 1.15, "b", "A  ", "c", 0), out);
    adapter.encode(Map.of("a", "1.151", "b", "AB", "c", 0), out);
    assertThrows(
        UnfitRecordException.class,
        () -> adapter.encode(Map.of("a", "1.151", "b", "AB", "c", -1), out));
    assertThat(HEX.formatHex(out.toByteArray()), is("115CC100115CC100"));
    assertThat(adapter.encoder().takeRemarks().toString(), is("{TRUNCATED={a=1}, CUT={b=1}}"));
  }

  @Test
  void substitutesAreCountedByCharacter() {
    RecordAdapter adapter =
        RecordAdapter.of(layout("a: {type: char(4), charset: fieldata, substitute: '?'}"));
    adapter.encode(Map.of("a", "ab{{"), new BitBuffer());
    adapter.encode(Map.of("a", "A€"), new BitBuffer());
    assertThat(
        adapter.encoder().takeRemarks().toString(),
        is("{CAPITALISED={a=1}, SUBSTITUTED={U+007B '{'=2, U+20AC '€'=1}}"));
  }

  @Test
  void aKindIsTakenFromItsGroup() {
    Layout layout =
        Descriptor.parse(
                """
        record:
          fields: [t: char(1)]
          kinds:
            - head: {when: t = "H", fields: [name: char(2)]}
            - item: {when: t = "I", fields: [n: uint(8)]}
        """)
            .layout();
    RecordAdapter adapter = RecordAdapter.of(layout);
    BitBuffer out = new BitBuffer();
    adapter.encode(values("{item: {n: 7}}"), out);
    assertThat(HEX.formatHex(out.toByteArray()), is("C907"));
    assertThat(adapter.encoder().kind(), is(1));
    assertThrows(
        UnfitRecordException.class, () -> adapter.encode(values("{t: H, item: {n: 7}}"), out));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a: AB}       | 03 C1C2
          {n: 5, a: AB} | 05 C1C2 4040
          {n: 2, a: AB} | refused
          """)
  void aRecordsOwnLengthFieldIsComputedOrObeyed(String record, String hex) {
    Descriptor descriptor =
        Descriptor.parse(
            "{storage: {framing: counted, length: n bytes}, record: {fields: [n: uint(8), a: char(2)]}}");
    RecordAdapter adapter = RecordAdapter.forFiles(descriptor, FieldMap.BY_NAME);
    BitBuffer out = new BitBuffer();
    if (hex.equals("refused")) {
      assertThrows(UnfitRecordException.class, () -> adapter.encode(values(record), out));
    } else {
      adapter.encode(values(record), out);
      assertThat(HEX.formatHex(out.toByteArray()), is(hex.replace(" ", "")));
    }
  }

  @Test
  void anEditToARecordThatIsKeptWholeDisturbsNothingElse() {
    Layout layout = layout("a: packed(1), skip(1 bytes), b: packed(1)");
    byte[] whole =
        RecordEncoder.of(layout)
            .residues
            .write(Map.of(Residue.Place.START, new Residue.Piece(0, 32, HEX.parseHex("1FAB2FCD"))));
    BitBuffer out = new BitBuffer();
    RecordAdapter.of(layout)
        .encode(Map.of("a", 1, "b", 3, Residue.FIELD, HEX.formatHex(whole)), out);
    assertThat(HEX.formatHex(out.toByteArray()), is("1FAB3CCD"));
  }

  @Test
  void unsuitableSourcesAreFoundFromTheSchemaAlone() {
    Schema source =
        Descriptor.parse(
                "record: {fields: [a: {type: char(1), occurs: 2}, extra: int(8), list: {type: int(8), occurs: 1}]}")
            .avroSchema();
    FieldMatches findings =
        RecordAdapter.of(
                layout("a: int(8), b: packed(3), n: uint(8), list: {type: int(8), occurs: n}"))
            .check(source);
    assertThat(
        findings.problems(),
        contains("a is int(8), but its source is an array", "b has no source"));
    assertThat(findings.unused(), contains("extra"));
  }

  @Test
  void everyRoundingCanBeNamed() {
    assertThat(
        WriteOptions.ROUNDINGS,
        is(Stream.of(Rounding.values()).map(r -> Names.key(r.name())).toList()));
  }

  private static @Nullable String residue(Layout layout, String hex) {
    byte[] data = HEX.parseHex(hex.replace(" ", ""));
    AvroBuffer avro = new AvroBuffer();
    RecordDecoder.of(layout).decode(data, 0, data.length * 8L, avro);
    byte[] residue =
        new ResidueFinder(layout).find(data, 0, data.length * 8L, avro.array(), 0, avro.size());
    return residue == null ? null : HEX.formatHex(residue);
  }

  private static Layout layout(String fields) {
    return Descriptor.parse("{storage: {framing: block}, record: {fields: [" + fields + "]}}")
        .layout();
  }

  /** A record from YAML, in which every value is text and NULL is null. */
  @SuppressWarnings("unchecked")
  private static Map<String, Object> values(String yaml) {
    Sources sources = new Sources();
    sources.add("record", yaml);
    return (Map<String, Object>)
        Objects.requireNonNull(
            plain(Yaml.parse(sources.read("record", new Location("record", 0)))));
  }

  private static @Nullable Object plain(Node node) {
    if (node instanceof Mapping mapping) {
      Map<String, @Nullable Object> map = new HashMap<>();
      mapping.entries().forEach(entry -> map.put(entry.key(), plain(entry.value())));
      return map;
    }
    if (node instanceof Node.Scalar scalar) {
      return scalar.value().equals("NULL") ? null : scalar.value();
    }
    return node.items().stream().map(RecordEncoderTest::plain).toList();
  }
}
