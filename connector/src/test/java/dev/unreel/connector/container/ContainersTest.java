package dev.unreel.connector.container;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.stringContainsInOrder;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainersTest {
  private static final Tape SIX =
      Tape.of("AAAA", "BBBB", "CCCC", "*", "DDDD", "EEEE", "FFFF", "*", "*");
  private static final String A = "04000000 c1c1c1c1 04000000 ";
  private static final String B = "04000000 c2c2c2c2 04000000 ";

  @TempDir Path folder;

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "x.tap, 03000000 c1c2c300 03000000 00000000 02000000 c4c5 02000000 ffffffff",
    "x,     03000000 c1c2c300 03000000 00000000 02000000 c4c5 02000000",
    "x.e11, 03000000 c1c2c3 03000000 00000000 02000000 c4c5 02000000",
    "x.TPC, 0300 c1c2c300 0000 0200 c4c5",
    "x,     0300 0000 a000 c1c2c3 0000 0300 4000 0200 0000 a000 c4c5",
    "x.aws, 0300 0000 a000 c1c2c3 0000 0300 e000 0200 0000 a000 c4c5",
    "x.aws, 0100 0000 8000 c1 0100 0100 0000 c2 0100 0100 2000 c3 0000 0100 4000 0200 0000 a000 c4c5"
  })
  void eachContainerGivesItsBlocksAndMarks(String name, String hex) throws IOException {
    Scan scan = Scan.of("framing: block", file(name, Tape.bytes(hex)));

    assertThat(scan.text(), is("1ABC 2DE"));
    assertThat(scan.warnings(), everyItem(containsString("ends with no tape mark")));
  }

  @Test
  void p7bMarksTheFirstFrameOfEachBlock() throws IOException {
    Path image = file("x.p7b", Tape.bytes("81 02 43 04 8f 8f 0f 00 00"));

    Scan scan = Scan.of(Scan.descriptor("ibm7094", "framing: block", "uint(6)"), image);

    assertThat(scan.octal(), is("1020304 17170000"));
    assertThat(scan.found().get(1).provenance().tapeFile(), is(2));
  }

  @ParameterizedTest
  @CsvSource({
    "feffffff feffffff,          1AAAA 1BBBB, 0",
    "ffff feffffff,              1AAAA 1BBBB, 0",
    "020000e0 4142 020000e0,     1AAAA 1BBBB, 0",
    "02000010 4142 02000010,     1AAAA 1BBBB, 1",
    "01000070,                   1AAAA 1BBBB, 1",
    "01000070 02000070,          1AAAA 1BBBB, 1",
    "0c000070 04000000 c3c3c3c3 04000000 0c000070, 1AAAA 1CCCC 1BBBB, 1",
    "09000000 c3c3c3c3 04000000 feffffff feffffff feffffff feffffff 00000000, 1AAAA ! 2BBBB, 0",
    "04000080 c3c3c3c3 04000080, 1AAAA ! 1BBBB, 0",
    "00000080 00000080,          1AAAA ! 1BBBB, 0",
    "ffffffff,                   1AAAA, 1"
  })
  void simhMarkersAndClassesAreUnderstood(String between, String records, int warnings)
      throws IOException {
    Scan scan = Scan.of("", file("x.tap", Tape.bytes(A + between + B + "00000000")));

    assertThat(scan.text(), is(records));
    assertThat(scan.warnings(), hasSize(warnings));
  }

  @ParameterizedTest
  @CsvSource({
    "simh, 12, 09,       1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 12, 12",
    "simh, 12, 00,       1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 12, 12",
    "simh, 12, ffffffff, 1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 12, 12",
    "simh, 12, ffffffffffffffffffffffff, 1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 12, 12",
    "simh, 32, 77,       1AAAA 1BBBB ! 2DDDD 2EEEE 2FFFF, 24, 12",
    "simh, 0,  0102030405060708090a0b0c0d, ! 1CCCC 2DDDD 2EEEE 2FFFF, 0, 24",
    "aws,  10, 05,       1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 10, 10",
    "aws,  10, 112233445566, 1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 10, 10",
    "aws,  0,  ffffffffff, ! 1BBBB 1CCCC 2DDDD 2EEEE 2FFFF, 0, 10",
    "het,  28, 5555,     1AAAA ! 1CCCC 2DDDD 2EEEE 2FFFF, 18, 18"
  })
  void damageCostsOnlyItsBlockAndIsKeptWhole(
      String container, int at, String junk, String records, int from, int length)
      throws IOException {
    byte[] image = SIX.image(container);
    System.arraycopy(Tape.bytes(junk), 0, image, at, junk.length() / 2);

    Scan scan = Scan.of("", file("unnamed", image));

    assertThat(scan.text(), is(records));
    assertThat(scan.rejects().get(0).provenance().bitOffset(), is(from * 8L));
    assertThat(
        scan.rejects().get(0).hex(), is(HexFormat.of().formatHex(image, from, from + length)));
  }

  @Test
  void aP7bTapeMarkMayHaveItsCheckFrame() throws IOException {
    Path image = file("x.p7b", Tape.bytes("81 02 8f 0f 83 04"));
    Scan scan = Scan.of(Scan.descriptor("ibm7094", "framing: block", "uint(6)"), image);

    assertThat(
        scan.found().stream().map(one -> one.provenance().tapeFile()).toList(), contains(1, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0200 0400 8000 c2c2 0200 0200 2100 c2c2", "0400 0400 a300 c2c2c2c2"})
  void theChunksOfABlockNeedOneKnownCompression(String block) throws IOException {
    String last = block.contains("a300") ? "0400" : "0200";
    String image = "0400 0000 a000 c1c1c1c1" + block + "0400" + last + "a000 c3c3c3c3";

    assertThat(Scan.of("", file("x.het", Tape.bytes(image))).text(), is("1AAAA ! 1CCCC"));
  }

  @ParameterizedTest
  @CsvSource({
    "x.zip, 504b0304 0a000000, in a form that cannot be read",
    "x.xz,  fd377a585a00 0004, in a form that cannot be read",
    "x.gz,  1f8b0808,          cut short: it ends too soon",
    "x.bz2, 425a6839 314159265359 00, damaged or cut short"
  })
  void whatCannotBeDecompressedIsRefused(String name, String hex, String problem)
      throws IOException {
    Path input = file(name, Tape.bytes(hex));

    IOException refusal = assertThrows(IOException.class, () -> Scan.of("", input));

    assertThat(refusal.getMessage(), stringContainsInOrder(name, problem, "hint"));
  }

  @Test
  void blocksInsideADamagedBlockAreNotTakenForTheTapesOwn() throws IOException {
    byte[] image = Tape.of("AAAA").hex(B + B + B + B).text("CCCC", "*").image("simh");
    image[13] = 0x7F;

    assertThat(Scan.of("", file("x.tap", image)).text(), is("1AAAA ! 1CCCC"));
  }

  @Test
  void readingResumesAfterMegabytesOfDamage() throws IOException {
    byte[] junk = new byte[2_500_000];
    new Random(1).nextBytes(junk);
    for (String container : List.of("simh", "aws")) {
      byte[] good = SIX.image(container);
      byte[] image = new Tape().block(good).block(junk).block(good).image("flat");

      Scan scan = Scan.of("files: [3, 4]", file("x.tap", image));

      assertThat(scan.text(), is("! ! ! 3AAAA 3BBBB 3CCCC 4DDDD 4EEEE 4FFFF"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"simh", "e11", "tpc", "aws", "het"})
  void anImageThatIsCutShortKeepsItsWholeBlocks(String container) throws IOException {
    byte[] image = Tape.of("AAAA", "*", "BBBB").image(container);
    Path cut = file("x." + container, Arrays.copyOf(image, image.length - 1));

    assertThat(Scan.of("", cut).text(), is("1AAAA !"));
  }

  @ParameterizedTest
  @CsvSource({
    "x.tap, 50000000 c1c1c1c1 c2c2c2c2",
    "x.tap, 04000100 c1c1c1c1 04000000 00000000",
    "x.tap, 77777777 c1c1c1c1 04000000 00000000",
    "x.aws, 5000 0000 a000 c1c1c1c1 c2c2"
  })
  void aTapeWhoseOnlyBlockIsDamagedGivesNoRecord(String name, String hex) throws IOException {
    assertThat(Scan.of("", file(name, Tape.bytes(hex))).text(), is("!"));
  }

  @ParameterizedTest
  @CsvSource({
    "zeros,          x,     00000000, 1, 0",
    "many zeros,     x,     00000000, 500, 0",
    "zeros named as a tape, x.tap, 00000000, 500, 1",
    "text named as a tape, x.aws, c1c2c3c4, 50, 1",
    "one Fortran record, x, 04000000 c1c1c1c1 04000000, 1, 1",
    "Fortran records, x,    04000000 c1c1c1c1 04000000, 50, 1",
    "empty Fortran records among others, x, 00000000 00000000 04000000 c1c1c1c1 04000000, 9, 1",
    "big-endian Fortran, x, 00000004 c1c1c1c1 00000004, 50, 0",
    "16-bit lengths, x,     0200 c1c2, 50, 0",
    "32-bit lengths, x,     04000000 a0000102, 50, 0",
    "small integers, x,     04000000 01000000 04000000 00000000 07000000 09000000, 50, 1"
  })
  void aPlainFileIsNotTakenForATape(String what, String name, String hex, int times, int warnings)
      throws IOException {
    byte[] bytes = Tape.bytes(hex.repeat(times));

    Scan scan = Scan.of("", file(name, bytes));

    assertThat(what, scan.hex().replace(" ", ""), is(HexFormat.of().formatHex(bytes)));
    assertThat(what, scan.warnings(), hasSize(warnings));
  }

  @Test
  void theFramingSettlesWhatCouldBeFortranOrATape() throws IOException {
    Path both = file("x", Tape.bytes(A + B + "00000000 00000000"));

    assertThat(Scan.of("framing: fortran, marker-order: little", both).text(), is("0AAAA 0BBBB 0"));
    assertThat(Scan.of("", both).text(), is("1AAAA 1BBBB"));
    assertThat(Scan.of("framing: block", file("y", Tape.bytes(A + B))).text(), is("1AAAA 1BBBB"));
  }

  @Test
  void aRecordsOffsetIsInTheInputWhateverItsChunk() throws IOException {
    Scan scan = Scan.of("length: 60 bytes", file("x", Tape.of("A".repeat(180), "*").image("aws")));

    assertThat(
        scan.found().stream().map(one -> one.provenance().bitOffset() / 8).toList(),
        contains(6L, 66L, 132L));
  }
}
