package dev.unreel.transforms.convert;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.type.Type;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.math.BigInteger;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatumTest {
  private static final HexFormat HEX = HexFormat.of();

  private static Datum stored(String text, String type, String machine) {
    return Converter.of(Rounding.DEFAULT).convert(new Value.Text(text), Type.parse(type, machine));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -12 | packed(3) | ibm                         | 012d
          [   | char(1)   | ibm                         | ba
          [   | char(1)   | {like: ibm, charset: cp500} | 4a
          258 | int(16)   | vax                         | 0201
          -1  | int(12)   | univac1100                  | ffe0
          """)
  void aTypeIsThatOfItsMachine(String text, String type, String machine, String bits) {
    assertThat(HEX.formatHex(stored(text, type, machine).bytes()), is(bits));
  }

  @ParameterizedTest
  @CsvSource({"packd(3), ibm", "char(*), ibm", "int(8), imb", "int(8), '{word: '"})
  void aWrongTypeOrMachineIsRefused(String type, String machine) {
    assertThrows(DescriptorException.class, () -> Type.parse(type, machine));
  }

  @Test
  void copyingChangesOnlyTheFieldsBits() {
    Datum five = stored("5", "uint(6)", "ibm");
    byte[] record = HEX.parseHex("ffff");

    five.copyTo(record, 5);

    assertThat(HEX.formatHex(record), is("f8bf"));
    assertThrows(IllegalArgumentException.class, () -> five.copyTo(record, 11));
  }

  @Test
  void aNumberHasOneOfTwoRadixesAndASeparateSign() {
    assertThrows(IllegalArgumentException.class, () -> Real.of(BigInteger.ONE, 16, 1));
    assertThrows(
        IllegalArgumentException.class, () -> new Real(false, BigInteger.ONE.negate(), 10, 0));
  }
}
