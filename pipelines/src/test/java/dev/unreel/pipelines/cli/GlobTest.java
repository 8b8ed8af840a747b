package dev.unreel.pipelines.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.EmptyMatchTreatment;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "* | 4",
        "*.dat | 3",
        "?.dat | 2",
        "[ab].* | 2",
        "{a,c}.* | 2",
        "*/*.dat | 2",
        "**.dat | 7",
        "**/*.dat | 4",
        "sub/*/e.dat | 1",
        "sub/../*.txt | 1",
        "link/* | 1",
        "gone/* | 0",
        "gone | 0"
      })
  void itFindsWhatBeamFinds(String pattern, int count) throws IOException {
    Files.createDirectories(folder.resolve("sub/deep"));
    for (String name :
        List.of("a.dat", "b.dat", "c.txt", ".h.dat", "sub/d.dat", "sub/deep/e.dat")) {
      Files.writeString(folder.resolve(name), name);
    }
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("sub"));
    Files.createSymbolicLink(folder.resolve("broken.dat"), folder.resolve("gone"));
    List<String> beams =
        FileSystems.match(folder + "/" + pattern, EmptyMatchTreatment.ALLOW).metadata().stream()
            .map(file -> file.resourceId().toString())
            .sorted()
            .toList();
    assertThat(beams, hasSize(count));
    assertThat(List.copyOf(Glob.match(folder.resolve(pattern)).keySet()), is(beams));
  }
}
