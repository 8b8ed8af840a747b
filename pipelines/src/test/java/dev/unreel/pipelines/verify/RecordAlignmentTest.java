package dev.unreel.pipelines.verify;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordAlignmentTest {
  private static List<String> differences(IntStream input, IntStream folder) throws IOException {
    try (HashFile one = hashes(input);
        HashFile other = hashes(folder)) {
      return new RecordAlignment(one, other)
          .differences().stream().map(d -> d.kind() + " " + d.input() + " " + d.folder()).toList();
    }
  }

  private static HashFile hashes(IntStream records) throws IOException {
    HashFile hashes = new HashFile();
    for (int record : records.toArray()) {
      hashes.add(record);
    }
    hashes.finish();
    return hashes;
  }

  @ParameterizedTest
  @CsvSource({
    "abcde, abcde, ''",
    "abcde, abXde, changed 2 2",
    "aaaaa, aaXaa, changed 2 2",
    "abcde, abde, missing 2 -1",
    "abcde, abcd, missing 4 -1",
    "abcde, abccde, repeated 2 3",
    "abcde, abcdea, repeated 0 5",
    "abcde, abXcde, added -1 2",
    "abcde, acbde, reordered 1 2",
    "abcde, bcdea, reordered 0 4",
    "abcde, adcbe, reordered 3 1; reordered 1 3",
    "abcde, Xbde, changed 0 0; missing 2 -1",
    "ab, '', missing 0 -1; missing 1 -1"
  })
  void eachStrayRecordIsNamedForWhatBecameOfIt(String input, String folder, String expected)
      throws IOException {
    assertThat(String.join("; ", differences(input.chars(), folder.chars())), is(expected));
  }

  @Test
  void aLongRunThatIsMissingDoesNotMakeTheRestLookChanged() throws IOException {
    List<String> found =
        differences(
            IntStream.range(0, 90_000),
            IntStream.range(0, 90_000).filter(i -> i < 10 || i >= 40_010));
    assertThat(
        found, is(IntStream.range(10, 40_010).mapToObj(i -> "missing " + i + " -1").toList()));
  }
}
