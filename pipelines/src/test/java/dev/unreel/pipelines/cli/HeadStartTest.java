package dev.unreel.pipelines.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadStartTest {
  @ParameterizedTest
  @CsvSource({
    "read in -d d -o out, true",
    "write in -d d --output=out, true",
    "verify in -d d, true",
    "read in -d d, false",
    "read in -o out -- --targetParallelism=1, false",
    "read in -o out --runner=flink, false",
    "read in -o out --flink-master host:1, false"
  })
  void itIsOnlyForAPipelineThatNeedsNoOptionsParsed(String line, boolean suits) {
    assertThat(HeadStart.suits(List.of(line.split(" "))), is(suits));
  }
}
