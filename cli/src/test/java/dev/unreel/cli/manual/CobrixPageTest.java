package dev.unreel.cli.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import dev.unreel.cli.CommandRun;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries the settings of docs/cobrix.md, as that page gives them. */
class CobrixPageTest {
  private static final String CASES = "cobrix.txt";
  private static final Pattern SETTING = Pattern.compile("`([\\w.-]+=[^`]+)`");

  @TempDir Path folder;

  /** The settings of each row that has some, by its first cell. */
  private static Map<String, List<String>> rows() throws IOException {
    Map<String, List<String>> rows = new TreeMap<>();
    for (String line : Files.readAllLines(Outside.root().resolve("docs/cobrix.md"))) {
      String[] cells = line.split("\\|", -1);
      if (cells.length > 3 && SETTING.matcher(cells[2]).find()) {
        rows.put(
            cells[1].replace("`", "").strip(),
            SETTING.matcher(cells[2]).results().map(match -> match.group(1)).toList());
      }
    }
    return rows;
  }

  private String read(String items, String hex, List<String> settings) throws IOException {
    Path copybook = Files.writeString(folder.resolve("r.cpy"), "01 R.\n" + items + "\n");
    Path input = Files.write(folder.resolve("in"), HexFormat.of().parseHex(hex.replace(" ", "")));
    List<Object> arguments = new ArrayList<>(List.of("read", input, "--copybook", copybook));
    settings.forEach(setting -> arguments.add("--set=" + setting));
    CommandRun run = CommandRun.unreel(arguments.toArray());
    String records = String.join(" ", run.lines()).replace(input.toString(), "in");
    return run.status() == 0 ? records.replace("\"", "") : "status " + run.status();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = CASES, delimiter = '|')
  void aRowsSettingsMakeTheDifference(String row, String items, String hex, String records)
      throws IOException {
    assertThat(read(items, hex, rows().get(row)), is(records));
    assertThat(read(items, hex, List.of()).equals(records), is(false));
  }

  @Test
  void everyRowWithSettingsIsTried() throws IOException {
    try (InputStream in = CobrixPageTest.class.getResourceAsStream(CASES)) {
      Stream<String> cases = new String(in.readAllBytes(), UTF_8).lines();
      Set<String> tried = cases.map(c -> c.split("\\|")[0].strip()).collect(Collectors.toSet());

      assertThat(rows().keySet().stream().filter(row -> !tried.contains(row)).toList(), empty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          05 N PIC 9(4) COMP-6.       | 1234        | {N:1234}
          05 N PIC 99.                | f1c2        | {N:12}
          05 N PIC 99.                | f1d2        | status 3
          05 N PIC 99. 05 T PIC XX.   | 0000 0000   | {N:null,T:}
          05 T PIC X(4).              | 40c10540    | {T: A\\t}
          05 T PIC X(8).              | c1c2c3c4c5  | status 3
          """)
  void theDefaultsAreAsItSays(String items, String hex, String records) throws IOException {
    assertThat(read(items, hex, List.of()), is(records));
  }
}
