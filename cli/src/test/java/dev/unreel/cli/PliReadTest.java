package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.math.BigInteger;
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

class PliReadTest {
  private static final List<String> TYPES =
      List.of(
          "char(1)",
          "char(#)",
          "bit(3)",
          "bit(#) unal",
          "fixed bin(15)",
          "fixed bin(31)",
          "fixed bin(63)",
          "fixed bin(31) unal",
          "(#) fixed bin(15)",
          "(#) char(3)");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 n fixed bin(15), 2 s char(9 refer(n)), 2 z fixed bin(31)             | 0003C1C2C3EE00000007 | {"n":3,"s":"ABC","z":7}
          2 n fixed bin(15), 2 s char(9 refer(n)), 2 z fixed bin(31)             | 0004C1C2C3C400000007 | {"n":4,"s":"ABCD","z":7}
          2 n fixed dec(1), 2 a(0:5 refer(r.n)) pic '9'                          | 1CF7F8               | {"n":1,"a":[7,8]}
          2 n fixed bin(7), 2 g, 3 n fixed bin(7), 2 a(5 refer(r.n)) char(1)     | 0102C1C2             | {"n":1,"g":{"n":2},"a":["A"]}
          2 a(2, 2) fixed bin(7)                                                 | 01020304             | {"a":[{"a":[1,2]},{"a":[3,4]}]}
          2 a(2) char(1) var aligned, 2 z char(1)                                | 0001C1EE0000EEEEE9   | {"a":["A",""],"z":"Z"}
          2 u union, 3 t char(2), 3 p fixed dec(3)                               | C1C2                 | {"u":{"t":"AB","p":null}}
          """)
  void readsIbmRecords(String members, String hex, String json) throws IOException {
    assertThat(read("ibm", members, HexFormat.of().parseHex(hex)).out().strip(), is(json));
  }

  @Test
  void padsAnAlignedMulticsStringOfAnyLengthToAWord() throws IOException {
    String words = "000000000005" + "141142143144" + "145777777777" + "000007000010";
    byte[] record = Arrays.copyOfRange(new BigInteger("1" + words, 8).toByteArray(), 1, 19);
    String members = "2 n fixed bin, 2 s char(0 refer(n)) aligned, 2 (y, z) fixed bin unal";
    assertThat(
        read("multics", members, record).out().strip(),
        is("{\"n\":5,\"s\":\"abcde\",\"y\":7,\"z\":8}"));
  }

  /**
   * The compiler maps a structure with REFER anew for each record, as if its extents were fixed.
   */
  @ParameterizedTest
  @CsvSource({"ibm, 8", "multics, 9"})
  void readsAnAdjustableStructureAsTheFixedOneOfTheSameExtents(String machine, int byteBits)
      throws IOException {
    Random random = new Random(byteBits);
    for (int trial = 0; trial < 60; trial++) {
      StringBuilder members = new StringBuilder("2 n fixed bin(8) unsigned unal");
      for (int i = 0; i < 4; i++) {
        boolean group = random.nextInt(3) == 0;
        members.append(
            ", 2 f" + i + (group ? random.nextBoolean() ? "(#)" : "" : " " + type(random)));
        for (int j = 0; group && j < 3; j++) {
          members.append(", 3 g" + j + " " + type(random));
        }
      }
      byte[] record = new byte[900];
      for (int i = 0; i < record.length; i++) {
        record[i] = (byte) (random.nextInt() & (byteBits == 8 ? 0xFF : asciiMask(i)));
      }
      record[0] = (byte) (2 + random.nextInt(5)); // Not 1, since a fixed bit(1) is a boolean.
      CommandRun fixed = read(machine, members.toString().replace("#", "" + record[0]), record);
      CommandRun adjustable = read(machine, members.toString().replace("#", "1 refer(n)"), record);
      assertThat(members + fixed.err(), fixed.status(), is(0));
      assertThat(members + adjustable.err(), adjustable.out(), is(fixed.out()));
    }
  }

  /** Clears the two top bits of each 9-bit byte, so that any of them is an ASCII character. */
  private static int asciiMask(int index) {
    int mask = 0;
    for (int bit = 8 * index; bit < 8 * index + 8; bit++) {
      mask = mask << 1 | (bit % 9 < 2 ? 0 : 1);
    }
    return mask;
  }

  private static String type(Random random) {
    return TYPES.get(random.nextInt(TYPES.size()));
  }

  private CommandRun read(String machine, String members, byte[] record) throws IOException {
    Path source = Files.writeString(folder.resolve("r.pl1"), "dcl 1 r based(p), " + members + ";");
    Path data = Files.write(folder.resolve("r.dat"), record);
    String length = "storage.length=" + 8 * record.length + " bits";
    return CommandRun.unreel("read", data, "--pli", source, "--machine", machine, "--set", length);
  }
}
