package dev.unreel.connector.limit;

import com.github.luben.zstd.Zstd;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.schemas.Descriptor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Inputs at or beyond each limit, each with a pattern for what comes of reading it. */
enum Excess {
  FALSE_BLOCK_LENGTH(
      "container: simh",
      () -> megabytes("x", "0000000c", 40),
      "0 records.*0x0C000000 is not the length of a block of up to 16 MiB"),
  LARGEST_BLOCK(
      "container: simh, framing: block",
      () -> new Repeated("x", bytes("feffff00"), filled(0xC1, 4094), 4098, bytes("c1c1 feffff00")),
      "1 records, 0 rejects"),
  TINY_CHUNKS(
      "container: aws, framing: block",
      () ->
          new Repeated(
              "x",
              bytes("0100 0000 8000 c1"),
              bytes("0100 0100 0000 c1".repeat(1000)),
              2000,
              bytes("0100 0100 2000 c1")),
      "1 records, 0 rejects"),
  ENDLESS_P7B_BLOCK(
      "container: p7b", () -> megabytes("x", "81", 3), "0 records.* its end within 1 MiB"),
  LARGEST_REJECT(
      "framing: counted, prefix: [n: uint(32)], length: n bytes",
      "packed(3)",
      () -> megabytes("x", "04000000", 64),
      "0 records, 1 rejects, .* packed"),
  FALSE_RECORD_LENGTH(
      "container: flat, framing: counted, prefix: [n: uint(32)], length: n bytes",
      () -> megabytes("x", "04000001", 8),
      "0 records.* is 67,108,865 bytes, which cannot be"),
  FALSE_LENGTH_OVER_TINY_BLOCKS(
      "container: tpc, framing: counted, prefix: [n: uint(32)], length: n bytes",
      () -> Repeated.of("x", bytes("0400 03000000"), bytes("0200 ffff".repeat(1000)), 2000),
      "0 records.* no record ends within 100,000 blocks"),
  ENDLESS_LINE(
      "framing: lines",
      () -> megabytes("x", "", 40),
      "0 records.*no end of a record comes within 16 MiB"),
  RECORDS_LIKE_PADDING(
      "length: 1 bytes, padding: 0x7B",
      () -> new Repeated("x", bytes(""), filled(0x7B, 1000), 1000, bytes("c1")),
      "1000001 records, 0 rejects"),
  ENDLESS_SEGMENTS(
      "framing: vs, block-descriptors: false",
      () -> Repeated.of("x", bytes("00050100 c1"), Arrays.copyOf(bytes("7ff40300"), 32_756), 2100),
      "0 records.* does not end within 64 MiB"),
  ENDLESS_EMPTY_SEGMENTS(
      "framing: vs, block-descriptors: false",
      () -> Repeated.of("x", bytes("00050100 c1"), bytes("00040300".repeat(1000)), 1000),
      "0 records, 2 rejects.* 1,000,000 segments"),
  ENDLESS_JOIN(
      "length: 1000 bytes}, record: {join: {fields: [more: char(1)], until: more = 'X'}",
      () -> megabytes("x", "", 70),
      "0 records.* does not end within 64 MiB and 1,000,000 parts"),
  ENDLESS_RUNS(
      "length: 120000 bytes, runs: {flag: 0x41, add: 1000}",
      () -> Repeated.of("x", bytes(""), bytes("41ff"), 60_000),
      "0 records, 1 rejects.* takes the record past 64 MiB"),
  LARGE_TRAILER(
      "trailer: 30 blocks",
      () -> het(1 << 23),
      "refused: .* may be a trailer have more than 64 MiB"),
  MANY_TRAILER_LABELS(
      "container: simh",
      () ->
          Repeated.of(
              "x",
              label("VOL1A").labels("HDR", "A", 1, 1, 0, "U").text("A", "*").image("simh"),
              label("UTL1").image("simh"),
              100_000),
      "1 records, 0 rejects.* has no trailer label"),
  MANY_FILES_WITH_WARNINGS(
      "container: simh",
      () ->
          Repeated.of(
              "x",
              label("VOL1A").image("simh"),
              new Tape()
                  .labels("HDR", "A", 1, 1, 0, "U")
                  .text("A", "*")
                  .labels("EOF", "A", 1, 1, 7, "U")
                  .image("simh"),
              10_000),
      "10000 records, 0 rejects, 102 warnings.* further warnings of lost data are left out"),
  MANY_REELS(
      "header: 1000000000 bytes",
      () -> new ReelSet(Collections.nCopies(150, megabytes("x", "", 2)), List.of()),
      "0 records, 0 rejects, 1 warnings"),
  GZIP_OF_BLANKS(
      "header: 1000000000 bytes",
      () -> blanks("x.gz", GZIPOutputStream::new),
      "0 records, 0 rejects"),
  BZIP2_BOMB(
      "header: 1000000000 bytes",
      () -> blanks("x.bz2", BZip2CompressorOutputStream::new),
      "refused: x.bz2 expands to more than 256 MiB beyond 2,000 times its size"),
  ZSTD_BOMB(
      "header: 1000000000 bytes", Excess::zstd, "refused: .*--set storage.max-expansion=2000000"),
  ZSTD_BOMB_ALLOWED(
      "header: 1000000000 bytes, max-expansion: 2000000", Excess::zstd, "0 records, 0 rejects"),
  HET_BOMB("header: 999 blocks", () -> het(1 << 23), "refused: x.het expands to more than"),
  HET_BLOCK_TOO_LARGE("container: het", () -> het(1 << 24), "0 records.* longer than 16 MiB");

  final String storage;
  final String type;
  final Callable<Input> input;
  final String outcome;

  private interface Compressor {
    OutputStream onto(OutputStream out) throws IOException;
  }

  Excess(String storage, Callable<Input> input, String outcome) {
    this(storage, "char(*)", input, outcome);
  }

  Excess(String storage, String type, Callable<Input> input, String outcome) {
    this.storage = storage;
    this.type = type;
    this.input = input;
    this.outcome = outcome;
  }

  Descriptor descriptor() {
    String between = storage.contains("record:") ? "," : "}, record: {";
    String length = storage.matches(".*(framing|length).*") ? "" : "length: 80 bytes, ";
    return Descriptor.parse(
        "{unreel: 1, storage: {%s%s%s fields: [a: '%s']}}"
            .formatted(length, storage, between, type));
  }

  private static byte[] bytes(String hex) {
    return Tape.bytes(hex);
  }

  private static Tape label(String text) {
    return new Tape().label(text);
  }

  private static byte[] filled(int value, int length) {
    byte[] bytes = new byte[length];
    Arrays.fill(bytes, (byte) value);
    return bytes;
  }

  private static Input megabytes(String name, String head, int count) {
    return Repeated.of(name, bytes(head), filled(0x7B, 1 << 20), count);
  }

  private static byte[] compressedBlanks(int length, Compressor compressor) throws IOException {
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    try (OutputStream out = compressor.onto(stored)) {
      out.write(filled(0x40, length));
    }
    return stored.toByteArray();
  }

  /** 320 MiB of blanks. */
  private static Input blanks(String name, Compressor compressor) throws IOException {
    return Repeated.of(name, bytes(""), compressedBlanks(1 << 23, compressor), 40);
  }

  private static Input zstd() {
    return Repeated.of("x.zst", bytes(""), Zstd.compress(filled(0x40, 1 << 23)), 40);
  }

  /** 320 MiB of blanks, in blocks of this size under bzip2. */
  private static Input het(int size) throws IOException {
    byte[] content = compressedBlanks(size, BZip2CompressorOutputStream::new);
    String length = "%02x00".formatted(content.length);
    byte[] block = bytes(length + length + "a200" + HexFormat.of().formatHex(content));
    return Repeated.of("x.het", bytes(""), block, size < 1 << 24 ? 40 : 2);
  }
}
