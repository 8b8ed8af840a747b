package dev.unreel.schemas.language.cobol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopybookTest {
  private static final String PROGRAM =
      """
             IDENTIFICATION DIVISION.
             PROGRAM-ID. PAY.
             AUTHOR. THE CLERK'S COPY OF IT
             ENVIRONMENT DIVISION.
             CONFIGURATION SECTION.
             SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
             DATA DIVISION.
             FILE SECTION.
             FD  PAY-FILE LABEL RECORDS ARE STANDARD
                 BLOCK CONTAINS 0 RECORDS
                 RECORD CONTAINS 20 CHARACTERS
                 DATA RECORD IS PAY.
             01  PAY.
                 05  AMOUNT PIC Z.ZZ9,99.
             WORKING-STORAGE SECTION.
             01  TOTALS.
                 05  SUM-OF-PAY PIC S9(7) COMP-3.
             01  SCREEN-KEYS. COPY ABSENT.
             PROCEDURE DIVISION.
                 DISPLAY 'IT''S'.
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PIC S9(2) COMP                  | 2 | 1 | 1
          PIC S9(5) BINARY                | 4 | 4 | 3
          PIC 9(7) COMPUTATIONAL-4        | 4 | 4 | 3
          PIC S9(10) COMP-5               | 8 | 8 | 5
          PIC S9(19) COMP                 | 9 | 9 | 9
          PIC 9(5) COMP-X                 | 3 | 3 | 3
          PIC X(3) COMP-X                 | 3 | 3 | 3
          PIC 9(4) COMP-3                 | 3 | 3 | 3
          PIC 9(4) COMP-6                 | 2 | 2 | 2
          PIC SVPP9(5) COMP-3             | 3 | 3 | 3
          COMP-2                          | 8 | 8 | 8
          USAGE IS POINTER                | 4 | 8 | 4
          INDEX                           | 4 | 4 | 4
          BINARY-SHORT UNSIGNED           | 2 | 2 | 2
          PIC N(3)                        | 6 | 6 | 6
          PIC S9(3) NATIONAL LEADING SEPARATE | 8 | 8 | 8
          PIC U(2)                        | 8 | 8 | 8
          PIC U BYTE-LENGTH 5 UTF-8       | 5 | 5 | 5
          PIC XXBXX/99 JUST               | 8 | 8 | 8
          PIC $$,$$9.99CR                 | 11 | 11 | 11
          PIC +9.9(3)E+99                 | 10 | 10 | 10
          """)
  void itemHasItsDialectsSize(String clauses, int ibm, int gnu, int microFocus) throws IOException {
    Map<String, Integer> sizes = Map.of("ibm", ibm, "gnucobol", gnu, "micro-focus", microFocus);
    for (Map.Entry<String, Integer> size : sizes.entrySet()) {
      assertThat(
          size.getKey(),
          Listing.of(folder, "01 A " + clauses + ".", "record.dialect=" + size.getKey()),
          is("A@0+%1$d =%1$d".formatted(size.getValue())));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 R. 2 G COMP-3. 3 A PIC 999. 3 B PIC 9.                       | G.A@0+2 G.B@2+1 =3
          1 R SIGN LEADING SEPARATE. 2 A PIC S9. 2 B PIC 9.              | A@0+2 B@2+1 =3
          1 R. 2 A PIC X. 2 B REDEFINES A PIC XXX. 2 C PIC X.            | A@0+1 B@0+3 C@3+1 =4
          1 R. 2 PIC XX. 2 B REDEFINES FILLER PIC X. 2 C PIC X.          | B@0+1 C@2+1 =3
          1 R. 2 A PIC X. 2 A PIC XX. 2 B REDEFINES A PIC X. 2 A-2 PIC X. | A@0+1 A_3@1+2 B@1+1 A_2@3+1 =4
          1 R. 5 G. 15 A PIC X. 10 B PIC X. 3 C PIC X.                   | G.A@0+1 G.B@1+1 C@2+1 =3
          1 H. 2 A PIC X. 1 D. 2 A PIC XX. 77 N PIC 9(9).                | H.A@0+1 D.A@0+2 =2
          5 G REDEFINES ELSEWHERE. 10 A PIC X. 10 COMP-NAME PIC X.       | A@0+1 COMP_NAME@1+1 =2
          5 A REDEFINES ELSEWHERE PIC X. 5 B REDEFINES ELSEWHERE PIC XX. | A@0+1 B@0+2 =2
          1 R EXTERNAL. 2 VOLATILE PIC X. 2 INDEX PIC X. 2 V@1 PIC X.    | VOLATILE@0+1 INDEX@1+1 V_1@2+1 =3
          77 A PIC X. 77 B PIC 99.                                       | A@0+1 B@1+2 =3
          1 R. 2 A PIC X. 2 B PIC 99. 2 C PIC X. 66 X RENAMES B THRU C.  | A@0+1 B@1+2 C@3+1 X@1+3 =4
          1 R. 2 A PIC X. 2 G. 3 A PIC 99. 66 X RENAMES A OF G.          | A@0+1 G.A@1+2 X@1+2 =3
          78 N VALUE 3. 1 R. 2 A PIC X(N) OCCURS N INDEXED BY I J.       | A@0+3 =9
          1 R. 2 N PIC 9. 2 A OCCURS 1 TO 4 DEPENDING N IN R ASCENDING KEY IS A PIC X. 2 B PIC X. | N@0+1 A@1+1 B@5+1 =6
          1 :P:-R. 2 :P:-A PIC X. 2 (Q)-B PIC X.                         | P_A@0+1 Q_B@1+1 =2
          1 R. 2 A PIC X. 2 T OCCURS 10. 3 B PIC X. 3 C PIC S9(6) COMP SYNC. 3 D PIC S999 COMP SYNC. 3 E PIC X(5). | A@0+1 T.B@1+1 T.C@4+4 T.D@8+2 T.E@10+5 =161
          1 R SYNC. 2 A PIC X. 2 B COMP-2. 2 C PIC X. 2 D PIC 9 COMP-3.  | A@0+1 B@8+8 C@16+1 D@17+1 =18
          EXEC SQL DECLARE T TABLE (A CHAR(2)) END-EXEC. 1 R. 49 A PIC XX. | A@0+2 =2
          REPLACE ==LEN== BY ==4==.~1 R. 2 A PIC X(LEN). 2 LEN-2 PIC X.  | A@0+4 LEN_2@4+1 =5
          """)
  void structureHasTheCompilersMap(String source, String listing) throws IOException {
    assertThat(Listing.of(folder, source.replace('~', '\n')), is(listing));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 B PIC X COMP-9.                    | unknown clause or usage 'COMP-9'
          2 B PIC X DYNAMIC LENGTH.            | DYNAMIC, which cannot be honoured
          2 B PIC 9 COMP-7.                    | the ibm dialect lacks
          2 B PIC X(0).                        | has the repetition (0)
          2 B PIC 9V9V9.                       | two decimal points
          2 B PIC 9P9.                         | P among its digits
          2 B PIC X(4) COMP-3.                 | needs a PICTURE of 9
          2 B PIC S9 COMP SIGN LEADING.        | has a SIGN
          2 B PIC G(2).                        | has no double bytes
          2 B PIC +999,99.                     | comma may be a decimal point
          2 B.                                 | has no PICTURE
          2 B PIC X. 3 C PIC X.                | has members
          2 B PIC X PIC 9.                     | second PICTURE
          2 B PIC X OCCURS 1 TO 3.             | no DEPENDING ON
          2 B PIC X OCCURS 3 DEPENDING ON N.   | no earlier field is named 'N'
          2 B PIC X. 2 C REDEFINES A PIC X.    | other items lie between
          2 B PIC X VALUE "A.                  | no closing quote
          66 B RENAMES Z.                      | not in its record
          50 B PIC X.                          | has the level 50
          COPY ABSENT.                         | there is no copybook ABSENT
          COPY RECORD.                         | copies itself
          >>IF X                               | expected a level number
          """)
  void whatCannotBeHonouredIsAnErrorWithItsLine(String entry, String problem) {
    DescriptorException error =
        assertThrows(
            DescriptorException.class, () -> Listing.of(folder, "1 R.\n2 A PIC X.\n" + entry));
    assertThat(error.problem(), containsString(problem));
    assertThat(error.location().line(), is(3));
  }

  @Test
  void multicsPacksDigitsAndHasWordsOfNineBitBytes() throws IOException {
    String source =
        "1 R. 2 A PIC 9 COMP-8. 2 B PIC S9 COMP-8. 2 C PIC S99 COMP-5. 2 D COMP-7. 2 E COMP-6 SYNC.";
    List<String> places =
        Listing.layout(folder, source.getBytes(UTF_8), "machine=multics")
            .record()
            .members()
            .stream()
            .filter(Field::isOutput)
            .map(field -> field.offset().least() + "+" + field.size().least())
            .toList();
    assertThat(places, contains("0+5", "5+9", "18+18", "36+18", "72+36"));
  }

  @Test
  void copyReplacesWordsTagsAndPrefixesButNotLiterals() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    Files.writeString(
        folder.resolve("lib/part.cpy"), "5 :T:-A PIC X(SIZE).\n5 OLD-B PIC X. COPY INNER.");
    Files.writeString(folder.resolve("lib/INNER"), "5 :T:-SIZE PIC X VALUE 'SIZE'.");
    String source =
        """
        1 R.
          COPY PART REPLACING ==:T:== BY ==IN== SIZE BY 3
                              LEADING ==OLD== BY ==NEW==.
          COPY "part.cpy" OF LIB REPLACING ==:T:== BY ==OUT== ==X(SIZE)== BY ==XX==.
        """;
    assertThat(
        Listing.of(folder, source, "record.copy-path=" + folder.resolve("lib")),
        is("IN_A@0+3 NEW_B@3+1 IN_SIZE@4+1 OUT_A@5+2 OLD_B@7+1 OUT_SIZE@8+1 =9"));
  }

  @Test
  void descriptorMayReplaceATag() throws IOException {
    assertThat(
        Listing.of(folder, "1 R. 2 :TAG:-A PIC X.", "record.replacing={':TAG:': IN}"),
        is("IN_A@0+1 =1"));
  }

  @Test
  void programGivesTheRecordOfItsFileAtTheStatedLength() throws IOException {
    assertThat(Listing.of(folder, PROGRAM), is("AMOUNT@0+8 =20"));
  }

  @ParameterizedTest
  @CsvSource({
    "RECORDING MODE IS V, , V",
    "RECORD IS VARYING IN SIZE FROM 1 TO 9 DEPENDING ON N, , V",
    "RECORD CONTAINS 1 TO 9 CHARACTERS RECORDING F, , FIXED",
    "BLOCK CONTAINS 5 RECORDS RECORDING S, , VS",
    "RECORDING V, block, BLOCK"
  })
  void fileDescriptionGivesTheFramingUnlessTheDescriptorDoes(
      String clauses, String given, String kind) throws IOException {
    Path file =
        Files.writeString(folder.resolve("file.cpy"), "FD F " + clauses + ".\n01 R PIC X(9).");
    Map<String, String> settings = given == null ? Map.of() : Map.of("storage.framing", given);
    assertThat(
        Descriptor.ofCopybook(file, settings).storage().framing().name(null), is(Names.key(kind)));
  }

  @Test
  void pickChoosesARecordOrAFile() throws IOException {
    String two = PROGRAM.replace("WORKING-STORAGE SECTION.", "FD OTHER-FILE.");
    assertThat(Listing.of(folder, PROGRAM, "record.pick=totals"), is("SUM_OF_PAY@0+4 =4"));
    assertThat(Listing.of(folder, two, "record.pick=PAY_FILE"), is("AMOUNT@0+8 =20"));
    assertThat(
        assertThrows(DescriptorException.class, () -> Listing.of(folder, two)).problem(),
        containsString("PAY-FILE, OTHER-FILE"));
  }
}
