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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
  void noRecordIsJoinedOverAMissingBlock() throws IOException {
    Scan scan = scan(256, 2, block(256, 0, 1, 3, 1, 2, 3), block(256, 0, 3, 9, 5, 6, 7));

    assertThat(scan.octal(), matchesPattern("1000000000002( !)+"));
    assertThat(
        scan.rejects().stream().map(Scan.Found::reason).toList(),
        hasItem(containsString("blocks are missing")));
  }
}
