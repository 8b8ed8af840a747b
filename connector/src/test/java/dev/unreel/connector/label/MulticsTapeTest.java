package dev.unreel.connector.label;

import static dev.unreel.connector.label.MulticsImage.END;
import static dev.unreel.connector.label.MulticsImage.LABEL;
import static dev.unreel.connector.label.MulticsImage.REPEAT;
import static dev.unreel.connector.label.MulticsImage.block;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.write.ImageWriter;
import dev.unreel.transforms.bits.Bits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MulticsTapeTest {
  @TempDir Path folder;

  private Scan scan(int room, int wordsInRecord, byte[]... blocks) throws IOException {
    Tape tape = new Tape().block(block(room, LABEL, 0, 0)).text("*");
    Arrays.stream(blocks).forEach(block -> tape.block(block).text("*"));
    return Scan.of(
        Scan.descriptor("multics", "", "bit(" + 36 * wordsInRecord + ")"),
        Files.write(folder.resolve("x"), tape.image("simh")));
  }

  @ParameterizedTest
  @ValueSource(ints = {256, 1024})
  void recordsRunAcrossBlocksAndMarks(int room) throws IOException {
    Scan scan =
        scan(
            room,
            2,
            block(room, 0, 1, 3, 1, 2, 3),
            block(room, 0, 2, 4, 4),
            block(room, END, 3, 4));

    assertThat(scan.octal(), is("1000000000002 3000000000004"));
    assertThat(scan.warnings(), is(empty()));
  }

  @Test
  void aRepeatedBlockReplacesTheOneBeforeHoweverThatFailed() throws IOException {
    byte[] first = block(256, 0, 1, 1, 1);
    byte[] repeat = block(256, REPEAT, 2, 2, 2);

    assertThat(scan(256, 1, first, block(256, 0, 2, 2, 7), repeat, repeat).octal(), is("1 2"));
    assertThat(scan(256, 1, first, new byte[90], repeat).octal(), is("1 2"));
    assertThat("the attempt is not in the image", scan(256, 1, first, repeat).octal(), is("1 2"));
  }

  @Test
  void aWrongChecksumRejectsTheBlocksRecords() throws IOException {
    byte[] full = block(256, 0, 1, 256, new long[256]);
    byte[] part = block(256, 0, 1, 1, 1);
    full[6] ^= 1;
    part[6] ^= 1;

    Scan ofFull = scan(256, 128, full, block(256, 0, 2, 384, new long[128]));
    Scan ofPart = scan(256, 1, part);

    assertThat(ofFull.octal(), is("! ! 0"));
    assertThat(ofPart.rejects().get(0).reason(), containsString("checksum"));
    assertThat(ofPart.warnings(), contains(containsString("no end-of-reel record")));
  }

  @Test
  void noiseBetweenBlocksCostsNoData() throws IOException {
    Scan scan = scan(256, 2, block(256, 0, 1, 1, 1), new byte[7], block(256, 0, 2, 2, 2));

    assertThat(scan.octal(), is("1000000000002"));
    assertThat(scan.warnings(), hasItem(containsString("cost no data")));
  }

  @Test
  void aBlockThatComesAgainWithNoFlagIsPassedOverAndCounted() throws IOException {
    byte[] first = block(256, 0, 1, 1, 1);
    byte[] second = block(256, 0, 2, 2, 2);

    Scan scan =
        scan(256, 1, first, second, second, first, block(256, 0, 3, 3, 3), block(256, END, 4, 3));

    assertThat(scan.octal(), is("1 2 3"));
    assertThat(scan.ledger().overhead().get(Overhead.REPEATED), is(2 * 272 * 36L));
    assertThat(
        scan.warnings(),
        contains(containsString("2 comes again"), containsString("1 comes again")));
  }

  @Test
  void aSoundCopyOfABlockWithAWrongChecksumIsRead() throws IOException {
    byte[] second = block(256, 0, 2, 257, new long[256]);
    byte[] spoilt = second.clone();
    spoilt[6] ^= 1;

    assertThat(scan(256, 257, block(256, 0, 1, 1, 0), spoilt, second).octal(), is("0"));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, REPEAT})
  void blocksOlderThanTheLabelAreNoData(long flags) throws IOException {
    Scan scan =
        scan(
            256,
            2,
            block(256, 0, 1, 2, 1, 2),
            block(256, 0, 2, 3, 3),
            MulticsImage.writtenAt(0, 256, flags, 3, 4, 7),
            MulticsImage.writtenAt(0, 256, END, 4, 4));

    assertThat(scan.octal(), is("1000000000002 !"));
    assertThat(scan.ledger().overhead().get(Overhead.AFTER_END), is(2 * 272 * 36L));
    assertThat(
        scan.warnings(), contains(containsString("earlier use"), containsString("no end-of-reel")));
  }

  @Test
  void aBootableLabelIsALabel() throws IOException {
    Tape tape = new Tape().block(MulticsImage.bootLabel()).text("*");
    tape.block(block(1024, 0, 1, 1, 5)).block(MulticsImage.writtenAt(0, 1024, 0, 2, 2, 7));

    Scan scan = words("", reel("x", tape));

    assertThat(scan.octal(), is("5"));
    assertThat(
        scan.warnings(), contains(containsString("earlier use"), containsString("no end-of-reel")));
  }

  @Test
  void blocksMissingAtTheStartAreFoundWithoutTheLabel() throws IOException {
    Scan scan = words("", reel("x", new Tape().block(block(256, 0, 3, 3, 3))));

    assertThat(scan.rejects().get(0).reason(), containsString("missing before this header: 2"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "3, 1"})
  void countsMayStartAgainOnEachReelOrRunOn(int serial, int soFar) throws IOException {
    Tape one = new Tape().block(block(256, LABEL, 0, 0));
    one.block(block(256, 0, 1, 1, 1)).block(block(256, END, 2, 1));
    Tape two = new Tape().block(block(256, LABEL, serial, soFar));
    two.block(block(256, 0, serial + 1, soFar + 1, 2))
        .block(block(256, END, serial + 2, soFar + 1));

    Scan scan = words("reels: joined", reel("1", one), reel("2", two));

    assertThat(scan.octal(), is("1 2"));
    assertThat(scan.warnings(), is(empty()));
  }

  @Test
  void writingStartsTheCountsAgainAndShowsWhichReelIsMissing() throws IOException {
    String storage =
        "container: simh, labels: multics, block-size: 256 words, reel-size: 4000 bytes";
    ImageWriter writer =
        ImageWriter.open(
            Scan.descriptor("multics", storage, "bit(36)"),
            "",
            reel -> Files.newOutputStream(folder.resolve("" + reel)));
    for (int i = 0; i < 3 * 256; i++) {
      writer.put(new byte[] {1, 1, 1, 1, 0}, 0, 36);
    }
    writer.finish();
    Path one = folder.resolve("1");
    Path two = folder.resolve("2");
    Path three = folder.resolve("3");

    // After the image's four bytes of length, the label's trailer starts at word 264.
    long trailer = 32 + 264 * 36;
    assertThat("tot_rec", Bits.get(Files.readAllBytes(two), trailer + 6 * 36, 36), is(0L));
    assertThat(
        "tot_data_bits", Bits.get(Files.readAllBytes(two), trailer + 3 * 36, 36), is(96 * 9L));
    assertThat(
        words("reels: joined", one, two).ledger().losses(), contains(containsString("continues")));
    assertThat(
        words("", three).ledger().losses(), contains(containsString("reel 2 does not come")));
    assertThat(
        words("reels: joined", one, three).rejects().get(0).reason(),
        containsString("reel 2 does not come"));
  }

  private Path reel(String name, Tape tape) throws IOException {
    return Files.write(folder.resolve(name), tape.text("*").image("simh"));
  }

  private static Scan words(String storage, Path... reels) throws IOException {
    return Scan.of(Scan.descriptor("multics", storage, "bit(36)"), reels);
  }

  @Test
  void noRecordIsJoinedOverAMissingBlock() throws IOException {
    Scan scan = scan(256, 2, block(256, 0, 1, 3, 1, 2, 3), block(256, 0, 3, 9, 5, 6, 7));

    assertThat(scan.octal(), matchesPattern("1000000000002( !)+"));
    assertThat(
        scan.rejects().stream().map(Scan.Found::reason).toList(),
        hasItem(containsString("blocks are missing")));
  }
}
