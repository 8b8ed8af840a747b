package dev.unreel.schemas.language.pli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.source.DescriptorException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In the tables, a tilde stands for a line end. */
class PliLanguageTest {
  private static final String USUAL = "A@0 B@3 =7";

  private SampleSource source;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    source = new SampleSource(folder, "ibm");
  }

  static Stream<String> forms() {
    return Stream.of(
        "DECLARE 1 R STATIC EXTERNAL, /* it's; */ 2 A CHARACTER(3) INIT('/*;'), 2 B CHAR(4) INIT((4)'''');",
        "\uFEFFDCL 1 R,\r\n\t2 A CHAR(3), // the key\r\n\f\t2 B CHAR(4);\r\n\u001A",
        "1 /* PAGE */\n0DCL 1 R,\n-    2 A CHAR(3),\n0    2 B\n0   CHAR(4);",
        cards(" DCL 1 R,", "0  2 A CHAR(3),", "   2 B CHAR(4);"),
        cards(" DCL 1 R, 2 A CHAR(3), 2 B" + " ".repeat(44) + "CH", " AR(4);"),
        cards(" DCL 1 R,", "   2 A CHAR(3),", "   2 B CHAR(4);").replace("\n", ""),
        "00000100 DCL 1 R,\n00000200  2 A CHAR(3),\n00000300\n000004000 2 B CHAR(4);",
        "DCL 1 R, 2 A CHAR(3), 2 B" + " ".repeat(47) + "CHAR(4);",
        "*PROCESS MARGINS(3,30);\nxxDCL 1 R, 2 A CHAR(3),       notes;\nyy2 B CHAR(4);",
        "  2 A CHAR(3),\n  2 B CHAR(4),\n",
        "05 A CHAR(3),\n05 G,\n10 B CHAR(4)",
        "1 R,\n 2 A CHAR(3),\n 2 B CHAR(4);",
        "DCL A CHAR(3), B CHAR(4), N FIXED BIN VALUE(9);",
        "EXEC SQL DECLARE T TABLE (A CHAR(3) NOT NULL, B INTEGER); DCL 1 DCLT, 5 A CHAR(3), 5 B BIN FIXED(31);",
        "DEFINE STRUCT 1 S, 2 X PTR; DEFINE ALIAS INT FIXED BIN(31); DCL 1 R NATIVE, 2 A CHAR(3), 2 B TYPE INT BIGENDIAN;",
        "%PAGE; %REPLACE n BY 3; DCL 1 R, %SKIP(2); 2 A CHAR(N), 2 B CHAR(N + 1); %;",
        "%DCL N FIXED, T CHAR; %N = 1 + 2; %T = 'CHAR(4)'; DCL 1 R, 2 A CHAR(N), 2 B T;",
        "DCL 1 R, 2 A CHAR(M), 2 B CHAR(2 ** 3 / 2); DCL M FIXED VALUE(DIVIDE(N, 2, 31)), N FIXED VALUE(7);",
        """
         P: PROC OPTIONS(MAIN);
           DCL IN FILE RECORD INPUT ENV(FB RECSIZE(7)), ADDR BUILTIN, E ENTRY(CHAR(*)) RETURNS(PTR);
           DEFAULT RANGE(*) STATIC;
           ON ENDFILE(IN) BEGIN; DONE = '1'B; END;
           DCL 1 R BASED(Q), 2 A CHAR(3), 2 B CHAR(4);
         L: DO I = 1, 2 TO 9; READ FILE(IN) INTO(R); DCL = 1; END;
           PUT EDIT(A, B) (SKIP, 2 A);
         END P;
        """);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void takesSourceAsPeopleHaveIt(String text) {
    assertThat(source.offsets(8, text), is(USUAL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dcl 1 p, 2 a char(3); dcl 1 q, 2 b char(4);                   | name=r           | a@0 b@0 =4
          dcl 1 p, 2 a char(3); dcl 1 q, 2 b char(4);                   | pick=Q           | b@0 =4
          dcl 1 p, 2 a nonsense(*); dcl 1 q, 2 b char(4);               | pick=q           | b@0 =4
          dcl 1 p, 2 a char(1), 2 b ptr; dcl 1 q, 2 c ptr;              | name=r           | a@0 b@1 c@0 =5
          dcl 1 p, 2 a char(n), 2 b char(1); dcl n fixed bin;           | constants={n: 6} | a@0 b@6 =7
          dcl 1 p, 2 a ptr, 2 b char(1), 2 c ptr;                       | alignment=unaligned | a@0 b@4 c@5 =9
          dft range(*) unal; dcl 1 p, 2 a ptr, 2 b char(1), 2 c ptr;    | name=r           | a@0 b@4 c@5 =9
          *PROCESS DFT(UNALIGNED);~dcl 1 p, 2 a ptr, 2 b char, 2 c ptr; | name=r           | a@0 b@4 c@5 =9
          ..dcl 1 p,      one~..2 a char(3);  two                       | margins=[3, 16]  | a@0 =3
          dcl 1 p, 2 a char(1), 2 b char(4), 2 c char(1); dcl 1 q based(addr(p.b)), 2 (x, y) char(1); | name=r | a@0 b@1 x@1 y@2 c@5 =6
          dcl 1 p, 2 a char(1), 2 b char(1), 2 c char(2); dcl 1 q based(addr(b)), 2 (x, y) char(1);   | name=r | a@0 b@1 c@2 x@1 y@2 =4
          dcl 1 p, 2 a char(9); dcl x char(2) def p pos(4);             | pick=[p, x]      | a@0 x@3 =9
          dcl line char(9); dcl 1 q def line, 2 (x, y) char(2);         | name=r           | x@0 y@2 =4
          dcl line char(9); dcl 1 q def line pos(3), 2 (x, y) char(2);  | pick=[line, q]   | line@0 x@2 y@4 =9
          """)
  void makesTheRecordOfWhatIsPicked(String text, String setting, String offsets) {
    assertThat(source.offsets(8, text.replace('~', '\n'), setting), is(offsets));
  }

  @Test
  void includesFilesFromBesideItAndFromThePath() {
    source.write("head.incl.pl1", "%replace SIZE by 3;");
    Path library =
        source.write("lib/body.inc", cards("0 2 A CHAR(SIZE),", "  2 B CHAR(4);")).getParent();
    assertThat(
        source.offsets(
            8,
            "%include head; %xinclude head; DCL 1 R, %INCLUDE SYSLIB(BODY);",
            "include-path=" + library),
        is(USUAL));
  }

  @Test
  void refusesIncludesThatGoTooDeep() {
    for (int i = 0; i < 40; i++) {
      source.write("f" + i + ".inc", "%include f" + (i + 1) + ";");
    }
    DescriptorException fault =
        assertThrows(DescriptorException.class, () -> source.load("%include f0;"));
    assertThat(fault.problem(), containsString("more than 32 deep"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          dcl 1 r,~2 a char(3)~varyingz;                        | 3 | 'varyingz', which cannot be honoured
          dcl 1 r,~2 a float bin(53) ieee;                      | 2 | 'ieee', which cannot be honoured
          dcl 1 r~littleendian, 2 a fixed bin;                  | 2 | is a structure, so 'littleendian'
          dcl 1 r,~2 a pic '99' fixed dec(9);                   | 2 | 'fixed', which cannot be honoured
          dcl 1 r,~2 a fixed bin aligned(8);                    | 2 | alignment that cannot be honoured
          dcl 1 r,~2 a char(3)~2 b char(4);                     | 3 | expected an attribute or a comma
          dcl 1 r, 2 a char(3);~2 b char(4);                    | 2 | is in no structure
          dcl 1 r, 2 a char(3);~dlc 1 s, 2 b char(4);           | 2 | expected 'declare'
          dcl 1 r, 2 a char(3);~TAG dcl 1 s, 2 b char(4);       | 2 | expected 'declare'
          dcl 1 r,~2 a char(3;                                  | 2 | never closed
          dcl 1 r,~2 a char(3); /* and                          | 2 | comment never ends
          dcl 1 r,~2 a char(*);                                 | 2 | known only to the running program
          dcl n fixed init(3); dcl 1 r,~2 a char(n);            | 2 | neither a named constant nor a field
          dcl n fixed value(n); dcl 1 r, 2 a char(n);           | 1 | defined by itself
          dcl 1 r,~2 a char(7 / 2 * 2);                         | 2 | may have a fraction
          dcl 1 r,~2 a(5:1) char(1);                            | 2 | run backward
          dcl 1 r, 2 a(2**40, 2**40) char(1);                   | 1 | too large
          dcl 1 r,~2 a(1 refer(n)) char(1), 2 n fixed bin;      | 2 | does not come before
          dcl 1 r, 2 n fixed,~2 a char(1 refer(n)) var;         | 2 | is varying
          dcl 1 r,~2 a like s;                                  | 2 | not a structure declared here
          dcl 1 r, 2 a like r;                                  | 1 | like a structure that holds it
          dcl 1 r, 2 a char(1),~2 b char(1) def a;              | 2 | is a member
          dcl 1 r, 2 a(3) char(1);~dcl 1 s def a(2), 2 b char;  | 2 | in an array
          dcl b char(9); dcl 1 s~def b pos(2), 2 c char;        | 2 | not part of the record
          dcl 1 r, 2 a char(1);~%include record;                | 2 | includes itself
          dcl 1 r, 2 a char(1);~%include absent;                | 2 | no include file absent
          dcl 1 r, 2 a char(1);~%if big %then %do;              | 2 | %if cannot be honoured
          dcl 1 r, 2 a;~default range(a) char(8);               | 2 | default of 'char'
          *PROCESS LP(64);~dcl 1 r, 2 a ptr;                    | 1 | LP(64) cannot be honoured
          p: proc; dcl 1 r, 2 a, 1 s, 2 b; end;                 | 0 | several structures: r, s
          /* nothing */                                         | 0 | no structure
          """)
  void refusesWhatItCannotHonourWithItsLine(String text, int line, String problem) {
    DescriptorException fault =
        assertThrows(DescriptorException.class, () -> source.load(text.replace('~', '\n')));
    assertThat(fault.problem(), containsString(problem));
    assertThat(fault.location().line(), is(line));
  }

  @Test
  void meetsDamagedSourceWithALayoutOrAnError() {
    String[] words =
        """
        % replace n by 2 ; dcl m fixed value ( n ** 2 ) ; dft range ( * ) unal ; dcl 1 p , 2 x ptr ;
        dcl 1 r based ( q ) , 2 k fixed bin ( 15 ) , 2 ( a , b ) ( 0 : m , n ) bit ( 3 ) , 2 * union ,
        3 c pic '99' , 3 d like p , 2 e char ( 9 refer ( r . k ) ) , 2 f float ( mod ( 9 , 5 ) ) ;
        dcl 1 s def c pos ( 1 ) , 2 g char ( 2 ) ; dcl 1 t based ( addr ( r . k ) ) , 2 h area ( 8 ) ;
        """
            .split("\\s+", -1);
    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 2000; trial++) {
      String[] damaged = words.clone();
      for (int slips = random.nextInt(3); slips >= 0; slips--) {
        damaged[random.nextInt(words.length)] =
            random.nextBoolean() ? "" : words[random.nextInt(words.length)];
      }
      try {
        new SampleSource(source.folder(), trial % 2 == 0 ? "ibm" : "multics")
            .load(String.join(" ", damaged));
        taken++;
      } catch (DescriptorException fault) {
        assertThat(fault.getMessage(), fault.location().file(), containsString("record.pl1"));
      }
    }
    assertThat("some slips are harmless", taken > 20, is(true));
  }

  private static String cards(String... lines) {
    return IntStream.range(0, lines.length)
        .mapToObj(i -> "%-72sREC%05d\n".formatted(lines[i], 10 * i))
        .collect(Collectors.joining());
  }
}
