package dev.unreel.cli.lossless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.write.ImageWriter;
import dev.unreel.pipelines.format.PartFormat;
import dev.unreel.pipelines.lossless.LosslessIndex;
import dev.unreel.schemas.Descriptor;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
  @TempDir Path folder;

  /** Text in which a slash is a line feed, and a tilde starts a byte in hexadecimal. */
  private static byte[] bytes(String text) {
    return Pattern.compile("~(..)")
        .matcher(text.replace('/', '\n'))
        .replaceAll(hex -> Character.toString(Integer.parseInt(hex.group(1), 16)))
        .getBytes(ISO_8859_1);
  }

  private LosslessFolder read(String storage, String record, String input) throws IOException {
    Descriptor descriptor =
        Descriptor.parse(
            "{unreel: 1, charset: ascii, storage: {%s}, record: {%s}}".formatted(storage, record));
    return LosslessFolder.read(
        descriptor,
        List.of(Files.write(folder.resolve("in"), bytes(input))),
        PartFormat.JSONL,
        folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          header: 2 bytes; fields: [a: char(2), skip(1 byte), n: packed(1)]; hhAB?~1FCD!~2Axx; "AB"; "Z"; hhZ ?~1FCD!~2Axx
          framing: fixed; fields: [a: char(1), n: packed(1)]; A~1FB~99C~2F; :1,; :-7,; A~7DB~99C~2F
          framing: lines; fields: [a: char(6)]; AB/CD  ~0D/EF; "AB"; "ABCDE"; ABCDE/CD  ~0D/EF
          framing: lines; fields: [a: char(6)]; ABCD/EF/; "ABCD"; "A"; A   /EF/
          framing: lines; fields: [k: char(1), a: char(*)]; 1AB/2CD/; "AB"; "ABCDEFGH"; 1ABCDEFGH/2CD/
          framing: lines, runs: {flag: '%', count: digit}; fields: [a: char(7)]; A%4BC/; "A    BC"; "X    BY"; X%4BY/
          framing: contiguous; fields: [a: char(4) varying]; ~00~02ABxx~00~01Cyyy; "C"; "D"; ~00~02ABxx~00~01Dyyy
        framing: contiguous; fields: [a: char(4) varying]; ~00~02ABxy; "AB"; "ABC"; ~00~03ABCy
        framing: contiguous; fields: [a: char(4) varying]; ~00~02ABxy; "AB"; "C"; ~00~01C~00xy
          framing: vs, block-descriptors: false; fields: [a: char(3)]; ~00~06~01~00AB~00~05~02~00C; "ABC"; "XYZ"; ~00~06~01~00XY~00~05~02~00Z
          framing: fixed; each: a, fields: [k: char(1), a: {occurs: 2, type: char(1)}]; 1AB2CD; "D"; "E"; 1AB2CE
          """)
  void anEditedFieldTakesItsValueAndDisturbsNothingElse(
      String storage, String record, String input, String old, String edited, String expected)
      throws IOException {
    byte[] restored = read(storage, record, input).edit(old, edited).restored();
    assertThat(new String(restored, ISO_8859_1), is(new String(bytes(expected), ISO_8859_1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          framing: fixed; fields: [a: char(2)]; ABCD; "CD"; "CDE"; part-0.jsonl, record 2: a is char(2)
          framing: fixed; fields: [a: char(2)]; ABCD; {"a":"AB","_residue":null}; ``; hold 1 records, but 2 were read
          framing: fixed; fields: [a: char(2)]; ABCD; {"a":"AB",; {"a":"Q"} {"a":"AB",; hold 3 records, but 2 were read
          framing: v; fields: [a: char(*)]; ~00~06~00~00AB; "AB"; "ABC"; record 1 now takes 24 bits, but the input has 16
          framing: lines; fields: [a: char(3)]; ABC/DEF/; "ABC"; "A\\nC"; record 1 would not read back
          framing: lines, runs: {flag: '%', count: digit}; fields: [a: char(7)]; A%4BC/; "A    BC"; "A X  BC"; record 1 would not read back
          framing: counted, length: n bytes; fields: [n: uint(8), a: char(1)]; ~02A~02B; "n":2,"a":"A"; "n":4,"a":"A"; record 2 would not read back
          framing: fixed; each: a, fields: [k: char(1), a: {occurs: 2, type: char(1)}]; 1AB; "1","a":"B"; "2","a":"B"; differ in a field that they share
          """)
  void anEditThatDoesNotFitIsRefusedWithTheWayToWriteAnew(
      String storage, String record, String input, String old, String edited, String problem)
      throws IOException {
    LosslessFolder kept = read(storage, record, input).edit(old, edited);
    String message = assertThrows(IOException.class, kept::restore).getMessage();
    assertThat(
        message, allOf(containsString(problem), containsString("part-*' -d DESCRIPTOR -o FILE")));
  }

  /** What the writer makes of the edited records is the reference, since it knows no skeleton. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ibm; x.aws; labels: ibm, framing: vbs, block-size: 50 bytes, reel-size: 2000 bytes
          ibm; x.het; labels: ibm, block-size: 900 bytes
          ibm; x.tpc; framing: fortran, length: 4 bytes
          ibm; x.tap; packing: trtch-c, block-size: 45 bytes
          pdp10; x.p7b; parity: odd, block-size: 20 words
          pdp10; x.het; packing: six-bit, parity: even, block-size: 200 words
          pdp10; x.e11; packing: core-dump, block-size: 7 words, spanning: true
          pdp10; x.dat; packing: octal
          pdp10; x.dat; packing: evacuate
          pdp10; x.dat; packing: bits
          multics; x.tap; labels: multics
          gcos; x.dat; framing: gcos
          """)
  void anEditGivesWhatWritingTheEditedRecordsGives(String machine, String name, String storage)
      throws IOException {
    Descriptor descriptor =
        Descriptor.parse(
            "{unreel: 1, machine: %s, storage: {%s}, record: {fields: [a: uint(36), b: uint(36)]}}"
                .formatted(machine, storage));
    List<Path> reels = write(descriptor, "old-" + name, 70_001);
    List<Path> expected = write(descriptor, "new-" + name, 5_461_234_567L);

    List<Path> restored =
        LosslessFolder.read(descriptor, reels, PartFormat.JSONL, folder)
            .edit(":70001,", ":5461234567,")
            .restore();

    assertThat(restored.size(), is(expected.size()));
    assertThat(reels.size(), greaterThan(storage.contains("reel-size") ? 1 : 0));
    for (int i = 0; i < expected.size(); i++) {
      assertThat("reel " + i, Files.mismatch(restored.get(i), expected.get(i)), is(-1L));
    }
  }

  private List<Path> write(Descriptor descriptor, String name, long value) throws IOException {
    List<Path> reels = new ArrayList<>();
    ImageWriter writer =
        ImageWriter.open(
            descriptor,
            name.substring(4),
            reel -> {
              reels.add(folder.resolve(reel + name));
              return Files.newOutputStream(reels.get(reels.size() - 1));
            });
    for (int i = 0; i < 300; i++) {
      byte[] record = new byte[9];
      Bits.put(record, 0, 36, i);
      Bits.put(record, 36, 36, i == 122 ? value : 1);
      assertThat(writer.put(record, 0, 72) == null, is(true));
    }
    writer.finish();
    return reels;
  }

  @Test
  void partsMayBeRewrittenWithOtherBoundariesAndAnotherSchema() throws IOException {
    LosslessFolder kept =
        read("header: 1 byte", "fields: [a: char(1), n: zoned(1) unsigned]", "hA1B2C3");
    Files.delete(kept.part());
    Schema schema =
        new Schema.Parser()
            .parse(
                """
                {"type": "record", "name": "Other", "fields": [
                  {"name": "_residue", "type": ["bytes", "null"]},
                  {"name": "n", "type": ["long", "null"]}, {"name": "a", "type": ["string", "null"]}]}""");
    for (int i = 1; i <= 3; i++) {
      try (DataFileWriter<GenericRecord> out =
          new DataFileWriter<>(new GenericDatumWriter<>(schema))) {
        out.setCodec(CodecFactory.deflateCodec(1))
            .create(schema, kept.folder().resolve("part-" + (i + 7) + ".avro").toFile());
        out.append(
            new GenericRecordBuilder(schema)
                .set("_residue", null)
                .set("n", (long) i)
                .set("a", i == 2 ? "x" : "" + (char) ('@' + i))
                .build());
      }
    }
    assertThat(new String(kept.restored(), ISO_8859_1), is("hA1x2C3"));
  }

  @Test
  void aDamagedSkeletonIsRefused() throws IOException {
    LosslessFolder kept = read("header: 1 byte", "fields: [a: char(1)]", "hAB");
    Path steps = kept.folder().resolve("skeleton-00000.data.gz");
    byte[] bytes = Files.readAllBytes(steps);
    bytes[12] ^= 1;
    Files.write(steps, bytes);
    assertThat(
        assertThrows(IOException.class, kept::restore).getMessage(),
        containsString("data.gz is damaged"));
  }

  @Test
  void aFolderOfALaterFormatIsRefused() throws IOException {
    LosslessFolder kept = read("header: 1 byte", "fields: [a: char(1)]", "hAB");
    Files.writeString(kept.folder().resolve(LosslessIndex.NAME), "{\"formatVersion\": 3}");
    assertThat(
        assertThrows(IOException.class, kept::restore).getMessage(),
        containsString("format version 3"));
  }
}
