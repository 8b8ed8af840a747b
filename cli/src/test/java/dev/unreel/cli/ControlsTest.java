package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data sends no control code to a terminal, and no markup to a page. */
class ControlsTest {
  /** Escape, carriage return, delete, the 8-bit CSI, and three changes of direction. */
  private static final String CONTROLS = "\u001B[2J\r\u007F\u009B\u202E\u2066\u061C";

  private static final String HOSTILE = "<b>" + CONTROLS + "é\"";
  private static final Pattern OBEYED = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[^\n]]");

  private Desk desk;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    desk = Desk.in(folder);
    byte[] text = HOSTILE.getBytes(UTF_8);
    Files.write(desk.file("text\u001B.dat"), text);
    Files.writeString(
        desk.file("text.yaml"),
        "{machine: modern, charset: utf-8, record: {fields: [t: char(%d)]}}"
            .formatted(text.length));
    Files.writeString(desk.file("bad.yaml"), "machine: \"\\e[2J\\x9B\\u202E\"");
    Files.writeString(
        desk.file("bad.csv"), "NAME,N,\"" + CONTROLS + "\"\nA,\"" + CONTROLS + "\",\n");
    Files.writeString(
        desk.file("s.avsc"),
        """
        {"type": "record", "name": "R", "doc": "\\u001b\\u009b\\u202e",
         "fields": [{"name": "a", "type": "int", "doc": "\\u001b\\u009b\\u202e"}]}""");
    byte[] every = new byte[256 * 6];
    for (int i = 0; i < every.length; i++) {
      every[i] = (byte) i;
    }
    Files.write(desk.file("every.dat"), every);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read @text*.dat -d @text.yaml --provenance",
        "read @text*.dat -d @text.yaml --format csv",
        "read @text*.dat -d @d.yaml",
        "read @every.dat -d @d.yaml --keep-going",
        "read @every.dat -d @d.yaml",
        "read @gone\u001B -d @d.yaml --debug",
        "verify @text*.dat -d @text.yaml",
        "verify @text*.dat -d @d.yaml --json",
        "inspect @text*.dat --json",
        "inspect @text*.dat -d @text.yaml --json",
        "inspect @every.dat",
        "dump @every.dat --charset cp037,latin1",
        "dump @text*.dat --as char(4) --machine modern",
        "layout @bad.yaml",
        "layout --from-avro @s.avsc",
        "layout --from-avro @s.avsc --cobol",
        "value --machine ibm --words 273b0d07 --from char(4) --to char(4)",
        "value \u009B\u202E --to int(16)",
        "value --batch",
        "calc --batch",
        "script",
        "--\u009B\u202E"
      })
  void noCommandSendsOne(String command) {
    CommandRun run = onScreen(command);

    String shown =
        (command.equals("value --batch") ? run.out().replace('\t', ' ') : run.out()) + run.err();
    assertThat(shown, not(is("")));
    assertThat(run.err(), not(containsString("this is a bug")));
    assertHarmless(shown);
  }

  @Test
  void jsonKeepsItsValuesAndCsvIsExactOffTheScreen() throws IOException {
    String json = desk.succeed("read @text*.dat -d @text.yaml").out();
    String csv = desk.succeed("read @text*.dat -d @text.yaml --format csv").out();

    assertHarmless(json);
    assertThat(new ObjectMapper().readTree(json).get("t").asText(), is(HOSTILE));
    assertThat(csv, containsString(CONTROLS));
  }

  @Test
  void norDoLabelsRejectsReportsDraftsOrPages() throws IOException {
    desk.succeed("write @in.csv -d @d.yaml --set storage.data-set=AAAAAAAA -o @t.aws");
    Path tape = desk.file("t.aws");
    Charset ebcdic = Charset.forName("IBM037");
    Files.writeString(
        tape, Files.readString(tape, ebcdic).replace("AAAAAAAA", "<b>\u001B\u009B\r2J"), ebcdic);

    for (String command :
        List.of(
            "inspect @t.aws --draft @made/t.yaml --html @made/t.html",
            "dump @t.aws",
            "read @t.aws -d @d.yaml --set storage.files=[NONE]",
            "inspect @text*.dat -d @text.yaml --draft @made/text.yaml --html @made/text.html",
            "read @text*.dat -d @text.yaml --format jsonl -o @made/out",
            "write @bad.csv -d @d.yaml -o @made/bad")) {
      CommandRun run = onScreen(command);
      assertHarmless(run.out() + run.err());
    }

    List<String> made =
        desk.files().keySet().stream().filter(name -> name.startsWith("made/")).toList();
    assertThat(made, hasSize(10));
    for (String name : made) {
      String text = Files.readString(desk.file(name));
      assertHarmless(text);
      if (name.endsWith(".html")) {
        assertThat(name, text, not(matchesPattern("(?s).*<b>·.*")));
      }
    }
    assertThat(Files.readString(desk.file("made/text.html")), containsString("&#60;b&#62;·"));
  }

  private static void assertHarmless(String text) {
    assertThat(
        OBEYED
            .matcher(text)
            .results()
            .map(c -> "U+%04X".formatted((int) c.group().charAt(0)))
            .toList(),
        is(List.of()));
  }

  private CommandRun onScreen(String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream((HOSTILE + "\n").getBytes(UTF_8));
    Terminal terminal = new Terminal(in, out, new PrintStream(err, true, UTF_8), false, true);
    int status = Main.run(terminal, desk.words(command));
    return new CommandRun(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
