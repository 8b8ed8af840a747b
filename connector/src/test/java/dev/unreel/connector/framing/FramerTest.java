package dev.unreel.connector.framing;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FramerTest {
  private static final String EXAMPLES = "dev.unreel.connector.framing.Examples#all";

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void findsTheRecordsAndRejectsOnlyWhatDamageTouches(Example example) throws IOException {
    FramingScan scan = check(example.descriptor(), example.bytes(), 1);

    assertThat(String.join(" ", scan.records()), is(example.expected()));
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void anySplitOfAnyDamageGivesTheSameRecordsAndAddsUp(Example example) throws IOException {
    Random random = new Random(example.toString().hashCode());
    Descriptor descriptor = example.descriptor();
    String repeated = String.join("|", Collections.nCopies(3, example.input()));
    byte[] sound = example.tape() ? BitNotation.tape(repeated) : BitNotation.flat(repeated);
    for (int trial = 0; trial < 12; trial++) {
      int length = trial % 4 == 3 ? random.nextInt(sound.length) + 1 : sound.length;
      byte[] bytes = Arrays.copyOf(sound, length);
      for (int flips = trial % 3; flips > 0; flips--) {
        bytes[random.nextInt(length)] ^= (byte) (1 << random.nextInt(8));
      }
      check(descriptor, bytes, trial % 2 == 0 ? 1 : 1 + random.nextInt(40));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          framing: fixed, length: 3 bytes                 | 'A*30
          framing: fixed, length: 7 bytes, spanning: true | 'A*30
          framing: v, block-descriptors: false            | 000600004142*5
          framing: vb                                     | 00220000 000600004142*5
          framing: vbs | 002E0000 000602004142 000600004142*5 000601004142
          """)
  void plainRecordsAreThoseThatEveryCheckWouldPass(String storage, String block)
      throws IOException {
    Random random = new Random(storage.hashCode());
    Descriptor descriptor = descriptor(storage);
    Path file = scratch.resolve("plain");
    for (int trial = 0; trial < 300; trial++) {
      String blocks = String.join("|", block, (trial % 8 == 1 ? "!" : "") + block, block);
      byte[] bytes = trial % 2 == 1 ? BitNotation.tape(blocks) : BitNotation.flat(blocks);
      for (int changes = trial % 3; changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(
          file, trial % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      assertThat(
          "trial " + trial,
          FramingScan.whole(descriptor, file),
          is(FramingScan.careful(descriptor, file)));
      assertThat(
          "trial " + trial,
          FramingScan.split(descriptor, file, 8 + trial % 50),
          is(FramingScan.whole(descriptor, file)));
    }
  }

  @Test
  void aDamagedRestComesInPiecesWithTheirOffsets() throws IOException {
    byte[] bytes = Arrays.copyOf(BitNotation.flat("00050000 'A"), 5 + (5 << 19));

    FramingScan scan = check(descriptor("framing: v"), bytes, 1);

    assertThat(
        scan.places().stream().map(place -> place.split(" ", -1)[0]).toList(),
        contains("1@32", "2@40", "3@" + (40 + (1 << 23)), "4@" + (40 + (2 << 23))));
  }

  @Test
  void aLineEndIsFoundWhereverTheLookAheadStops() throws IOException {
    StringJoiner input = new StringJoiner(" ");
    List<String> lines = new ArrayList<>();
    for (int length : new int[] {1022, 1023, 1024, 2047, 140_000, 4}) {
      input.add("'x*" + length + " 0D0A");
      lines.add("[" + "x".repeat(length) + "]");
    }

    FramingScan scan = check(descriptor("framing: lines"), BitNotation.flat(input.toString()), 1);

    assertThat(scan.records(), is(lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          framing: v      | 000A0000 00060000 'AB | use 'framing: vb'
          framing: vb     | 00100000 00060000 'AB | it ends inside a block
          framing: v, block-descriptors: false, trailer: 9 bytes | 0005 | too short to hold its trailer
          framing: lines  | 'ABCD 0A 'EF          | no line end
          framing: lines  | 'ABCD 0A 00*5         | 5 bytes of zeros
          framing: delimited, end-of-record: x    | 'AxB | no end-of-record
          framing: delimited, end-of-record: x, end-of-file: y | 'AxBx    | no end-of-file mark
          framing: delimited, end-of-record: x, end-of-file: y | 'AxyB    | 1 bytes after
          framing: delimited, end-of-record: x, end-of-file: y | 'AxyBCDE | 4 bytes after
          """)
  void warnsOfWhatItPassedOrDoubts(String storage, String input, String warning)
      throws IOException {
    FramingScan scan = check(descriptor(storage), BitNotation.flat(input), 1);

    assertThat(scan.warnings(), contains(containsString(warning)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          framing: v, prefix: [n: uint(8)]                       | 'prefix' has no meaning
          framing: counted                                       | 'length' is missing
          framing: counted, prefix: [n: uint(8)], length: m bytes | no earlier field is named 'm'
          framing: counted, length: a bytes                      | needs a whole number
          framing: delimited                                     | 'end-of-record' is missing
          framing: delimited, end-of-record: ''                  | one or more single codes
          framing: lines, padding: any                           | cannot tell any padding
          framing: fortran, marker: 9 bytes                      | at most 64 bits
          framing: lines, runs: {flag: ab}                       | more than one code
          spanning: true, block-length: 9 bytes                  | when records span blocks
          trailer: 67108865 bytes                                | at most 64 MiB
          """)
  void refusesKeysThatMakeNoSense(String storage, String problem) {
    Exception refusal = assertThrows(DescriptorException.class, () -> descriptor(storage));

    assertThat(refusal.getMessage(), containsString(problem));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          framing: fixed | ABCD EFGH     | ABCD ? EFGH
          spanning: true | ABCDEF GHIJKL | ABCD ? ? ?
          framing: lines | A;BB CC;D;    | A___ ? ? ? D___
          """)
  void nothingIsJoinedAcrossLostData(String storage, String blocks, String expected)
      throws IOException {
    String[] texts = blocks.replace(';', '\n').split(" ", -1);
    List<Block> given =
        List.of(
            block(Block.Kind.DATA, texts[0]),
            block(Block.Kind.DAMAGE, "xx"),
            block(Block.Kind.DATA, texts[1]));
    Ledger ledger = new Ledger();

    assertThat(
        frame(Framer.of(descriptor(storage), null, ledger), given, ledger, () -> {}), is(expected));
  }

  @Test
  void aByteOrderMarkAfterDamageIsData() throws IOException {
    byte[] marked =
        BitNotation.flat("00000080 00000080 06000000 'A 0A EFBBBF 'B 06000000 00000000");
    Descriptor lines =
        Example.tape("", "framing: lines", "", "").on("charset: iso-8859-1").descriptor();

    assertThat(check(lines, marked, 1).records().get(2), is("[ï»¿B]"));
  }

  private static Block block(Block.Kind kind, String text) {
    return new Block(kind, 0, 0, text.getBytes(StandardCharsets.US_ASCII), text.length() * 8L, "");
  }

  /** The records' texts, with a question mark for each reject. */
  private static String frame(Framer framer, List<Block> blocks, Ledger ledger, Runnable afterEach)
      throws IOException {
    DataWindow window = new DataWindow(new ArrayDeque<>(blocks)::poll, 0, ledger);
    RawRecord record = new RawRecord();
    StringJoiner texts = new StringJoiner(" ");
    while (framer.next(window, record) || window.takeDamage(record)) {
      byte[] bytes = Bits.slice(record.data(), record.at(), record.bits());
      texts.add(
          record.fault() != null
              ? "?"
              : new String(bytes, StandardCharsets.US_ASCII).replace(' ', '_'));
      afterEach.run();
    }
    return texts.toString();
  }

  private static Descriptor descriptor(String storage) {
    return Example.flat("", storage, "", "").descriptor();
  }

  /** Scans an input whole, and checks that it adds up and that a split scan finds the same. */
  private FramingScan check(Descriptor descriptor, byte[] bytes, long splitBytes)
      throws IOException {
    Path file = Files.write(scratch.resolve("input"), bytes);
    String input = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 200));
    FramingScan whole = FramingScan.whole(descriptor, file);
    assertThat(input, whole.bits(), is(bytes.length * 8L));
    assertThat(input, FramingScan.split(descriptor, file, splitBytes), is(whole));
    return whole;
  }
}
