package dev.unreel.pipelines.transfer;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import dev.unreel.connector.FileSystemInput;
import dev.unreel.connector.input.Input;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputGroupTest {
  /** Sizes are in KiB, with -1 for a pipe. The split size is 20, and each input counts 4 more. */
  @ParameterizedTest
  @CsvSource({
    "5, 7:5",
    "6 6 6 6 6, 7:6+6 9:6+6 11:6",
    "0 0 0 0 0 0, 7:0+0+0+0+0 12:0",
    "1 21 1 1, 7:1 8:21 9:1+1",
    "20 1, 7:20 8:1",
    "1 20 1, 7:1+20 9:1",
    "1 -1 -1 1, 7:1 8:-1 9:-1 10:1"
  })
  void smallNeighboursShareALotAndAllOthersStandAlone(String sizes, String expected) {
    List<Input> inputs =
        Stream.of(sizes.split(" "))
            .mapToLong(size -> Math.max(Input.UNKNOWN_SIZE, Long.parseLong(size) << 10))
            .<Input>mapToObj(size -> new FileSystemInput("f", size))
            .toList();
    assertThat(
        InputGroup.of(7, inputs, 20 << 10).stream()
            .map(InputGroupTest::show)
            .collect(Collectors.joining(" ")),
        is(expected));
  }

  private static String show(InputGroup lot) {
    return lot.inputs().stream()
        .map(input -> String.valueOf(input.size() >> 10))
        .collect(Collectors.joining("+", lot.first() + ":", ""));
  }
}
