package dev.unreel.connector.label;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginsTest {
  @TempDir Path folder;

  private Path tape(String name, String blocks) throws IOException {
    return Files.write(folder.resolve(name), Tape.of(blocks.split(" ")).image("simh"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reel-header: 1 file                    | hh hh * AAAA * BBBB * *      | 1AAAA 2BBBB
          reel-header: 2 blocks                  | hh hh AAAA * BBBB * *        | 1AAAA 2BBBB
          reel-trailer: 2 files                  | AAAA BBBB * tt tt * tt * *   | 1AAAA 1BBBB
          reel-trailer: 1 block                  | AAAA * BBBB tt * *           | 1AAAA 2BBBB
          header: 1 block, trailer: 2 blocks     | h AAAA BBBB t t * h CCCC t t | 1AAAA 1BBBB 2CCCC
          block-header: 1 bytes, block-trailer: 16 bits | hAAAABBBBtt t hCCCCtt | 1AAAA 1BBBB ! 1CCCC
          record-header: 1 bytes, record-trailer: 1 bytes | hAAAAthBBBBt hCCCCt | 1AAAA 1BBBB 1CCCC
          record-trailer: 2 bytes, framing: block | AAtt t BBBtt               | 1AA ! 1BBB
          files: 2                               | AAAA * * BBBB * CCCC         | 2BBBB
          """)
  void describedLabelsAreLeftOut(String storage, String blocks, String records) throws IOException {
    Scan scan = Scan.of(storage, tape("x.tap", blocks + " *"));

    assertThat(scan.text(), is(records));
    assertThat(scan.warnings(), is(empty()));
  }

  @Test
  void aLastFileThatIsTooLargeForATrailerIsKept() throws IOException {
    Path image = tape("x.tap", "AAAA * " + ("B".repeat(60_000) + " ").repeat(80) + "*");

    Scan scan = Scan.of("reel-trailer: 1 file, framing: block", image);

    assertThat(scan.found(), hasSize(81));
    assertThat(scan.warnings(), contains(startsWith("no reel-trailer was dropped")));
  }

  @Test
  void theLastFileOfAJoinedReelGoesOnOnTheNext() throws IOException {
    Path one = tape("1.tap", "h * AAAA * BBBB * *");
    Path two = tape("2.tap", "h * CCCC * DDDD * *");

    Scan scan = Scan.of("reels: joined, reel-header: 1 file", one, two);

    assertThat(scan.text(), is("1AAAA 2BBBB 2CCCC 3DDDD"));
  }

  @Test
  void aRecordMaySpanJoinedFlatFiles() throws IOException {
    Path one = Files.writeString(folder.resolve("1"), "AAAABB", Tape.EBCDIC);
    Path two = Files.writeString(folder.resolve("2"), "BBCCCCDDDD", Tape.EBCDIC);

    assertThat(Scan.of("reels: joined", one, two).text(), is("0AAAA 0BBBB 0CCCC 0DDDD"));
  }

  @Test
  void aFlatFileHasNoBlocksToDropBitsFrom() throws IOException {
    Path flat = Files.writeString(folder.resolve("x"), "AAAABBBB");

    IOException error = assertThrows(IOException.class, () -> Scan.of("header: 1 block", flat));

    assertThat(error.getMessage(), containsString("this is a flat file"));
  }
}
