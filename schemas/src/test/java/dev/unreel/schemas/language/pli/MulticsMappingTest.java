package dev.unreel.schemas.language.pli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Offsets are words, and bits after a plus. */
class MulticsMappingTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 r, 2 a char(1), 2 b fixed bin, 2 c fixed bin(71), 2 d char(1)      | a@0 b@1 c@2 d@4 =5
          1 r aligned, 2 a bit(1), 2 b char(5), 2 c bit(37), 2 d pic "99"      | a@0 b@1 c@3 d@5 =6
          1 r unal, 2 a bit(1), 2 b fixed bin(17), 2 c fixed bin(18) uns       | a@0 b@0+1 c@0+19 =1+9
          1 r, 2 a bit(1), 2 b char(1), 2 c fixed dec(5) unal, 2 d fixed dec(5)| a@0 b@0+9 c@0+18 d@2 =4
          1 r, 2 a fixed bin, 2 s, 3 b fixed bin, 3 c ptr, 3 d bit(1), 2 e bit(1) | a@0 b@2 c@4 d@6 e@7 =8
          1 r aligned, 2 s, 3 a bit(1) unal, 2 b bit(1) unal                   | a@0 b@1 =2
          1 r aligned, 2 s unal, 3 a bit(1), 2 b bit(1) unal                   | a@0 b@0+1 =1
          1 r, 2 e(2), 3 a ptr, 3 b fixed bin, 2 c fixed bin                   | a@0 b@2 c@8 =9
          1 r, 2 a(3) bit(5), 2 b ptr unal, 2 c char(5) var, 2 d offset        | a@0 b@0+15 c@2 d@5 =6
          1 r, 2 a, 2 b entry, 2 c ptr options(packed), 2 d area(10)           | a@0 b@2 c@6 d@8 =18
          1 r, 2 a(N) bit(36 * n); dcl (N init(2), n init(3)) fixed bin static options(constant) | a@0 =6
          """)
  void placesMembersOnTheirBoundaries(String declaration, String offsets) {
    assertThat(
        new SampleSource(folder, "multics").offsets(36, "dcl " + declaration + ";"), is(offsets));
  }

  /** A sign and five digits, and for the float an exponent too, take a byte each. */
  @Test
  void unalignedDecimalsHadWholeBytesBeforeRelease25() {
    String source = "dcl 1 r unal, 2 a fixed dec(5), 2 b float decimal(5), 2 c char(1);";
    SampleSource multics = new SampleSource(folder, "multics");
    assertThat(multics.offsets(9, source), is("a@0 b@3 c@7 =8"));
    assertThat(multics.offsets(9, source, "packed-decimal=false"), is("a@0 b@6 c@13 =14"));
  }

  /** The header of a standard tape block has eight words, with its flags in word 5. */
  @Test
  void mapsAStandardTapeHeader() {
    String source =
        """
        dcl 1 block based (p) aligned,
              2 head like header,
              2 data bit (36864 refer (block.head.room));
        dcl 1 header based aligned,
            ( 2 first bit (36), 2 id bit (72),
              2 (number, file, used, room) fixed bin (17),
              2 flags, 3 (admin, label, eor) bit (1), 3 * bit (12), 3 repeated bit (1),
              2 * bit (20), 2 checksum bit (36), 2 last bit (36) ) unal;
        """;
    assertThat(
        new SampleSource(folder, "multics").offsets(36, source),
        is(
            "first@0 id@1 number@3 file@3+18 used@4 room@4+18 admin@5 label@5+1 eor@5+2"
                + " repeated@5+15 checksum@6 last@7 data@8 =8"));
  }

  @Test
  void mapsTheBackupRecordOfTheCorpus() throws IOException {
    String source = Files.readString(Outside.shared("corpus/tape-multics-backup/record.pl1"));
    assertThat(
        new SampleSource(folder, "multics").offsets(36, source),
        is(
            "marker_before@0 banner@8 marker_after@22 preamble_words@30 segment_words@31"
                + " directory_length@32 directory@33 entry_length@75 entry_name@76 bit_count@84"
                + " record_type@85 dumped@86 dumper@88 =96"));
  }
}
