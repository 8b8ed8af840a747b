package dev.unreel.transforms.codec;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.comparesEqualTo;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.machine.charset.CharacterSets;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.type.Type;
import dev.unreel.schemas.type.TypeParser;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.InvalidValueException;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureCodecTest {
  private static final Machine ASCII = Machines.named("modern");
  private static final Location HERE = new Location("test", 1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pic(ZZ,ZZ9.99)                 | 1234.5    | " 1,234.50"
          pic(ZZ,ZZ9.99)                 | 0         | "     0.00"
          pic(ZZZ.ZZ)                    | 0         | "      "
          pic(ZZZ.ZZ)                    | 0.05      | "   .05"
          pic(****.**)                   | 0         | "****.**"
          pic(*,***.**+)                 | -123.45   | "**123.45-"
          pic($B*,***,***.**BBDB)        | -12345.67 | "$ ***12,345.67  DB"
          pic($$$$.99)                   | 0.12      | "   $.12"
          pic($,$$$,999.99)              | 1234.56   | "   $1,234.56"
          pic($$,$$9.99CR)               | -123.4    | "  $123.40CR"
          pic($$,$$9.99CR)               | 123.4     | "  $123.40  "
          pic(+,+++,999.99)              | -123456.78| " -123,456.78"
          pic(++,+++.+++)                | 0         | "          "
          pic(---9)                      | 7         | "   7"
          pic(---9)                      | -123      | "-123"
          pic(-$$9)                      | -5        | "- $5"
          pic(99/99/99)                  | 10203     | "01/02/03"
          pic(990099B9)                  | 12345     | "120034 5"
          pic(ZZ9PP)                     | 1200      | " 12"
          pic(9(4)) blank when zero      | 0         | "    "
          pic(9(4)) blank-when-zero      | 12        | "0012"
          pic(Z.ZZ9,99) decimal-comma    | 1234.5    | "1.234,50"
          pic(S9(3).99)                  | -1.25     | "001.2N"
          pic(S9.9) leading separate     | -1.2      | "-1.2"
          pic(99V9) sign trailing separate | -1.2    | "012-"
          pic(S999)                      | -120      | "12p"
          pic(S999)                      | 120       | "120"
          pic(S999) ibm                  | -120      | "12}"
          pic(+9.99E+99)                 | -0.0123   | "-1.23E-02"
          pic(-.999E-99)                 | 1200      | " .120E 04"
          pic(+99V9E+99)                 | 0         | "+000E+00"
          pic('S999')                    | -12       | "-012"
          pic('99+')                     | -12       | "12 "
          pic('(3)9V(2)9')               | 1.5       | "00150"
          pic('9.99')                    | 123       | "1.23"
          pic(ZZV.99)                    | 0.12      | "  .12"
          pic(ZZ.V99)                    | 0.12      | "   12"
          pic('***V.**')                 | 0         | "******"
          pic('SSS9')                    | 5         | "  +5"
          pic('**B**9')                  | 5         | "** **5"
          pic(YYYYY)                     | 10203     | "1 2 3"
          pic(9T9)                       | -123      | "1K3"
          pic(99T)                       | 120       | "12{"
          pic(99I)                       | 121       | "12A"
          pic(99I)                       | -121      | "121"
          pic(ZZ9R)                      | -21       | "  2J"
          pic(99R)                       | 21        | "021"
          pic(99F(2))                    | 1200      | "12"
          pic('S999V99F(4)')             | -1234500  | "-12345"
          pic(999V99F(-4))               | 0.012345  | "12345"
          pic('V.999ES99')               | 12.3      | ".123E+02"
          pic(9V99KS9)                   | 0.00123   | "123-3"
          """)
  void numberAndTextBecomeEachOther(String spelling, BigDecimal number, String text) {
    assertThat(((Real) read(spelling, text)).toBigDecimal(), comparesEqualTo(number));
    assertThat(written(spelling, Real.of(number)), is(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pic(ZZ9-)    | '012+'   | 12
          pic(999.99)  | ' 12.50' | 12.5
          pic($$$9)    | '  12'   | 12
          pic($ZZ9)    | '£ 12'   | 12
          pic(---9)    | '- 12'   | -12
          pic(S999)    | '12R'    | -129
          pic(S999) ibm| '12y'    | -129
          """)
  void formThatCannotChangeTheValueIsRead(String spelling, String text, BigDecimal number) {
    assertThat(((Real) read(spelling, text)).toBigDecimal(), comparesEqualTo(number));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pic(ZZ9.99)    | '12.50 '   | character 3
          pic(ZZ9.99)    | '  1250'   | character 4
          pic(ZZ9.99)    | '  1,50'   | character 4
          pic(ZZZ.ZZ)    | '   . 5'   | character 5
          pic(ZZZ9)      | '12  '     | character 3
          pic(ZZZ9)      | ' -12'     | character 2
          pic(ZZZ9)      | '    '     | no digits
          pic(Z,ZZ9)     | '1 234'    | character 2
          pic(Z,ZZ9)     | '12345'    | character 2
          pic(+++9)      | '  12'     | no sign
          pic(+ZZ9)      | '  12'     | character 1
          pic(---9)      | '1234'     | character 1
          pic(---9)      | '--12'     | character 2
          pic(ZZ9CR)     | ' 12DB'    | character 4
          pic(**9)       | '***'      | no digits
          pic(9900)      | '1201'     | character 4
          pic(99I)       | '12J'      | character 3
          pic(+9.9E+99)  | '+1.0D+01' | character 5
          """)
  void misplacedCharacterIsRefused(String spelling, String text, String reason) {
    assertThat(
        assertThrows(InvalidValueException.class, () -> read(spelling, text)).reason(),
        containsString(reason));
  }

  @ParameterizedTest
  @CsvSource({
    "pic($$9), 100, size",
    "pic(ZZ9), -1, size",
    "pic(+9.9E+9), 1e10, overflow",
    "pic(+9.9E+9), 1e-10, underflow"
  })
  void numberThatDoesNotFitRaisesItsCondition(
      String spelling, BigDecimal number, String condition) {
    ConditionException raised =
        assertThrows(ConditionException.class, () -> written(spelling, Real.of(number)));
    assertThat(raised.condition().toString(), is(condition));
  }

  @Test
  void justifiedTextIsWrittenAtTheRight() {
    assertThat(written("pic(X(5)) justified", new Value.Text("AB")), is("   AB"));
  }

  @ParameterizedTest
  @CsvSource({
    "pic(SVPP9(5)) comp-3, 0.0006547, 06547c",
    "pic(9(3)PPP) packed-decimal, 18000, 018f",
    "pic(S9(3)V9) usage is comp, -0.2, fffe",
    "pic(9(4)) comp-6, 1234, 1234",
    "pic(S99) national leading separate, -12, 002d00310032",
    "pic(S9.9), -1.2, f14bd2"
  })
  void usageDecidesTheBytesOnAMainframe(String spelling, BigDecimal number, String hex) {
    Codec codec = Codec.of(TypeParser.parse(spelling, Machines.named("ibm"), HERE));
    byte[] data = new byte[hex.length() / 2];
    codec.write(Real.of(number), Rounding.DEFAULT, data, 0);
    assertThat(HexFormat.of().formatHex(data), is(hex));
    assertThat(((Real) codec.read(data, 0)).toBigDecimal(), comparesEqualTo(number));
  }

  private static Codec codec(String spelling) {
    return Codec.of(type(spelling));
  }

  private static Type type(String spelling) {
    return TypeParser.parse(spelling, ASCII.withCharset(CharacterSets.named("latin1", HERE)), HERE);
  }

  private static Value read(String spelling, String text) {
    assertThat(type(spelling).bits(), is(text.length() * 8L));
    return codec(spelling).read(text.getBytes(StandardCharsets.ISO_8859_1), 0);
  }

  private static String written(String spelling, Value value) {
    byte[] data = new byte[(int) type(spelling).bits() / 8];
    codec(spelling).write(value, Rounding.DEFAULT, data, 0);
    return new String(data, StandardCharsets.ISO_8859_1);
  }
}
