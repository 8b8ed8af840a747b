package dev.unreel.transforms.arithmetic;

import static dev.unreel.transforms.arithmetic.CalculatorTest.outcome;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.lessThan;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.machine.Machines;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Yaml;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.ConditionException;
import dev.unreel.transforms.value.Rounding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArithmeticTest {
  private static final IntegerModel INTEGER = Arithmetic.DEFAULT.integer();
  private static final FloatModel SHORT = Arithmetic.DEFAULT.shortFloat();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          multics,    -34359738368,        34359738367,        1.469E-39,  1.701E+38,  27, 63
          univac1100, -34359738367,        34359738367,        1.469E-39,  1.701E+38,  27, 60
          ibm7094,    -34359738367,        34359738367,        1.469E-39,  1.701E+38,  27, 54
          pdp10,      -34359738368,        34359738367,        1.469E-39,  1.701E+38,  27, 62
          cdc6000,    -576460752303423487, 576460752303423487, 1.566E-294, 1.265E+322, 48, 96
          ibm,        -2147483648,         2147483647,         5.398E-79,  7.237E+75,  24, 56
          pdp11,      -32768,              32767,              2.939E-39,  1.701E+38,  24, 56
          modern,     -2147483648,         2147483647,         1.175E-38,  3.403E+38,  24, 53
          """)
  void takesItsRangesFromTheMachine(
      String name, long first, long last, String small, String large, int single, int twice) {
    Arithmetic machine = Arithmetic.of(Machines.named(name));
    assertThat(machine.integer().first().toLong(), is(first));
    assertThat(machine.integer().last().toLong(), is(last));
    assertThat(outcome(() -> machine.integer().of(first - 1)), is("size"));
    assertThat(machine.shortFloat().small().toString(3, 3), is(small));
    assertThat(machine.shortFloat().large().toString(3, 3), is(large));
    assertThat(machine.shortFloat().fractionBits(), is(single));
    assertThat(machine.longFloat().fractionBits(), is(twice));
  }

  @Test
  void hasThePapersAttributesByDefault() {
    assertThat(
        new Calculator(Arithmetic.DEFAULT).attributes(NumberType.SHORT_FLOAT).toString(),
        is(
            "{first=-1.7014118E+38, last=1.7014118E+38, small=1.4693679E-39, large=1.7014118E+38,"
                + " epsilon=1.4901161E-08, digits=8, emax=127, safe-emax=127, machine-emin=-128,"
                + " machine-emax=127, machine-mantissa=27, machine-radix=2, machine-overflows=TRUE,"
                + " machine-rounds=TRUE, default-aft=7, default-exp=3}"));
    assertThat(Arithmetic.DEFAULT.longFloat().digits(), is(18));
  }

  @Test
  void sizesEveryTypeByTheWordOrOneByOne() {
    Arithmetic wide = Arithmetic.ofWord(48).withBits(NumberType.SHORT_FLOAT, 30);
    assertThat(wide.integer().last().toLong(), is(140_737_488_355_327L));
    assertThat(wide.shortFloat().machineMantissa(), is(30));
    assertThat(wide.longFloat().machineMantissa(), is(87));
    assertThrows(IllegalArgumentException.class, () -> Arithmetic.ofWord(9));
  }

  @Test
  void roundsHexadecimalFloatsByWholeDigitsAndByTheChosenRule() {
    Arithmetic ibm = Arithmetic.of(Machines.named("ibm"));
    Arithmetic chopping = ibm.withRounding(Rounding.TOWARD_ZERO);
    assertThat(ibm.shortFloat().value("0.1").toDouble(), is(0x0.19999Ap0));
    assertThat(chopping.shortFloat().value("0.1").toDouble(), is(0x0.199999p0));
    assertThat(ibm.shortFloat().epsilon().toDouble(), is(0x1p-20));
    assertThat(chopping.shortFloat().machineRounds(), is(false));
  }

  @Test
  void namesTheFloatThatAMachineLacks() {
    String definition =
        """
        word: 48
        floats:
          single:
            parts: [spare 1, sign 1, exponent 7, fraction 39]
            base: 8
            point: 39
            exponent: magnitude
            negative: magnitude
        """;
    Arithmetic burroughs =
        Arithmetic.of(Machines.of(Yaml.parse(definition, new Location("test", 0))));
    assertThat(burroughs.shortFloat().last().toString(3, 3), is("4.314E+68"));
    Exception e = assertThrows(IllegalArgumentException.class, burroughs::longFloat);
    assertThat(e.getMessage(), containsString("no 'double' float"));
  }

  @Test
  void refusesOperandsOfTwoTypes() {
    MachineFloat wide = Arithmetic.DEFAULT.longFloat().of(1);
    assertThrows(IllegalArgumentException.class, () -> SHORT.of(1).add(wide));
    assertThat(SHORT.of(1).add(SHORT.of(wide)), is(SHORT.value("2")));
  }

  @Test
  void computesAcrossAVastRangeOfExponents() {
    FloatModel vast = new FloatModel(63, 2, -(1L << 35), 1L << 35, false, Rounding.FLOOR);
    MachineFloat huge = vast.of(2).pow(1L << 34);
    assertThat(huge.subtract(vast.small()), lessThan(huge));
    assertThat(huge.add(vast.small()), is(huge));
    assertThat(huge.rem(vast.of(3)), is(vast.of(1)));
    assertThat(vast.value("1.5e999999999").toString(5, 3), is("1.50000E+999999999"));
    assertThat(outcome(() -> huge.toString(1, 0)), is("size"));
    assertThat(outcome(huge::toDouble), is("overflow"));
  }

  @ParameterizedTest
  @CsvSource({
    "-9.5,      16, 7, 3, '  -9.5000000E+00'",
    "9.996,      8, 2, 3, '1.00E+01'",
    "0.125,      7, 0, 2, ' 1.2E-1'",
    "1e20,       8, 1, 1, ' 1.0E+20'",
    "1,          9, 1, 5, '1.0E+0000'",
    "-0.001,     6, 2, 0, ' -0.00'",
    "1234.375,   8, 2, 0, ' 1234.38'",
    "0,          4, 1, 0, ' 0.0'",
    "1,         12, 7, 3, size"
  })
  void putsAFloatInItsFields(String value, int width, int aft, int exp, String expected) {
    assertThat(outcome(() -> SHORT.value(value).put(width, aft, exp)), is(expected));
  }

  @Test
  void putsAnIntegerInAnyBase() {
    assertThat(INTEGER.of(0).put(3), is("  0"));
    assertThat(INTEGER.of(-255).put(8, 16), is(" -16#FF#"));
    assertThat(outcome(() -> INTEGER.of(-255).put(3)), is("size"));
    assertThat(INTEGER.of(7).image(), is(" 7"));
    assertThat(INTEGER.of(-7).image(), is("-7"));
  }

  @Test
  void getsOneNumberAndSaysWhereItEnds() {
    assertThat(INTEGER.get("  -12 34"), is(new NumberModel.Reading<>(INTEGER.of(-12), 5)));
    assertThat(SHORT.get(" +.25E+1,7"), is(new NumberModel.Reading<>(SHORT.of(2.5), 8)));
    assertThat(INTEGER.value(" +8#17# "), is(INTEGER.of(15)));
  }

  @ParameterizedTest
  @CsvSource({
    "integer, '', 0",
    "integer, '- 1', 2",
    "integer, '1 2', 3",
    "integer, 1.0, 2",
    "integer, 1E3, 2",
    "integer, '1,000', 2",
    "integer, 17#1#, 1",
    "integer, 2#102#, 5",
    "integer, 1\u0662, 2",
    "short-float, ., 1",
    "short-float, 1E+, 3",
    "short-float, 1.2.3, 4",
    "short-float, NaN, 1"
  })
  void pointsAtTheBadCharacterOfAnImage(String type, String text, int position) {
    NumberModel<?> model = Arithmetic.DEFAULT.model(NumberType.named(type));
    ConditionException e = assertThrows(ConditionException.class, () -> model.value(text));
    assertThat(e.condition(), is(Condition.CONVERSION));
    assertThat(e.position(), is(position));
  }
}
