package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTableTest {
  @TempDir Path folder;

  @Test
  void givesPositionsAsACompilersMapDoes() throws IOException {
    CommandRun run =
        CommandRun.unreel(
            "layout",
            "--copybook",
            copybook(),
            "--set",
            "record.with.due={as: date(yyDDD), null-if: 0}");

    assertThat(
        run.lines().stream().limit(8).map(line -> line.strip().replaceAll("  +", "|")).toList(),
        contains(
            "Level|Field|Start|End|Bytes|Offset|Hex|Type|Avro|Options",
            "01|BILL|1|23|23|0|000000|group|record",
            "05|WHO|1|12|12|0|000000|pic(X(12))|string",
            "05|PART|13|20|2|12|00000C|group|array of record|occurs 4",
            "10|QTY|13|14|2|12|00000C|pic(S9(4)) comp|int",
            "05|DUE|21|23|3|20|000014|pic(9(5)) comp-3|date or null|null-if 0; as date(yyDDD); years 1950 to 2049",
            "",
            "Start and End count from 1, and Offset from 0. The record has 23 bytes."));
  }

  @Test
  void readDecodesOnlyWhatIsSelected() throws IOException {
    Path input =
        Files.write(
            folder.resolve("in.dat"),
            HexFormat.of().parseHex("C1" + "40".repeat(11) + "0001".repeat(4) + "ABCDEF"));

    CommandRun run =
        CommandRun.unreel("read", input, "--copybook", copybook(), "--select", "who,qty");

    assertThat(
        run.err(),
        run.lines(),
        contains("{\"WHO\":\"A\",\"PART\":[{\"QTY\":1},{\"QTY\":1},{\"QTY\":1},{\"QTY\":1}]}"));
  }

  private Path copybook() throws IOException {
    return Files.writeString(
        folder.resolve("bill.cpy"),
        """
        01 BILL.
          05 WHO PIC X(12).
          05 PART OCCURS 4.
            10 QTY PIC S9(4) COMP.
          05 DUE PIC 9(5) COMP-3.
        """);
  }
}
