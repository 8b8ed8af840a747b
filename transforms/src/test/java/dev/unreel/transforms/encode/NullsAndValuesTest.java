package dev.unreel.transforms.encode;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.account.BadRecordException;
import dev.unreel.transforms.record.RecordCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is written where the data has no value. The expected bits were worked out by hand. */
class NullsAndValuesTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String PAIR = "1 R. 2 V. 49 L PIC S9(4) COMP. 49 T PIC X(4).";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: packed(3)                                             |            | 4040     | {null-filled=1}
          a: char(2)                                               |            | 4040     | {null-filled=1}
          a: {type: packed(3), null-as: zeros}                     | reject     | 000C     | {null-as-chosen=1}
          a: packed(3)                                             | zeros      | 000C     | {null-as-chosen=1}
          a: packed(3)                                             | spaces     | 4040     | {null-as-chosen=1}
          a: zoned(2)                                              | low-values | 0000     | {null-as-chosen=1}
          a: int(16)                                               | zeros      | 0000     | {null-as-chosen=1}
          a: float(single)                                         | zeros      | 00000000 | {null-as-chosen=1}
          a: char(2)                                               | zeros      | 4040     | {null-as-chosen=1}
          a: {type: char(2), null-as: zeros}                       |            | F0F0     | {null-as-chosen=1}
          a: {type: char(5), as: date(yyDDD)}                      | zeros      | F0F0F0F0F0 | {null-as-chosen=1}
          a: {type: packed(3), null-if: 999}                       | reject     | 999C     | {}
          a: {type: packed(3), null-if: 999, null-as: zeros}       |            | 000C     | {null-as-chosen=1}
          a: [b: packed(1), c: packed(1)]                          | zeros      | 0C0C     | {null-as-chosen=2}
          a: packed(3), b: {type: char(2), redefines: a}, skip(8 bits) |        | 404000   | {null-filled=1}
          a: packed(3), b: {type: char(2), redefines: a}           | zeros      | 000C     | {null-as-chosen=1}
          a: zoned(1) unsigned, b: {type: char(1), occurs: a, max: 2} | reject  | F0       | {}
          a: char(1), b: {type: packed(1), when: a = "X"}          |            | 4040     | {null-filled=1}
          """)
  void aNullIsStoredAsChosenAndCounted(
      String fields, @Nullable String choice, String bits, String remarks) {
    RecordCodec codec = listed(fields, choice);

    assertThat(HEX.formatHex(codec.encode(nulls())), is(bits));
    assertThat(codec.remarks().toString(), is(remarks));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: packed(3)                                   | reject | is reject
          a: char(2)                                     | reject | is reject
          a: packed(3), b: {type: char(2), redefines: a} | reject | is reject
          a: int(16)                                     | spaces | no way to hold a null
          """)
  void aNullIsRefused(String fields, String choice, String reason) {
    RecordCodec codec = listed(fields, choice);

    assertThat(
        assertThrows(BadRecordException.class, () -> codec.encode(nulls())).getMessage(),
        containsString(reason));
  }

  @Test
  void anAbsentKeyIsANull() {
    RecordCodec codec = listed("a: char(1), b: int(8), c: packed(1)", "zeros");

    assertThat(HEX.formatHex(codec.encode(Map.of())), is("40000C"));
    assertThat(codec.remarks(), is(Map.of("null-as-chosen", 3L)));
  }

  @ParameterizedTest
  @CsvSource({"zeros", "spaces", "low-values", "reject"})
  void aResidueRestoresAnUnsetFieldWhateverTheChoice(String choice) {
    RecordCodec codec =
        RecordCodec.of(
            Descriptor.parse("record: {fields: [a: packed(3), b: zoned(2), c: packed(1)]}")
                .with("record.null-as", choice)
                .withResidue());
    byte[] record = HEX.parseHex("40400000FF");

    assertThat(codec.encode(codec.decode(record)), is(record));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 FILLER PIC X(4) VALUE 'HDR'.                        | C8C4D940
          2 PIC X(3) VALUE ALL '-'.                             | 606060
          2 PIC X(2) VALUE HIGH-VALUES.                         | FFFF
          2 PIC X(2) VALUE X'0D'.                               | 0D40
          2 PIC X(3) VALUE 'A' & 'B'.                           | C1C240
          2 PIC X VALUE '*' OCCURS 2.                           | 5C5C
          2 PIC N(2) VALUE N'A'.                                | 00410020
          2 PIC S9(2)V9 COMP-3 VALUE -1.5.                      | 015D
          2 PIC 9(4) COMP VALUE 258.                            | 0102
          2 PIC 9(3) VALUE 7.                                   | F0F0F7
          2 PIC ZZ9 VALUE ZERO.                                 | 4040F0
          2 FILLER VALUE 'ABC'. 3 PIC X. 3 PIC X OCCURS 3.      | C1C2C340
          2 GONE PIC X(2) VALUE 'OK'.                           | D6D2
          2 GONE. 3 IN-IT PIC 9 VALUE 4.                        | F4
          """)
  void aValueFillsWhatIsNotOutput(String entries, String bits) throws IOException {
    Descriptor descriptor =
        copybook("1 R. 2 A PIC X VALUE 'Z'. " + entries).with("record.select", "A");

    assertThat(HEX.formatHex(RecordCodec.of(descriptor).encode(Map.of("A", "1"))), is("F1" + bits));
  }

  @Test
  void eachLevel01HasItsOwnValues() throws IOException {
    RecordCodec codec =
        RecordCodec.of(
            copybook("1 H. 2 PIC X VALUE 'H'. 2 A PIC 9. 1 D. 2 PIC X VALUE 'D'. 2 B PIC 9."));

    assertThat(HEX.formatHex(codec.encode(Map.of("D", Map.of("B", 5)))), is("C4F5"));
  }

  @Test
  void aValueThatDoesNotFitIsCounted() throws IOException {
    RecordCodec codec = RecordCodec.of(copybook("1 R. 2 A PIC X. 2 PIC 9 VALUE 12."));

    assertThat(HEX.formatHex(codec.encode(Map.of("A", "1"))), is("F1F0"));
    assertThat(codec.remarks(), is(Map.of("value-unfit", 1L)));
  }

  @Test
  void initialFillsAnUnnamedPliMember() throws IOException {
    Path source = folder.resolve("r.pli");
    Files.writeString(
        source, " dcl 1 r, 2 * char(2) init('H'), 2 * fixed(3) init(-2), 2 a char(1);");

    assertThat(
        HEX.formatHex(RecordCodec.of(Descriptor.ofPli(source)).encode(Map.of("a", "1"))),
        is("C840002DF1"));
  }

  @ParameterizedTest
  @CsvSource({
    "packed(3), default, truncated",
    "packed(3), half-even, rounded",
    "int(16), toward-zero, truncated",
    "float(single), default, rounded",
    "float(single), truncate, truncated"
  })
  void anInexactValueIsCountedAsWhatWasDoneToIt(String type, String rounding, String remark) {
    RecordCodec codec = listed("a: {type: '%s', rounding: %s}".formatted(type, rounding), null);
    codec.encode(Map.of("a", "1.7"));

    assertThat(codec.remarks(), is(Map.of(remark, 1L)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 V. 49 L PIC S9(4) COMP. 49 T PIC X(4).          | 0002C1C2C3C4 | {"V": {"L": 2, "T": "AB"}}
          2 V. 49 L PIC S9(4) COMP-5. 49 T PIC N(2).        | 000100410042 | {"V": {"L": 1, "T": "A"}}
          2 V. 49 PIC S9(4) COMP. 49 T PIC X(2).            | 0001C1C2     | {"V": {"T": "A"}}
          2 V OCCURS 2. 49 L PIC 9(4) COMP. 49 T PIC X(2).  | 0000C1C20001C3C4 | {"V": [{"L": 0, "T": ""}, {"L": 1, "T": "C"}]}
          2 V. 49 L PIC 9. 49 T PIC X(2).                   | F1C1C2       | {"V": {"L": 1, "T": "AB"}}
          """)
  void aPairIsCutToItsLengthAndAResidueKeepsTheRest(String entries, String bits, String values)
      throws IOException {
    Descriptor descriptor = copybook("1 R. " + entries);
    RecordCodec whole = RecordCodec.of(descriptor.withResidue());

    assertThat(RecordCodec.of(descriptor).decode(HEX.parseHex(bits)).toString(), is(values));
    assertThat(HEX.formatHex(whole.encode(whole.decode(HEX.parseHex(bits)))), is(bits));
  }

  @ParameterizedTest
  @CsvSource({"0005C1C2C3C4, 5", "FFFFC1C2C3C4, -1"})
  void aWildLengthIsInvalid(String bits, String length) throws IOException {
    Descriptor descriptor = copybook(PAIR);
    RecordCodec lenient =
        RecordCodec.of(descriptor.with("record.on-error", "'null'").withResidue());
    byte[] record = HEX.parseHex(bits);

    assertThat(
        assertThrows(BadRecordException.class, () -> RecordCodec.of(descriptor).decode(record))
            .getMessage(),
        containsString("room for 4 characters, but its length is " + length));
    assertThat(lenient.encode(lenient.decode(record)), is(record));
  }

  @Test
  void aPairIsWrittenWithItsLengthGivenOrWorkedOut() throws IOException {
    RecordCodec codec = RecordCodec.of(copybook(PAIR));

    assertThat(HEX.formatHex(codec.encode(Map.of("T", "AB"))), is("0002C1C24040"));
    assertThat(HEX.formatHex(codec.encode(Map.of("L", 3, "T", "AB"))), is("0003C1C24040"));
    assertThat(codec.remarks(), is(Map.of()));
    assertThrows(BadRecordException.class, () -> codec.encode(Map.of("L", 1, "T", "AB")));
    assertThrows(BadRecordException.class, () -> codec.encode(Map.of("L", 5, "T", "AB")));
    assertThrows(BadRecordException.class, () -> codec.encode(Map.of("T", "ABCDE")));
  }

  @Test
  void anEditToAPairKeepsWhatLiesPastIt() throws IOException {
    RecordCodec codec = RecordCodec.of(copybook(PAIR).withResidue());
    GenericRecord record = codec.decode(HEX.parseHex("0001C1C2C3C4"));
    ((GenericRecord) record.get("V")).put("L", 2);
    ((GenericRecord) record.get("V")).put("T", "XY");

    assertThat(HEX.formatHex(codec.encode(record)), is("0002E7E8C3C4"));
  }

  @Test
  void listedTextMayKeepItsRoom() {
    RecordCodec codec =
        listed("n: zoned(1), t: {type: char(n), max: 3, reserve: true}, z: char(1)", null);

    assertThat(
        codec.decode(HEX.parseHex("C1C1C2C3E9")).toString(),
        is("{\"n\": 1, \"t\": \"A\", \"z\": \"Z\"}"));
  }

  private static Map<String, @Nullable Object> nulls() {
    Map<String, @Nullable Object> record = new HashMap<>();
    record.put("a", null);
    record.put("b", null);
    return record;
  }

  private static RecordCodec listed(String fields, @Nullable String choice) {
    Descriptor descriptor = Descriptor.parse("record: {fields: [" + fields + "]}");
    return RecordCodec.of(choice == null ? descriptor : descriptor.with("record.null-as", choice));
  }

  private Descriptor copybook(String entries) throws IOException {
    return Descriptor.ofCopybook(
        Files.writeString(folder.resolve("r.cpy"), entries.replace(". ", ".\n") + "\n"));
  }
}
