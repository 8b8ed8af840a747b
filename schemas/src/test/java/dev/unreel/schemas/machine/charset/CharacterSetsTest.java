package dev.unreel.schemas.machine.charset;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Yaml;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CharacterSetsTest {
  private static final Location HERE = new Location("test", 1);

  /** Each row gives a source's table in ASCII, and what the set has for that source's stand-ins. */
  static Stream<Arguments> sixBitTables() {
    return Stream.of(
        // DtCyber, charset.c
        Arguments.of(
            "cdc-display",
            ":ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/()$= ,.#[]%\"_!&'?<>@\\^;",
            "",
            ""),
        Arguments.of(
            "cdc-internal-bcd",
            "0123456789:=\"@%[+ABCDEFGHI<.)\\^;-JKLMNOPQR!$*'?> /STUVWXYZ],(_#&",
            "",
            ""),
        Arguments.of(
            "cdc-external-bcd",
            ":1234567890=\"@%[ /STUVWXYZ],(_#&-JKLMNOPQR!$*'?>+ABCDEFGHI<.)\\^;",
            "",
            ""),
        // SIMH, i1401_dat.h, in which 00 is the blank of storage and 20 the blank of tape
        Arguments.of(
            "bcdic",
            " 1234567890#@:>{^/STUVWXYZ|,%~\\\"-JKLMNOPQR!$*];_&ABCDEFGHI?.)[<}",
            " ^{|\"_)}",
            "\uFFFD √‡⧺Δ⌑⧻"),
        Arguments.of(
            "bcdic-alternate",
            " 1234567890=':>{^/STUVWXYZ|,(~\\\"-JKLMNOPQR!$*];_+ABCDEFGHI?.)[<}",
            " ^{|\"_}",
            "\uFFFD √‡⧺Δ⧻"),
        // SIMH, i7094_dat.h
        Arguments.of(
            "ibm7094-bcd",
            "0123456789^=':>{+ABCDEFGHI?.)[<}-JKLMNOPQR!$*];_ /STUVWXYZ|,(~\\\"",
            "^{|\"_}",
            "␢√‡⧺Δ⧻"),
        // SIMH, b5500_sys.c
        Arguments.of(
            "bcl",
            "?1234567890#@:>} /STUVWXYZ!,%=]\"-JKLMNOPQR|$*);{&ABCDEFGHI+.[(<~",
            "}!|{~",
            "≥≠×≤←"),
        Arguments.of(
            "bcl-internal",
            "0123456789#@?:>}+ABCDEFGHI.[&(<~|JKLMNOPQR$*-);{ /STUVWXYZ,%!=]\"",
            "}!|{~",
            "≥≠×≤←"),
        // readtape, textfile.c
        Arguments.of(
            "fieldata",
            "@[]#^ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789';/.o~",
            "^o~",
            "Δ⌑≠"),
        Arguments.of("sixbit", new String(IntStream.range(32, 96).toArray(), 0, 64), "", ""));
  }

  @ParameterizedTest
  @MethodSource("sixBitTables")
  void sixBitSetsAgreeWithEmulators(String name, String source, String standIns, String real) {
    int[] expected =
        source
            .chars()
            .map(c -> standIns.indexOf(c) < 0 ? c : real.charAt(standIns.indexOf(c)))
            .toArray();
    assertThat(
        table(CharacterSets.named(name, HERE)), is(new String(expected, 0, expected.length)));
  }

  @Test
  void univacTapeCodesAgreeWithThe1108Table() {
    String tapeCodes =
        "17 75 55 77 57 20 61 62 63 64 65 66 67 70 71 41 42 43 44 45 46 47 50 51 22 23 24 25 26 27 30 31 "
            + "74 40 60 76 13 16 00 53 54 34 35 15 72 52 33 36 12 01 02 03 04 05 06 07 10 11 14 56 21 73 37 32";
    CharacterSet tape = CharacterSets.named("univac-bcd", HERE);
    int[] characters =
        Stream.of(tapeCodes.split(" ", -1))
            .mapToInt(code -> tape.character(Integer.parseInt(code, 8)))
            .toArray();
    assertThat(new String(characters, 0, 64), is(table(CharacterSets.named("fieldata", HERE))));
  }

  @Test
  void usascii8RepeatsTheTopBitOfAscii() {
    CharacterSet set = CharacterSets.named("usascii-8", HERE);
    for (int ascii = 0; ascii < 128; ascii++) {
      assertThat(set.code(ascii), is((ascii & 0x60) << 1 | (ascii & 0x40) >> 1 | (ascii & 0x1F)));
    }
  }

  /** Codes in octal, from the sources that docs/charsets.md names for each set. */
  @ParameterizedTest
  @CsvSource({
    "ge-bcd, 0AJS[&+, 00 21 41 62 12 32 60",
    "cdc-graphic-63, :≡≠→∨∧↑↓≤≥¬, 63 60 64 65 66 67 70 71 74 75 76",
    "bcd-basic, AJSZ01, 61 41 22 31 12 01",
    "bcd-basic-7, ',. $*-/', 33 73 20 53 54 40 21",
    "iso-1964, A_`@, 101 100 137 140",
    "ebcdic, A¢¬|0, 301 112 137 117 360"
  })
  void charactersHaveTheirPublishedCodes(String name, String characters, String codes) {
    CharacterSet set = CharacterSets.named(name, HERE);
    assertThat(
        characters
            .chars()
            .mapToObj(c -> "%02o".formatted(set.code(c)))
            .collect(Collectors.joining(" ")),
        is(codes));
  }

  @ParameterizedTest
  @MethodSource("dev.unreel.schemas.machine.charset.CharacterSets#names")
  void onlyThaiAndTraditionalChineseHaveTwoCodesForACharacter(String name) {
    CharacterSet whole = CharacterSets.named(name, HERE);
    for (CharacterSet set : Stream.concat(Stream.of(whole), whole.doubleByte().stream()).toList()) {
      IntStream shadowed =
          IntStream.range(0, 1 << set.bits())
              .filter(
                  code ->
                      set.character(code) != CharacterSet.NONE
                          && set.code(set.character(code)) != code);
      assertThat(shadowed.findAny().isPresent(), is(set.name().matches("cp838|cp937-dbcs")));
    }
    CharacterSet pairs = whole.doubleByte().orElse(whole);
    assertThat(
        IntStream.range(256, 1 << pairs.bits())
            .filter(
                code -> pairs != whole && whole.code(pairs.character(code)) != CharacterSet.NONE)
            .count(),
        is(0L));
  }

  @ParameterizedTest
  @CsvSource({
    "037, cp037",
    "37, cp037",
    "IBM-037, cp037",
    "EBCDIC, cp037",
    "IBM1047, cp1047",
    "IBM01140, cp1140",
    "ccsid_500, cp500",
    "x-IBM930, cp930",
    "windows-1252, cp1252",
    "UTF8, utf-8",
    "ISO_8859_1, iso-8859-1",
    "ibm-939-dbcs, cp939-dbcs"
  })
  void usualSpellingsAreAccepted(String spelling, String name) {
    assertThat(CharacterSets.named(spelling, HERE).name(), is(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{bits: 2, table: ab}                         | ab\uFFFD\uFFFD",
        "{bits: 2, table: abcd, undefined: 1-2}       | a\uFFFD\uFFFDd",
        "{bits: 2, codes: {0o1: xy, 0x3: ' '}}        | '\uFFFDxy '",
        "{like: {bits: 2, table: abcd}, codes: {2: é}} | abéd"
      })
  void usersDefineTheirOwn(String definition, String table) {
    assertThat(table(CharacterSets.of(Yaml.parse(definition, HERE))), is(table));
  }

  @Test
  void changesReachDoubleBytesAndKeepWhatIsWritten() {
    CharacterSet set =
        CharacterSets.of(Yaml.parse("{like: cp939, codes: {0x00: ' ', 0x6941: 𠮷}}", HERE));
    assertThat(set.character(0), is((int) ' '));
    assertThat(set.blank(), is(0x40));
    assertThat(set.doubleByte().orElseThrow().character(0x6941), is(0x20BB7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cp38                          | unknown charset",
        "bcd | several charsets",
        "cp037-dbcs                    | no double-byte part",
        "{bits: 2}                     | is missing",
        "{bits: 2, table: abcde}       | too many for 2 bits",
        "{like: cp037, bits: 6}        | do not fit 6 bits",
        "{like: sixbit, codes: {64: a}} | not a code of 6 bits",
        "{like: sixbit, codes: {012: a}} | not a code of 6 bits",
        "{like: sixbit, undefined: 5-3} | is empty",
        "{like: sixbit, signed-zeros: ab} | not two characters of this set",
        "{java: Shift_JIS}             | vary in length"
      })
  void faultsAreExplained(String definition, String problem) {
    DescriptorException e =
        assertThrows(
            DescriptorException.class, () -> CharacterSets.of(Yaml.parse(definition, HERE)));
    assertThat(e.problem(), containsString(problem));
  }

  private static String table(CharacterSet set) {
    int[] characters =
        IntStream.range(0, 1 << set.bits())
            .map(set::character)
            .map(c -> c == CharacterSet.NONE ? 0xFFFD : c)
            .toArray();
    return new String(characters, 0, characters.length);
  }
}
