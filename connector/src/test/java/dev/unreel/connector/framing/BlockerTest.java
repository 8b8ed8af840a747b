package dev.unreel.connector.framing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import dev.unreel.connector.Scan;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.schemas.Descriptor;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Expected bytes are written from the formats' descriptions, in the notation of {@link
 * BitNotation}.
 */
class BlockerTest {
  private static final String MARKED = " | =";

  @TempDir Path folder;

  private static Descriptor descriptor(String keys, String storage) {
    return Descriptor.parse(
        "{unreel: 1, %s, storage: {%s}, record: {fields: [a: char(*)]}}"
            .formatted(keys == null ? "charset: ascii" : keys, storage));
  }

  /** Writes records that slashes divide. */
  private static byte[] write(Descriptor descriptor, String name, String records)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageWriter writer = ImageWriter.open(descriptor, name, reel -> out);
    for (String record : records.split("/", -1)) {
      byte[] data = BitNotation.flat(record);
      long bits = record.startsWith("#") ? (record.length() - 1) * 3L : data.length * 8L;
      assertThat(writer.put(data, 0, bits), nullValue());
    }
    writer.finish();
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          length: 2 bytes;; 'AB/'C; 'ABC 00
          length: 2 bytes, block-size: 5 bytes;; 'AB/'CD/'EF; 'ABCD | 'EF
          length: 2 bytes, block-size: 3 bytes, spanning: true;; 'AB/'CD; 'ABC | 'D
          length: 2 bytes, block-length: 5 bytes, padding: '9';; 'AB/'CD/'EF; 'ABCD9EF
          length: 2 bytes, header: 1 bytes, trailer: 3 bytes;; 'AB; 00 'AB 000000
          length: 3 bytes, record-header: 1 bytes, block-trailer: 1 bytes, block-size: 4 bytes;; 'AB/'CD; 00 'AB 00 | 00 'CD 00
          framing: block;; 'A/'BCD; 'A | 'BCD
          framing: v;; 'AB//'C; 00060000 'AB 00040000 00050000 'C
          framing: v;; 'AB/'C; 000A0000 00060000 'AB | 00090000 00050000 'C
          framing: vb, block-size: 15 bytes;; 'AB/'C/'D; 000F0000 00060000 'AB 00050000 'C 00090000 00050000 'D
          framing: vb, block-size: 40000 bytes;; 'AB; 000A0000 00060000 'AB
          framing: vbs, block-size: 10 bytes;; 'ABCDE; 000A0000 00060100 'AB | 000A0000 00060300 'CD | 00090000 00050200 'E
          framing: vs, block-descriptors: false, length: 2 bytes;; 'ABC; 00060100 'AB 00050200 'C
          framing: ansi-d, block-length: 12 bytes;; 'AB/'CDE; '0006AB^^^^^^0007CDE
          framing: ansi-s, block-size: 8 bytes;; 'ABCDEFG; '10008ABC | '20008DEF | '30006G
          framing: lines;; 'AB//'C; 'AB 0A 0A 'C 0A
          framing: lines, line-end: crlf;; 'A 0A 'B; 'A 0A 'B 0D0A
          framing: lines; charset: cp037; C1/C2; C115C215
          framing: lines, length: 4 bytes, trim-blanks: true;; 'A_B_/'____; 'A_B 0A 0A
          framing: lines, runs: {flag: '%', count: digit};; 'A____B__; 'A%4B__ 0A
          framing: lines; machine: pdp10; #404/#410; 82 34 54 21 A1 40
          framing: delimited, end-of-record: '.', end-of-file: $$;; 'A$/'B; 'A$.B.$$
          framing: counted, prefix: [n: uint(16) little, skip(2 bytes)], length: n - 4 bytes;; 'AB; 06000000 'AB
          framing: counted, prefix: [k: {type: uint(4), expect: 4}, n: uint(12)], length: n bytes, align: 4 bytes;; 'ABC; 4003 'ABC 000000
          framing: counted, prefix: [lo: uint(2), hi: uint(6)], length: hi * 4 + lo bytes;; 'ABCDEF; 81 'ABCDEF
          framing: counted, prefix: [n: int(8)], length: 0 - n words, suffix: 1 bytes;; 'ABCDE; FE 'ABCDE 000000 00
          framing: fortran; machine: modern; 'ABC; 03000000 'ABC 03000000
          framing: fortran, length: 2 bytes;; 'ABC; FFFFFFFE 'AB 00000002 00000001 'C FFFFFFFF
          framing: gcos; machine: gcos, charset: ascii9; #101102; #000001000003 #000001400600 #101102000000 #000000170000 #000000000000*316
          framing: univac; machine: univac1100; #0607; #000100000000 #060705050505 #770000000000
          framing: cdc-z; machine: cdc6000; #0102/#010203040506071011; #01020000000000000000 #01020304050607101100 #00000000000000000000
          length: 1 words, packing: core-dump; machine: pdp10; #123456701234; 29CBB8290C
          length: 1 words, packing: ansi-ascii; machine: pdp10; #406050342213; 41424344C5
          length: 1 words, packing: six-bit, parity: odd; machine: pdp10; #000102037776; 400102437F3E
          length: 1 words, packing: le64; machine: pdp10; #000000000402; 0201000000000000
          length: 1 words, packing: nine-in-sixteen; machine: multics; #001002003777; 00010002000301FF
          length: 1 words, packing: octal; machine: pdp10; #123456701234; '123456701234 0A
          length: 1 words, packing: evacuate; machine: pdp10; #000000000001/#404321200000; F000000001 'A 0A
          length: 2 bytes, packing: trtch-et; machine: ibm; C140; 3110
          length: 1 words, container: e11; machine: pdp10; #777777777777; 05000000 FFFFFFFFF0 05000000 00000000 00000000
          length: 3 bytes, container: tpc;; 'ABC; 0300 'ABC 00 0000 0000
          length: 3 bytes, container: aws;; 'ABC; 03000000A000 'ABC 000003004000 000000004000
          length: 12 bits, container: p7b; machine: ibm7094; #0103; 81 43 8F 8F
          """)
  void recordsAreStoredAsTheFormatSays(String storage, String keys, String records, String stored)
      throws IOException {
    boolean tape = stored.contains("|");
    byte[] written = write(descriptor(keys, storage), tape ? "out.tap" : "out", records);
    byte[] expected = tape ? BitNotation.tape(stored + MARKED) : BitNotation.flat(stored);
    assertThat(HexFormat.of().formatHex(written), is(HexFormat.of().formatHex(expected)));
  }

  @Test
  void onlyALargeBlockHasAnExtendedDescriptorAndSegmentsStayShort() throws IOException {
    byte[] written =
        write(descriptor(null, "framing: vbs, block-size: 40000 bytes"), "out", "41*40000");

    assertThat(
        written,
        is(
            BitNotation.flat(
                "80009C40 7FF40100 41*32752 1C480300 41*7236 00140000 00100200 41*12")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          framing: vb, block-size: 40000 bytes; 41*32757; allows 32,756 bytes
          length: 2 bytes; 'ABC; 'length' allows 2 bytes
          length: 2 bytes, padding: '9'; '99; read as padding
          length: 2 bytes, labels: ansi; '^^; read as padding
          length: 2 bytes, packing: trtch-t; C181; byte 2 is 0x81
          framing: block; ``; is empty
          framing: vb, block-size: 10 bytes; 'ABC; needs a block of 11 bytes
          framing: v, length: 2 bytes; 'ABC; 'length' allows 2 bytes
          framing: ansi-d; 41*9996; allows 9,995 bytes
          framing: lines; 'A 0D 'B; character 2 would be read as the end
          framing: lines; EFBBBF 'B; byte-order mark
          framing: lines, runs: {flag: '%'}; '5%A; flags a compressed run
          framing: delimited, end-of-record: '..'; 'A.; character 2
          framing: delimited, end-of-record: '.', end-of-file: $; 'A$B; character 2
          framing: counted, prefix: [n: uint(8)], length: n bytes; 41*256; no prefix makes
          framing: cdc-z; 41410000; twelve zero bits
          """)
  void aRecordThatTheFramingCannotHoldIsRefusedWhole(String storage, String record, String problem)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Descriptor descriptor = descriptor(null, storage + ", created: 2000-01-01");
    ImageWriter writer = ImageWriter.open(descriptor, "out.tap", reel -> out);
    byte[] data = BitNotation.flat(record);
    assertThat(writer.put(data, 0, data.length * 8L), containsString(problem));
    writer.finish();
    assertThat(
        Scan.of(descriptor, Files.write(folder.resolve("out.tap"), out.toByteArray())).found(),
        is(empty()));
  }

  static Stream<Arguments> storages() {
    List<String> framings =
        List.of(
            "framing: block",
            "framing: v",
            "framing: vb",
            "framing: vs",
            "framing: vbs",
            "framing: ansi-d",
            "framing: ansi-s",
            "framing: fortran",
            "framing: gcos",
            "framing: univac",
            "length: 2 words, spanning: true",
            "length: 2 words, header: 1 blocks",
            "framing: counted, prefix: [n: uint(36)], length: n words, trailer: 2 words");
    List<String> media =
        List.of(
            "container: simh, labels: ibm",
            "container: het, labels: ansi, packing: core-dump",
            "container: tpc, packing: octal, reel-header: 1 file, reel-trailer: 2 blocks",
            "container: p7b, labels: ibm",
            "container: aws, labels: multics",
            "container: e11, packing: evacuate, block-header: 1 words");
    return framings.stream().flatMap(one -> media.stream().map(other -> Arguments.of(one, other)));
  }

  @ParameterizedTest
  @MethodSource("storages")
  void everyFramingReadsBackFromEveryMediumAcrossReels(String framing, String medium)
      throws IOException {
    String sizes = ", block-size: 256 words, reel-size: 6000 bytes, reels: joined";
    Descriptor descriptor = descriptor("machine: gcos", framing + ", " + medium + sizes);
    List<Path> reels = new ArrayList<>();
    ImageWriter writer =
        ImageWriter.open(
            descriptor,
            "",
            reel -> {
              reels.add(folder.resolve("reel" + reel));
              return new BufferedOutputStream(Files.newOutputStream(reels.get(reel - 1)));
            });
    Random random = new Random(1);
    List<String> records = new ArrayList<>();
    int count = framing.contains("block") && medium.contains("multics") ? 20 : 700;
    for (int i = 0; i < count; i++) {
      byte[] data = new byte[framing.startsWith("length") ? 9 : 9 * (1 + random.nextInt(3))];
      random.nextBytes(data);
      records.add(HexFormat.of().formatHex(data));
      assertThat(writer.put(data, 0, data.length * 8L), nullValue());
    }
    writer.finish();
    for (Path reel : reels) {
      assertThat(6000L, greaterThanOrEqualTo(Files.size(reel)));
    }
    Scan scan = Scan.of(descriptor, reels.toArray(Path[]::new));
    assertThat(scan.rejects(), is(empty()));
    assertThat(scan.warnings(), is(empty()));
    assertThat(scan.hex().equals(String.join(" ", records)), is(true));
  }
}
