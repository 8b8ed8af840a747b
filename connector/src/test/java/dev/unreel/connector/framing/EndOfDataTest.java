package dev.unreel.connector.framing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.nullValue;

import dev.unreel.connector.Audit;
import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is padding at the end of a block or file, and what shows that the data was cut. */
class EndOfDataTest {
  private static final List<String> FRAMINGS =
      List.of(
          "framing: fixed",
          "spanning: true",
          "framing: block",
          "framing: contiguous",
          "framing: counted, prefix: [n: uint(12)], length: n bits");

  @TempDir Path folder;

  /** An input with a bar is a tape, in the notation of {@link BitNotation}. */
  private Path input(String notation) throws IOException {
    return notation.contains("|")
        ? Files.write(folder.resolve("x.tap"), BitNotation.tape(notation.replaceAll("\\|$", "")))
        : Files.write(folder.resolve("x"), BitNotation.flat(notation));
  }

  /** Scans an input, and checks that a skeleton gives it back. */
  private static Scan scan(Descriptor descriptor, Path file) throws IOException {
    new Audit(descriptor.withResidue(), LocalInput.of(file), Files.size(file)).checkRestoring();
    return Scan.of(descriptor, file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ibm;     ; 32; 00000001 00;           1 !
          ibm;     ; 32; 00000001 404040;       1 !
          ibm;     ; 32; 00000001 0000 |;       1 !
          ibm;     ; 32; 00000001*4 0000 |;     1 1 1 1
          ibm;     ; 32; 00000001*4 0001 |;     1 1 1 1 !
          ibm;     ; 12; 001 0;                 1
          ibm;     block-length: 6 bytes; 32; 00000001 0000 00000002; 1 2
          ibm;     block-length: 6 bytes; 32; 00000001 0700 00000002; 1 ! 2
          ibm;     block-length: 7 bytes; 32; 00000001 0000;          1 !
          ibm;     padding: any;          32; 00000001 07;            1
          ibm;     framing: v;            8;  0005000001 00;          1 !
          ibm;     framing: vb;           8;  000900000005000001 00;  1 !
          ibm;     framing: ansi-d;       8;  '0005 01 00;            1 !
          ibm;     framing: fortran;      8;  00000001 01 00000001 00; 1 !
          ibm;     framing: contiguous;   32; 00000001 00;            1 !
          ibm;     framing: delimited, end-of-record: 0xFF; 8; 01FF 00; 1 !
          ibm;     packing: trtch-c;      8;  00100403 00 |;          1 1 3 !
          multics; ; 36; 000000001 0;           1
          multics; ; 36; 000000001 7;           1 !
          multics; ; 36; 000000001 000;         1 !
          multics; ; 36; 000000001 000000002 00;   1 2 !
          multics; ; 36; 000000001 000000002 00 |; 1 2 !
          multics; ; 45; #000000000000001 #000000000;   1
          multics; ; 45; #000000000000001 #000000001;   1 !
          multics; ; 45; #000000000000001 #000;         1 !
          multics; ; 45; #000000000000001 #040040040 |; 1
          multics; ; 45; #000000000000001 #040040040;   1 !
          multics; ; 40; 0000000001 | 0000000010;       1 20
          multics; ; 48; 000000000001 | 000000000002;   1 2
          multics; framing: block; 36; 000000001 000000002 00 | 000000003; ! 3
          multics; spanning: true; 72; 000000000 000000001 00 | 000000000 000000002; 1 ! !
          multics; framing: block, block-length: 1 words; 36; 000000001 0; 1
          multics; spanning: true; 72; 000000000 000000001 00 | 000000000*6 | 000000000*2; 1 ! ! !
          cdc6000; framing: ansi-d; 8; '0009 0000000001 00*6 |; 1
          multics; trailer: 1 words; 36; 000000001 000000002 FFFFFFFFF 0; 1 2
          multics; framing: lines; 9; #001012 #000000000000000000 07;     1 !
          gcos;    framing: gcos, packing: six-bit; 36; 000001000002 000001000000 000000000007 | 0000; 7 !
          univac1100; framing: univac, after-end: next-record; 36; #000100000000 #000000000007 #770000000000 000; 7 !
          pdp10;   packing: core-dump; 36; 0000000001 00;       1 !
          pdp10;   packing: core-dump; 36; 0000000001 0000 |;   1 !
          pdp10;   packing: le64;      36; 01 00*7 02 00*6;     1 !
          pdp10;   packing: six-bit;   36; 000000000001 00;     1 !
          pdp10;   packing: six-bit;   36; 000000000001 00 |;   1 !
          pdp10;   packing: {bits: 9, in: 11}; 9; 0020 08 01 00 20 04 00 80 10 01 00; 1 2 2 2 2 2 2 1 !
          cdc6000; block-trailer: 48 bits; 60; 000000000000001 000000000000002 FFFFFFFFFFFF |; 1 2
          cdc6000; block-trailer: 48 bits; 60; 000000000000001 FFFFFFFFFFFF 0 |;               1
          cdc6000; block-trailer: 48 bits, spanning: true; 120; 000000000000000 FFFFFFFFFFFF 0 | 000000000000001 FFFFFFFFFFFF 0; 1
          cdc6000; block-trailer: 48 bits, packing: core-dump; 60; 00*7 01 FF*6 |;      1
          cdc6000; block-trailer: 48 bits, packing: core-dump; 60; 00*7 01 FF*6 0000 |; 1
          cdc6000; block-header: 12 bits;  60; FFF 000000000000001 |;                   1
          cdc6000; trailer: 48 bits;       60; 000000000000001 0 | 000000000000002 FFFFFFFFFFFF 0; 1 2
          cdc6000; header: 24 bits;        60; FFFFFF 000000000000001 0 | 000000000000002 0;       1 2
          multics; header: 4 bits;         36; F 000000001 | 000000002 0;                          1 2
          multics; block-trailer: 4 bits;  36; 000000001 F |;                                      1
          multics; block-trailer: 2 bytes; 36; 000000001 FFFF 0 |;                                 1
          """)
  void paddingIsOnlyWhatThePackingOrTheDriveCouldHaveAdded(
      String machine, String storage, int bits, String input, String records) throws IOException {
    Descriptor descriptor =
        Scan.descriptor(machine, storage == null ? "" : storage, "bit(" + bits + ")");

    Scan scan = scan(descriptor, input(input));

    assertThat(scan.octal(), is(records));
    assertThat(records.contains("!") || scan.warnings().isEmpty(), is(true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ibm,     old-rules: loose-padding;  ; 32; 00000001 07;     1
          multics, old-rules: loose-padding;  ; 36; 000000001 777 |; 1
          pdp10,   old-rules: loose-padding;  packing: core-dump; 36; 0000000001 07; 1
          cdc6000, old-rules: rounded-blocks; block-trailer: 48 bits; 60; 000000000000001 000000000000002 FFFFFFFFFFFF |; 1 !
          """)
  void theOldRulesDropWhatIsLessThanAWordAndSaySo(
      String machine, String storage, int bits, String input, String records) throws IOException {
    Descriptor descriptor =
        Scan.descriptor(machine, storage == null ? "" : storage, "bit(" + bits + ")");

    Scan scan = scan(descriptor, input(input));

    assertThat(scan.octal().replace(" !", ""), is(records.replace(" !", "")));
    assertThat(scan.warnings(), contains(containsString("taken for padding")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          block-trailer: 48 bits, block-size: 168 bits; FFFFFFFFFFFFFFF*2 000000000000 | FFFFFFFFFFFFFFF 000000000000
          block-header: 12 bits, block-size: 3 words;   000 FFFFFFFFFFFFFFF*2 | 000 FFFFFFFFFFFFFFF
          """)
  void marginsThatAreNotWholeWordsAreWrittenBesideWholeWords(String storage, String blocks)
      throws IOException {
    byte[] image = write(Scan.descriptor("cdc6000", storage, "bit(60)"), "x.tap", 60, 3);

    assertThat(image, is(BitNotation.tape(blocks + "| =")));
  }

  @ParameterizedTest
  @CsvSource({"multics, bits", "cdc6000, bits", "pdp10, core-dump", "gcos, six-bit", "ibm, bits"})
  void marginsAndLengthsOfAnySizeReadBackOrAreRefused(String machine, String packing)
      throws IOException {
    int written = 0;
    for (String framing : FRAMINGS) {
      for (String key : List.of("header", "trailer", "block-header", "block-trailer")) {
        for (int margin : new int[] {4, 32, 48}) {
          String storage =
              "%s, packing: %s, block-size: 4 words, %s: %d bits"
                  .formatted(framing, packing, key, margin);
          for (int bits : new int[] {12, 36, 40, 60}) {
            written += readBack(machine, storage, bits, "x.tap");
            written += key.startsWith("block") ? 0 : readBack(machine, storage, bits, "x");
          }
        }
      }
    }
    assertThat(written, is(greaterThan(100)));
  }

  /** Checks that seven records of ones read back, and gives 1; or gives 0 if they are refused. */
  private int readBack(String machine, String storage, int bits, String name) throws IOException {
    Descriptor descriptor = Scan.descriptor(machine, storage, "bit(" + bits + ")");
    byte[] image;
    try {
      image = write(descriptor, name, bits, 7);
    } catch (IOException | DescriptorException refusal) {
      assertThat(refusal.getMessage(), containsString("hint"));
      return 0;
    }
    Scan scan = Scan.of(descriptor, Files.write(folder.resolve(name), image));
    String what = name + ", " + storage + ", records of " + bits;
    assertThat(what, scan.hex(), matchesPattern("(f{" + bits / 4 + "}0* ?){7}"));
    assertThat(what, scan.warnings(), is(empty()));
    return 1;
  }

  private static byte[] write(Descriptor descriptor, String name, int bits, int count)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageWriter writer = ImageWriter.open(descriptor, name, reel -> out);
    for (int i = 0; i < count; i++) {
      assertThat(writer.put(BitNotation.flat("FF*16"), 0, bits), nullValue());
    }
    writer.finish();
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"simh", "e11", "tpc", "aws", "het", "p7b"})
  void anImageThatEndsWithNoTapeMarkMayLackBlocks(String container) throws IOException {
    Descriptor descriptor =
        Scan.descriptor(
            "ibm7094", "framing: block, packing: six-bit, container: " + container, "bit(36)");
    Tape tape = new Tape().hex("010203040506");

    Scan open = Scan.of(descriptor, Files.write(folder.resolve("x"), tape.image(container)));
    Scan closed =
        Scan.of(descriptor, Files.write(folder.resolve("x"), tape.text("*").image(container)));
    String[] zeros = Collections.nCopies(20, "*").toArray(String[]::new);
    Scan zeroed =
        Scan.of(descriptor, Files.write(folder.resolve("x"), tape.text(zeros).image(container)));

    assertThat(open.warnings(), contains(containsString("no tape mark")));
    assertThat(open.ledger().losses(), is(empty()));
    assertThat(closed.warnings(), is(empty()));
    assertThat(zeroed.warnings(), contains(containsString("21 tape marks in a row")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ibm;  framing: vb;      00100000 00060000 'AB;  ends inside a block; 1
          ibm;  header: 2 blocks; 'AB |;                  too few blocks;      1
          ibm;  reel-header: 2 files; 'AB |;              inside its reel-header; 1
          ibm;  framing: delimited, end-of-record: 0xFF, end-of-file: 0xFE; 01FF FE 02FF |; 2 bytes after; 0
          gcos; framing: gcos; #000001000002 #000001000200 #212223242526; no end-of-file mark; 0
          gcos; framing: gcos; #000002000000 |;                 has the number 2;   0
          gcos; framing: gcos; #000001000000 | #000003000000;   follows number 1;   1
          gcos; framing: gcos; #000001000000 | #000002000000 | #000002000000; may repeat; 0
          univac1100; framing: univac; #000100000000 #060710111213; no end-of-file mark; 0
          """)
  void aLossIsToldFromADoubt(
      String machine, String storage, String input, String warning, int losses) throws IOException {
    Scan scan = Scan.of(Scan.descriptor(machine, storage, "bit(8)"), input(input));

    assertThat(scan.warnings(), contains(containsString(warning)));
    assertThat(scan.ledger().losses(), hasSize(losses));
  }
}
