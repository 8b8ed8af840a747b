package dev.unreel.cli.manual;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs what the manual shows. {@code -Dunreel.page=REGEX} chooses among its pages. */
class ManualTest {
  private static Shell shell;

  @BeforeAll
  static void open(@TempDir Path home) throws IOException, InterruptedException {
    shell = new Shell(home);
  }

  @AfterAll
  static void close() {
    shell.close();
  }

  static List<Page> pages() throws IOException {
    Pattern chosen = Pattern.compile(System.getProperty("unreel.page", ""));
    return Page.all().stream().filter(page -> chosen.matcher(page.name()).find()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aPageDoesWhatItShows(Page page) throws IOException, InterruptedException {
    new Reader(shell, page).follow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ```sh~unreel read absent -d absent~true~```           | line 1 gave
          ```console~$ unreel calc 1+1~3~```                    | line 1 gave
          ```console~$ unreel calc 1+1~```                      | line 1 gave
          ```yaml~storage: {framming: v}~```                    | unknown key
          ```yaml~any: thing~```                                | nothing checks
          ```cobol~01 A PIC X COMP-99.~```                      | COMP-99
          ```python~pass~```                                    | nothing checks
          <!-- not run: -->~```text~why not?~```                | nothing checks
          <!-- file: unused.csv -->~```csv~a,b~```              | nothing checks
          <!-- not run: far -->~```sh~unreel read x --fast~```  | --fast
          Try `unreel read INPUT --fast`.                       | --fast
          ```java~System.out.println(1 + 1); // 3~```           | Expected
          ```java~Descriptor.parse("{}").layout();~```          | Descriptor.layout
          """)
  void aWrongPageIsFoundOut(String markdown, String complaint) {
    Reader reader = new Reader(shell, Page.of("wrong.md", markdown.replace('~', '\n')));

    assertThat(
        assertThrows(AssertionError.class, reader::follow).getMessage(), containsString(complaint));
  }

  @ParameterizedTest
  @ValueSource(strings = {"StockByAisle", "ProvenTransfer", "ToText"})
  void theExampleProjectNeedsOnlyThePublicApi(String program, @TempDir Path classes) {
    Snippet.compile(
        Outside.root().resolve("examples/pipeline/src/main/java/example/" + program + ".java"),
        classes);
  }
}
