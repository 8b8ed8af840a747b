package dev.unreel.schemas.machine;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachinesTest {
  @ParameterizedTest
  @CsvSource({
    "ibm, 32, TWOS, 8, 32, 64",
    "multics, 36, TWOS, 9, 36, 72",
    "gcos, 36, TWOS, 6, 36, 72",
    "pdp10, 36, TWOS, 7, 36, 72",
    "univac1100, 36, ONES, 6, 36, 72",
    "ibm7094, 36, MAGNITUDE, 6, 36, 72",
    "cdc6000, 60, ONES, 6, 60, 120",
    "CDC6500, 60, ONES, 6, 60, 120",
    "pdp11, 16, TWOS, 8, 32, 64",
    "vax, 32, TWOS, 8, 32, 64",
    "modern, 32, TWOS, 8, 32, 64"
  })
  void machinesHaveTheirSizes(
      String name, int word, IntegerFormat integers, int character, int single, int twice) {
    Machine machine = Machines.named(name);
    assertThat(machine.wordBits(), is(word));
    assertThat(machine.integers(), is(integers));
    assertThat(machine.charset().bits(), is(character));
    assertThat(FloatFormats.named("single", machine, new Location("test", 1)).bits(), is(single));
    assertThat(FloatFormats.named("double", machine, new Location("test", 1)).bits(), is(twice));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ieee-singel                                      | unknown float format",
        "{like: ibm-single, base: 10}                     | not a power of two",
        "{like: ibm-single, parts: [sign 1, fraction 31]} | do not make a float",
        "{like: ibm-single, point: 1}                     | within a digit",
        "{like: ibm-single, negate: word}                 | nothing is complemented",
        "{like: ibm-single, exponent: magnitude}          | has no excess",
        "{like: ibm-single, specials: ieee}               | cannot have a hidden bit",
        "{like: ibm-single, specials: cdc}                | no exponent of minus zero",
        "{like: pdp10-single, byte-order: little}         | cannot have its bytes in this order"
      })
  void faultsInAFloatFormatAreExplained(String format, String problem) {
    Node machine =
        Yaml.parse("{like: ibm, floats: {own: " + format + "}}", new Location("test", 1));
    assertThat(
        assertThrows(DescriptorException.class, () -> Machines.of(machine)).problem(),
        containsString(problem));
  }
}
