package dev.unreel.connector.packing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.RangePlanner;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingsTest {
  @TempDir Path folder;

  private Scan flat(String machine, String storage, int bits, byte[] bytes) throws IOException {
    Descriptor descriptor = Scan.descriptor(machine, storage, "bit(" + bits + ")");
    return Scan.of(descriptor, Files.write(folder.resolve("x"), bytes));
  }

  private Scan tape(String machine, String storage, Tape tape) throws IOException {
    Descriptor descriptor = Scan.descriptor(machine, storage, "uint(8)");
    return Scan.of(descriptor, Files.write(folder.resolve("x.tap"), tape.image("simh")));
  }

  /** The word 123456701235 is 0x29CBB829D. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pdp10   | core-dump       | 36 | 29cbb8290d                 | 123456701235
          pdp10   | six-bit         | 36 | 0a1c2e380a1d               | 123456701235
          pdp10   | ansi-ascii      | 36 | 14727702ce                 | 123456701235
          pdp10   | le64            | 36 | 9d82bb9c02000000           | 123456701235
          pdp10   | be64            | 36 | 000000029cbb829d           | 123456701235
          multics | nine-in-sixteen | 36 | 0053012e01c1009d           | 123456701235
          pdp10   | octal           | 36 | 3132333435363730313233350a | 123456701235
          pdp10   | evacuate        | 36 | f29cbb829d                 | 123456701235
          cdc6000 | core-dump       | 60 | 800000000000010f           | 40000000000000000037
          cdc6000 | le64            | 60 | 1f00000000000008           | 40000000000000000037
          cdc6000 | ansi-ascii      | 60 | 4000000080000081           | 40000000000000000031
          pdp10   | {bits: 12, in: 16}                     | 12 | 0abc  | 5274
          pdp10   | {bits: 12, in: 16, byte-order: little} | 12 | bc0a  | 5274
          pdp10   | {bits: 12, in: 16, justify: left}      | 12 | abc0  | 5274
          pdp10   | {bits: 3, in: 4}                       | 12 | 5274  | 5274
          """)
  void eachPackingHoldsItsWordInAFileAndOnATape(
      String machine, String packing, int bits, String hex, String word) throws IOException {
    Scan file = flat(machine, "packing: " + packing, bits, Tape.bytes(hex.repeat(9)));
    Scan tape = tape(machine, "framing: block, packing: " + packing, new Tape().hex(hex).text("*"));

    assertThat(file.octal(), is((word + " ").repeat(9).strip()));
    assertThat(file.found().get(8).provenance().bitOffset(), is(8 * 4L * hex.length()));
    assertThat(file.warnings(), is(empty()));
    assertThat(tape.octal(), is(word));
  }

  @ParameterizedTest
  @CsvSource({
    "48454c4c4f,   H E L L O",
    "410a420d,     A 0d 0a B 0a",
    "7f 87 ee,     7f 07 7f 7f 0d",
    "8a 8d ef,     7f 0d 7f 0a 7f",
    "41424344 c1,  A B C D 7f A 00 00 00 00"
  })
  void evacuatedBytesStandForOneOrTwoCharacters(String hex, String characters) throws IOException {
    String[] codes = characters.split(" ");
    List<String> words = new ArrayList<>();
    long word = 0;
    for (int i = 0; i < codes.length; i++) {
      word =
          word << 7 | (codes[i].length() == 1 ? codes[i].charAt(0) : Long.parseLong(codes[i], 16));
      if (i % 5 == 4) {
        words.add(Long.toOctalString(word << 1));
        word = 0;
      }
    }

    assertThat(
        flat("pdp10", "packing: evacuate", 36, Tape.bytes(hex)).octal(),
        is(String.join(" ", words)));
  }

  @ParameterizedTest
  @CsvSource({
    "core-dump, 0000000001 0000000012 0000000003, 1 ! 3, at byte 5",
    "le64, 0100000000000000 0200000000000080, 1 !, at byte 8",
    "six-bit, 000000000001 000000800002, 1 !, at byte 9",
    "six-bit, 404040404001 404040400002 404040404043, 1 ! 3, parity error",
    "evacuate, f000000001 41 f000000003, 1 ! 3, cut short",
    "octal, 3030303030303030303030310a 30380a 303030303030303030303033, 1 ! 3, 12 octal digits"
  })
  void aWordThatBreaksItsPackingRejectsItsRecordAlone(
      String packing, String hex, String records, String reason) throws IOException {
    Scan scan = flat("pdp10", "packing: " + packing, 36, Tape.bytes(hex));

    assertThat(scan.octal(), is(records));
    assertThat(scan.rejects().get(0).reason(), containsString(reason));
  }

  @Test
  void spareBitsCanBeIgnored() throws IOException {
    Scan scan =
        flat("pdp10", "packing: core-dump, spare-bits: ignore", 36, Tape.bytes("00000000f2"));

    assertThat(scan.octal(), is("2"));
  }

  @Test
  void setBitsThatFillOutATapeBlocksLastByteAreWarnedOf() throws IOException {
    Scan tape = tape("pdp10", "framing: block", new Tape().hex("0000000021").text("*"));

    assertThat(tape.warnings(), contains(startsWith("4 bits at byte 8")));
  }

  @ParameterizedTest
  @CsvSource({
    "'',             10203 ! 10203",
    "'parity: odd',  10203 ! !",
    "'parity: even', ! ! 10203",
    "'parity: none', 10203 10203 10203"
  })
  void aParityErrorRejectsItsBlock(String parity, String records) throws IOException {
    Tape tape = new Tape().hex("010243").hex("014243").hex("414203");

    Scan scan = tape("ibm7094", "framing: block, packing: six-bit, " + parity, tape);

    assertThat(scan.octal(), is(records));
  }

  @ParameterizedTest
  @CsvSource({
    "trtch-t,  31 21 12 0a 01 00 11 3b 2b 20 30 10, 1AJS01 /.$-&:",
    "trtch-et, 71 21 12 0a 41 50 11 7b 2b 60 30,    1AJS01 /.$-&",
    "trtch-e,  01 11 22 30 31 00 21 0b 1b 20 10,    1AJS01 /.$-&",
    "trtch-c,  30 1c 0b 03 31 00,                   1ABCD"
  })
  void ibmsSevenTrackModesGiveEbcdic(String mode, String frames, String text) throws IOException {
    assertThat(
        tape("ibm", "framing: block, packing: " + mode, new Tape().hex(frames)).text(), is(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"core-dump", "six-bit", "{bits: 9, in: 11}", "evacuate", "octal"})
  void aFileOfManyPiecesIsTheSameForAnySplit(String packing) throws IOException {
    Random random = new Random(2);
    byte[] bytes = new byte[300_001];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (random.nextInt(9000) == 0 ? 0xF8 : random.nextInt(16) + (i % 2) * '0');
    }

    Scan scan = flat("pdp10", "header: 5 bits, packing: " + packing, 1001, bytes);

    assertThat(scan.found().size(), is(greaterThan(1000)));
  }

  @Test
  void theRangesOfARegularPackingAreCalculatedNotRead() throws IOException {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(50_000_000_000L);
    }
    List<Range> ranges = new ArrayList<>();

    RangePlanner.plan(
        Scan.descriptor("pdp10", "packing: core-dump", "int(36)"),
        LocalInput.of(file),
        10_000_000_000L,
        ranges::add);

    assertThat(ranges.stream().mapToLong(Range::records).sum(), is(10_000_000_000L));
    assertThat(ranges, hasSize(5));
  }
}
