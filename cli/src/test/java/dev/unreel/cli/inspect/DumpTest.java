package dev.unreel.cli.inspect;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import dev.unreel.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "c1c24142; ; 0 C1 C2 41 42 |AB â| |··AB|",
        "c1c24142; --from 1 --length 2 --radix octal --charset ascii; 1 302 101 |·A|",
        "01234d12345cffffff; --as packed(5,2); 0 01 23 4D 12 34 5C FF FF FF -12.34 123.45 invalid",
        "c1100000; --radix decimal --as float(single) --as int(32); 0 193 016 000 000 -1 | -1055916032",
        "0200000041420200000002000000585902000000000000000200000043440200000000000000;"
            + " --container simh --block 1 --each-file --charset ascii; file 1 block 1, at byte 0: 2 bytes"
            + " 0 41 42 |AB| file 2 block 1, at byte 24: 2 bytes 0 43 44 |CD|",
        "c1100000; --as float(single); 0 C1 10 00 00 -1",
        "8628e49206; --machine pdp10 --packing core-dump --charset sixbit; 0 414243444446 |ABCDDF|",
        "000000001000000002; --machine multics --from 1 --as int(36); 1 000000000002 2",
        "020000004142020000000000000002000000434402000000; --container simh --block 2 --charset ascii;"
            + " block 2, at byte 14: 2 bytes 0 43 44 |CD|",
        "020000004142020000000000000002000000434402000000; --container simh --file 1 --charset ascii;"
            + " block 1, at byte 0: 2 bytes 0 41 42 |AB| tape mark"
      })
  void showsWhatIsAskedFor(String hex, String options, String expected) throws IOException {
    CommandRun run = dump(HexFormat.of().parseHex(hex), options == null ? "" : options);
    String body = String.join(" ", run.lines().subList(1, run.lines().size()));
    assertThat(run.err(), body.replaceAll("[\\s\u00a0]+", " ").strip(), is(expected));
  }

  @Test
  void keepsWordsWholeFromOnePieceOfAFileToTheNext() throws IOException {
    int[] halves = IntStream.range(0, 80_000).map(i -> i % 2 * (i / 2)).toArray();
    CommandRun run = dump(Invented.pack(halves, 18), "--machine multics --from 1001 --as int(36)");
    List<String> lines = run.lines().subList(1, run.lines().size());
    assertThat(lines, hasSize((40_000 - 1001 + 3) / 4));
    for (String line : lines) {
      String[] words = line.strip().split(" +", -1);
      assertThat(Long.parseLong(words[1], 8), is(Long.parseLong(words[0])));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--from 99, it has 4 bytes",
    "--block 2, no blocks",
    "--block 3-1, a range",
    "--as pakced(3), packed"
  })
  void saysWhatItCannotShow(String options, String message) throws IOException {
    assertThat(dump(new byte[4], "--container flat " + options).err(), containsString(message));
  }

  private CommandRun dump(byte[] bytes, String options) throws IOException {
    Path input = Files.write(scratch.resolve("input"), bytes);
    return CommandRun.unreel(
        Stream.concat(
                Stream.of("dump", input),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }
}
