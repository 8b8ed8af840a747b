package dev.unreel.schemas.language.pli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Offsets are bytes, and bits after a plus. */
class IbmMappingTest {
  /** The structure of "Example of structure mapping" in the Enterprise PL/I Language Reference. */
  private static final String EXAMPLE =
      """
      dcl 1 A %s, 2 B fixed bin(31),
        2 C, 3 D float dec(14),
          3 E, 4 F entry, 4 G, 5 H char(2), 5 I float dec(13), 4 J fixed bin(31,0),
          3 K char(2), 3 L fixed bin(20,0),
        2 M, 3 N, 4 P fixed bin(15), 4 Q char(5), 4 R float dec(2),
          3 S, 4 T float dec(15), 4 U bit(3), 4 V char(1), 3 W fixed bin(31),
        2 X pic '$9V99';
      """;

  @TempDir Path folder;

  @Test
  void mapsTheExampleOfTheLanguageReference() {
    assertThat(
        new SampleSource(folder, "ibm").offsets(8, EXAMPLE.formatted("aligned")),
        is("B@0 D@4 F@16 H@26 I@28 J@36 K@40 L@44 P@48 Q@50 R@56 T@60 U@68 V@69 W@72 X@76 =80"));
  }

  @Test
  void leavesOnlyBitsUnusedWhenThatExampleIsUnaligned() {
    assertThat(
        new SampleSource(folder, "ibm").offsets(8, EXAMPLE.formatted("unaligned")),
        is("B@0 D@4 F@12 H@20 I@22 J@30 K@34 L@36 P@40 Q@42 R@47 T@51 U@59 V@60 W@61 X@65 =69"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 r, 2 a char(2), 2 b fixed bin(31)                                  | a@0 b@2 =6
          1 r, 2 a char(1), 2 b fixed bin(15), 2 c char(1), 2 d fixed bin(31)  | a@0 b@1 c@3 d@5 =9
          1 r, 2 a fixed bin(31), 2 b char(1), 2 c fixed bin(31)               | a@0 b@4 c@8 =12
          1 r, 2 a fixed bin(31), 2 s, 3 b char(1), 3 c fixed bin(31)          | a@0 b@7 c@8 =12
          1 r, 2 a fixed bin(31), 2 z char(1), 2 s, 3 b char(1), 3 c ptr       | a@0 z@4 b@7 c@8 =12
          1 r unal, 2 a fixed bin(31), 2 b char(1), 2 c fixed bin(31)          | a@0 b@4 c@5 =9
          1 r unal, 2 a ptr aligned, 2 b char(1), 2 s aligned, 3 c ptr         | a@0 b@4 c@8 =12
          1 r, 2 a char(1), 2 b bit(1), 2 c bit(3), 2 d char(1)                | a@0 b@1 c@1+1 d@2 =3
          1 r, 2 a bit(3), 2 b char(1), 2 c bit(1)                             | a@0+5 b@1 c@2 =3
          1 r aligned, 2 a bit(3), 2 b bit(9), 2 c char(1)                     | a@0 b@1 c@3 =4
          1 r, 2 a ptr, 2 b char(1), 2 c char(3) var, 2 d char(1)              | a@0 b@4 c@5 d@10 =11
          1 r, 2 a ptr, 2 b char(1), 2 c(2) char(3) var aligned, 2 d char(1)   | a@0 b@4 c@6 d@18 =19
          1 r, 2 e(3), 3 a fixed bin(31), 3 b char(1), 2 z ptr                 | a@0 b@4 z@24 =28
          1 r, 2 a(0:2, -1:0) fixed dec(5,2), 2 b dim(4) bit(2), 2 c char      | a@0 b@18 c@19 =20
          1 r union, 2 b, 3 c char(1), 3 d ptr, 2 e, 3 f char(2), 3 g ptr      | c@3 d@4 f@2 g@4 =8
          1 r, 2 * union, 3 * char(3), 3 a char(5), 2 * char(2), 2 b char(1)   | a@0 b@7 =8
          1 r, 2 (a, b) char(2), 2 (c fixed, d float) dec, (2 e, 2 f) bit(8)   | a@0 b@2 c@4 d@7 e@11 f@12 =13
          1 r unal, 2 index, 2 rate, 2 z char(1)                               | index@0 rate@2 z@6 =7
          1 r, 2 a pic 'S(5)9V99', 2 b pic '(3)X', 2 c widechar(2), 2 d char   | a@0 b@8 c@11 d@15 =16
          1 r, 2 a offset(x), 2 b label, 2 c file, 2 d area(24), 2 e char(1)   | a@0 b@4 c@12 d@16 e@56 =57
          1 r, 2 a char(1), 2 filler char(2), 2 filler char(1), 2 a char(1)    | a@0 a_2@4 =5
          1 p unal, 2 a ptr, 2 b char(1), 2 c ptr; dcl 1 r, 2 s(2) like p      | a@0 b@4 c@8 =24
          """)
  void placesMembersByPairing(String declaration, String offsets) {
    assertThat(new SampleSource(folder, "ibm").offsets(8, "dcl " + declaration + ";"), is(offsets));
  }
}
