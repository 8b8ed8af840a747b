package dev.unreel.connector;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.beam.sdk.io.FileSystems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileListingTest {
  @TempDir Path folder;
  private final List<String> passedOver = new ArrayList<>();
  private final FileListing listing =
      new FileListing(other -> passedOver.add(relative(other.name()) + ":" + other.kind()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "* | 3",
        "*.dat | 2",
        "?.dat | 2",
        "[ab].* | 2",
        "{a,c}.* | 2",
        "*/*.dat | 1",
        "**.dat | 4",
        "**/*.dat | 2",
        "sub/*/e.dat | 1",
        "sub/../*.txt | 1"
      })
  void amongPlainFilesItFindsWhatBeamFinds(String pattern, int count) throws IOException {
    make("a.dat", "b.dat", "c.txt", "sub/d.dat", "sub/deep/e.dat");
    List<String> beams =
        FileSystems.match(folder + "/" + pattern).metadata().stream()
            .map(file -> file.resourceId().toString())
            .sorted()
            .toList();

    assertThat(beams, hasSize(count));
    assertThat(listing.add(folder + "/" + pattern).stream().map(Input::name).toList(), is(beams));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*.dat | a.dat | .a.dat:UNFINISHED broken.dat:UNREACHABLE link.dat:REPEATED",
        "a* | a.dat | a.dat.PART:UNFINISHED",
        "*.PART | a.dat.PART | ''",
        ".a.* | .a.dat | ''",
        "[as]*[bt] | a.dat | sub:NOT_A_FILE",
        "*/b.dat | sub/b.dat | .trash:UNFINISHED broken.dat:UNREACHABLE",
        "{sub/b,a}.*t | a.dat sub/b.dat | broken.dat:UNREACHABLE",
        "s*/b.dat | sub/b.dat | ''",
        ".trash/* | .trash/b.dat | ''",
        "s**.dat | sub/b.dat | broken.dat:UNREACHABLE sub/up:REPEATED"
      })
  void whatAGlobPassesOverIsTold(String pattern, String found, String told) throws IOException {
    make("a.dat", ".a.dat", "a.dat.PART", "sub/b.dat", ".trash/b.dat");
    Files.createSymbolicLink(folder.resolve("link.dat"), folder.resolve("a.dat"));
    Files.createSymbolicLink(folder.resolve("broken.dat"), folder.resolve("gone"));
    Files.createSymbolicLink(folder.resolve("sub/up"), folder);

    assertThat(names(listing.add(folder + "/" + pattern)), is(found));
    assertThat(String.join(" ", passedOver), is(told));
  }

  @Test
  void aFileIsGivenOnceWhateverNamesItHas() throws IOException {
    make("a", "b");
    Files.createLink(folder.resolve("hard"), folder.resolve("a"));

    assertThat(names(listing.add(folder + "/b")), is("b"));
    assertThat(names(listing.add(folder + "/*")), is("a"));
    assertThat(passedOver, contains("b:REPEATED", "hard:REPEATED"));
  }

  @Test
  void aNewLinkToAFileThatAWatchKnowsIsNoNewFile() throws IOException {
    make("z");
    Files.createLink(folder.resolve("a"), folder.resolve("z"));

    assertThat(names(listing.poll(List.of(folder.toString()), Set.of(folder + "/z"))), is("z"));
  }

  @Test
  void aFolderWhoseNameLooksLikeAGlobIsTakenByItsName() throws IOException {
    make("in[1]/a", "in1/b");

    assertThat(names(listing.add(folder + "/in[1]/*")), is("in[1]/a"));
    assertThat(names(listing.add(folder + "/in[12]/*")), is("in1/b"));
  }

  @Test
  void aGlobThatPassesOverAllItsMatchesSaysWhy() throws IOException {
    make(".a");

    IOException failure = assertThrows(IOException.class, () -> listing.add(folder + "/*"));

    assertThat(failure.getMessage(), containsString(".a was passed over: it is hidden"));
  }

  private void make(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), name);
    }
  }

  private String names(List<Input> files) {
    return files.stream().map(file -> relative(file.name())).collect(Collectors.joining(" "));
  }

  private String relative(String name) {
    return folder.relativize(Path.of(name)).toString();
  }
}
