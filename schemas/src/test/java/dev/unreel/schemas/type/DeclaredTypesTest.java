package dev.unreel.schemas.type;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredTypesTest {
  /** The Multics rows follow the formulae of "Recent Improvements to PL/I" (1979). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multics | fixed bin                       | 36  | 36
          multics | fixed binary (36)               | 72  | 72
          multics | fixed bin(18) unaligned         | 19  | 1
          multics | fixed bin(18) unal uns          | 18  | 1
          multics | fixed bin(36) unsigned          | 72  | 72
          multics | fixed bin(36) unsigned unal     | 36  | 1
          multics | bin(35) fixed complex           | 72  | 72
          multics | float bin                       | 36  | 36
          multics | float bin(28)                   | 72  | 72
          multics | float(20) unaligned             | 29  | 1
          multics | fixed bin unaligned             | 18  | 1
          multics | float bin unaligned             | 36  | 1
          multics | complex fixed dec               | 144 | 36
          multics | float dec unaligned             | 63  | 9
          multics | fixed dec(7,2)                  | 72  | 36
          multics | fixed dec(8)                    | 108 | 36
          multics | fixed dec(8) unal               | 45  | 9
          multics | fixed dec(8) unsigned           | 72  | 36
          multics | fixed dec(8) unsigned unal      | 36  | 9
          multics | fixed dec(8) unsigned compact   | 36  | 36
          multics | fixed dec(7) compact unaligned  | 36  | 1
          multics | float dec(10)                   | 108 | 36
          multics | float dec(10) unaligned         | 63  | 9
          multics | float dec(11) unaligned         | 63  | 9
          multics | complex fixed dec(4)            | 108 | 36
          multics | character(5)                    | 45  | 9
          multics | char(5) aligned                 | 72  | 36
          multics | char(5) varying                 | 108 | 36
          multics | bit(37) aligned                 | 72  | 36
          multics | multics(84,4)                   | 216 | 36
          multics | multics(86,63)                  | 288 | 72
          multics | multics(37,3) unaligned         | 72  | 9
          multics | cts4(2) unaligned               | 36  | 9
          multics | descriptor(446000020005)        | 54  | 9
          ibm     | fixed bin(7)                    | 8   | 8
          ibm     | fixed bin                       | 16  | 16
          ibm     | fixed bin(16)                   | 32  | 32
          ibm     | fixed bin(16) unsigned          | 16  | 16
          ibm     | fixed bin(63) unaligned         | 64  | 8
          ibm     | fixed                           | 24  | 8
          ibm     | fixed dec(8,2)                  | 40  | 8
          ibm     | float bin                       | 32  | 32
          ibm     | float bin(22)                   | 64  | 64
          ibm     | float bin(53)                   | 64  | 64
          ibm     | float bin(54)                   | 128 | 64
          ibm     | float dec                       | 32  | 32
          ibm     | float dec(33)                   | 128 | 64
          ibm     | float dec(6)                    | 32  | 32
          ibm     | float dec(7)                    | 64  | 64
          ibm     | float dec(16)                   | 64  | 64
          ibm     | float dec(17)                   | 128 | 64
          ibm     | complex float bin(21)           | 64  | 32
          ibm     | char(5) varying                 | 56  | 8
          ibm     | char(5) varying aligned         | 56  | 16
          ibm     | bit(9) varying                  | 32  | 8
          ibm     | bit(9) aligned                  | 16  | 8
          pdp10   | char(10) varying                | 108 | 36
          """)
  void aTypeIsSizedAndAlignedAsItsCompilerDoes(
      String machine, String text, long bits, int boundary) {
    Type type = parse(machine, text);
    assertThat(List.of(type.bits(), type.alignment()), is(List.of(bits, boundary)));
  }

  @Test
  void aDescriptorWordHasASignedScale() {
    assertThat(MulticsType.ofWord(0446077760005L).toString(), is("multics(9,5,-2) unaligned"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          multics | multics(13,72)           | type code 13 is not data
          multics | multics(1,36)            | may be from 1 to 35
          multics | multics(3,27,1)          | has no scale
          multics | descriptor(004000000043) | the first is 1
          multics | descriptor(404100000043) | describes an array
          multics | fixed bin(72) unsigned   | may be from 1 to 71
          multics | float dec(5) unsigned    | cannot be unsigned
          ibm     | fixed dec(5) unsigned    | cannot be unsigned
          multics | fixed bin(5) compact     | cannot be compact
          multics | fixed float              | keep one of fixed and float
          multics | fixed bin(17) unalined   | did you mean 'unaligned'?
          multics | fixed bin varying        | neither a number nor a string
          ibm     | fixed dec(32)            | may be from 1 to 31
          pdp10   | fixed bin(35)            | has no PL/I compiler
          """)
  void aTypeThatCannotBeIsRefusedWithAReason(String machine, String text, String reason) {
    Exception refusal = assertThrows(DescriptorException.class, () -> parse(machine, text));
    assertThat(refusal.getMessage(), containsString(reason));
  }

  private static Type parse(String machine, String text) {
    return TypeParser.parse(text, Machines.named(machine), new Location("test", 0));
  }
}
