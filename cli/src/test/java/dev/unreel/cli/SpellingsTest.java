package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.bits.BitBuffer;
import dev.unreel.transforms.decode.RecordDecoder;
import dev.unreel.transforms.encode.RecordEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declarations as a user spells them, over bytes that were worked out from the formats. */
class SpellingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          machine: ibm     | x: 'decimal(5,2)'            | 12345d     | {"x":-123.45}
          machine: ibm     | x: 'binary(15,1)'            | 0003       | {"x":1.5}
          machine: ibm     | x: float(pdp11-single)       | 80400000   | {"x":1.0}
          machine: ibm     | filler: char(1), FILLER: char(1), x: char(1) | 4040c1 | {"x":"A"}
          machine: vax     | x: char(3) varying, y: char(1) | 020041420043 | {"x":"AB","y":"C"}
          machine: modern  | x: {type: char(4) varying, trim: none} | 040020412020 | {"x":" A  "}
          charset: cp930-dbcs | x: {type: char(2), trim: none} | 44814040 | {"x":"あ　"}
          charset: cp930   | x: pic(G(2)) display-1       | 44814040   | {"x":"あ"}
          charset: {bits: 2, table: [A, CG, T]} | x: char(4) | 1b      | {"x":"ACGT"}
          machine: pdp10   | x: char(7) varying, y: int(36) | 000000006830a1c48a8c0000000000000000 | {"x":"ABCDEF","y":0}
          machine: multics | x: 'multics(37,3)'           | 188c8662d1a0d46c2b | {"x":{"re":-123,"im":456}}
          machine: multics | x: {type: complex float bin(27), as: exact} | 014000000008000000 | {"x":{"re":"1","im":"-1"}}
          machine: multics | x: {type: 'multics(41,2) unaligned', occurs: 3}, y: 'multics(38,3) unaligned' | 608b468c53088c | {"x":[12,-34,56],"y":123}
          machine: multics | x: {type: 'multics(38,1) unaligned', occurs: 4}, y: char(2) | 090d082420 | {"x":[1,2,3,4],"y":"AB"}
          machine: multics | x: {type: 'multics(42,2) unaligned', occurs: 2} | 608bdda34010 | {"x":["0.12","-34e2"]}
          machine: pdp10   | x: {type: char(3), occurs: 6}, y: char(2) | 830a1c48a8d1e4499497326ce9ea146953a8 | {"x":["ABC","DEF","GHI","JKL","MNO","PQR"],"y":"ST"}
          """)
  void fieldsAreReadAndWrittenBack(String keys, String fields, String hex, String json)
      throws IOException {
    Path descriptor = descriptor("{%s, record: {fields: [%s]}}".formatted(keys, fields));
    assertReadsAndWrites(descriptor, hex, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ibm     | x: {type: char(4) varying, trim: both} | 000440c14040 | {"x":"A"}
          multics | n: uint(9), x: {type: 'multics(38,1) unaligned', occurs: n, max: 3}, skip(4 bits) | 01848600 | {"n":3,"x":[1,2,3]}
          """)
  void fieldsAreRead(String machine, String fields, String hex, String json) throws IOException {
    Path descriptor =
        descriptor("{machine: %s, record: {fields: [%s]}}".formatted(machine, fields));
    CommandRun run = CommandRun.unreel("read", input(hex), "-d", descriptor);
    assertThat(run.err(), run.lines(), contains(json));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 A PIC S9(4) COMP-5. 2 B PIC 999 COMP-5. 2 C PIC X. 2 D COMP-7. 2 E COMP-6. 2 F COMP-6. | 0088c9a0111907fffe000000007000000000 | {"A":-1234,"B":123,"C":"A","D":-2,"E":7,"F":0}
          2 A PIC 9 COMP-8 OCCURS 3. 2 B PIC XX. 2 C COMP-6.   | 090c08242000000007 | {"A":[1,2,3],"B":"AB","C":7}
          2 G. 3 A PIC 999 COMP-8. 2 B PIC 99 COMP-8. 2 C COMP-6. | 090c08200000000007 | {"G":{"A":123},"B":41,"C":7}
          """)
  void multicsCobolIsLaidOutAsByItsCompiler(String items, String hex, String json)
      throws IOException {
    Files.writeString(folder.resolve("r.cpy"), "1 R. " + items);
    String yaml =
        "{machine: {like: multics, packed: {spare: first}}, record: {copybook: r.cpy, sync-binary: true}}";
    assertReadsAndWrites(descriptor(yaml), hex, json);
  }

  @Test
  void underTheOldRulesComp5IsCode39AndBinaryItemsAreNotAligned() throws IOException {
    Files.writeString(
        folder.resolve("r.cpy"), "1 R. 2 A PIC S9(4) COMP-5. 2 D COMP-7. 2 C PIC XXX.");
    assertReadsAndWrites(
        descriptor("{machine: multics, old-rules: all, record: {copybook: r.cpy}}"),
        "090d1a1ffff1048443",
        "{\"A\":-1234,\"D\":-2,\"C\":\"ABC\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 A COMP-1. | a usage that the multics dialect lacks",
        "2 A COMP-7 SYNC. | cannot be honoured for COMP-7",
        "2 G OCCURS 2. 3 A COMP-6 SYNC. 3 B PIC X. | a table that needs slack bytes",
        "2 N PIC 9. 2 A PIC 9 COMP-8 OCCURS 3 DEPENDING N. | may end on either digit"
      })
  void multicsCobolThatWouldBeMisplacedIsRefused(String items, String problem) throws IOException {
    Path copybook = Files.writeString(folder.resolve("r.cpy"), "1 R. " + items);
    CommandRun run = CommandRun.unreel("layout", "--copybook", copybook, "--machine", "multics");
    assertThat(run.err(), containsString(problem));
  }

  @Test
  void octalWordsOfALittleEndianMachineAreTheirValues() {
    CommandRun run =
        CommandRun.withInput(
            "default\tint(16)\t000001\tfloat(single)\n", "value", "--machine", "pdp11", "--batch");
    assertThat(run.err(), run.lines(), contains("1\t040200 000000"));
  }

  @Test
  void aDecimalMachineHasNoBinaryArithmetic() {
    CommandRun run = CommandRun.unreel("calc", "--machine", "ibm7074", "last");
    assertThat(run.status(), is(2));
    assertThat(run.err(), containsString("the machine is decimal"));
  }

  @Test
  void layoutGivesTheOptionsOfEachKind() throws IOException {
    Path descriptor =
        descriptor(
            """
            record:
              fields: [tag: char(1)]
              kinds:
                - head: {when: tag = "H", fields: [n: uint(8)]}
                - line: {when: tag = "L", parent: head, where: q > 0, fields: [q: uint(8)]}
            """);
    assertThat(
        CommandRun.unreel("layout", descriptor).out(),
        containsString(
            """
            Kinds of record:
              head  when tag = "H"
              line  when tag = "L"; parent head; where q > 0"""));
  }

  private void assertReadsAndWrites(Path descriptor, String hex, String json) throws IOException {
    CommandRun run = CommandRun.unreel("read", input(hex), "-d", descriptor);
    assertThat(run.err(), run.lines(), contains(json));

    Descriptor loaded = Descriptor.load(descriptor);
    byte[] stored = HexFormat.of().parseHex(hex);
    BitBuffer written = new BitBuffer();
    Layout layout = loaded.layout();
    AvroBuffer avro = new AvroBuffer();
    RecordDecoder.of(layout).decode(stored, 0, stored.length * 8L, avro);
    RecordEncoder.of(layout).encode(avro.array(), 0, avro.size(), written);
    assertThat(HexFormat.of().formatHex(Arrays.copyOf(written.array(), stored.length)), is(hex));
  }

  private Path descriptor(String text) throws IOException {
    return Files.writeString(folder.resolve("d.yaml"), text, UTF_8);
  }

  private Path input(String hex) throws IOException {
    return Files.write(folder.resolve("in.dat"), HexFormat.of().parseHex(hex));
  }
}
