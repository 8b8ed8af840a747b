package dev.unreel.cli.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.CommandRun;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens the pages in headless Chromium, in a frame of a page that looks at them. */
class PagesTest {
  private static final String MARKUP = "</i><img src=x>\"'&<b>";
  private static final String PROBE =
      """
      <!DOCTYPE html><pre id="seen"></pre>
      <script>
      function look(frame) {
        const page = frame.contentDocument, field = page.querySelector('.field');
        const all = selector => [...page.querySelectorAll(selector)];
        const value = field.querySelector('.value'), before = value.offsetHeight;
        field.focus();
        const root = page.documentElement, box = value.getBoundingClientRect();
        const seen = {
          sections: all('section').map(one => one.id).join(' '),
          foreign: all('script, img, iframe, object, [src], a[href]').length,
          loaded: frame.contentWindow.performance.getEntriesByType('resource').length,
          fits: root.scrollWidth <= root.clientWidth && box.left >= 0 && box.right <= root.clientWidth,
          revealed: before === 0 && value.offsetHeight > 0,
          value: value.textContent,
          colours: new Set(all('.heat path').map(one => frame.contentWindow.getComputedStyle(one).fill)).size,
          rows: all('tr').map(row => [...row.cells].map(cell => cell.textContent).join('|')),
          text: page.body.textContent
        };
        document.getElementById('seen').textContent = 'SEEN' + '=' + encodeURIComponent(JSON.stringify(seen));
      }
      </script>
      <iframe src="PAGE" width="WIDTH" height="800" onload="look(this)"></iframe>
      """;

  @TempDir Path scratch;

  /** A tape of 1,200 records, in blocks of 10. Record 3 has a bad digit, and record 4 no amount. */
  private Path tape() throws IOException {
    ByteBuffer image = ByteBuffer.allocate(120 * 288 + 8).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 1200; i++) {
      if (i % 10 == 0) {
        image.putInt(280);
      }
      String text = i == 0 ? MARKUP : Invented.phrase(new Random(i * 7919L), 18);
      image.put("%-24s".formatted(text).getBytes(UTF_8)).put((byte) (i == 5 ? 0xE9 : ' '));
      image.put(
          HexFormat.of()
              .parseHex(i == 2 ? "00a00c" : i == 3 ? "000000" : "%05dc".formatted(i + 7)));
      if (i % 10 == 9) {
        image.putInt(280);
      }
    }
    return Files.write(scratch.resolve("<img src=y>.tap"), image.array());
  }

  @ParameterizedTest
  @ValueSource(ints = {360, 1280})
  void anInspectionShowsDataAsTextAndFitsTheWindow(int width) throws Exception {
    CommandRun run = CommandRun.unreel("inspect", tape(), "--html", scratch.resolve("page.html"));
    assertThat(run.err(), run.status(), is(0));
    JsonNode seen = open("page.html", width);
    assertThat(
        seen.get("sections").asText(),
        containsString("map heat record fields guesses bits rejects untranslatable"));
    assertThat(seen.get("text").asText(), containsString("120 blocks of 280 bytes"));
    assertThat(seen.get("text").asText(), containsString("up to 10 in file 1"));
    assertThat(seen.get("colours").asInt(), greaterThan(3));
  }

  @Test
  void aJobsPageHasItsAccountsAndNamesItsSample() throws Exception {
    Path descriptor =
        Files.writeString(
            scratch.resolve("d.yaml"),
            "{unreel: 1, charset: ascii, record: {fields: [note: char(25), amount: \"packed(5,2)\"]}}");
    CommandRun run =
        CommandRun.unreel("read", tape(), "-d", descriptor, "-o", scratch.resolve("out"));
    assertThat(run.err(), run.status(), is(3));
    JsonNode seen = open("out/report.html", 360);
    List<String> rows = new ArrayList<>();
    seen.get("rows").forEach(row -> rows.add(row.asText()));
    assertThat(rows, hasItem("amount|packed(5,2)|25 bytes|0.07|10.06|998|1"));
    assertThat(rows, hasItem("invalid-field|1"));
    assertThat(rows, hasItem("0xE9|1"));
    assertThat(rows, hasItem("in all|276,544|"));
    assertThat(seen.get("text").asText(), containsString("From a sample: the first 999 records"));
    assertThat(Files.readString(scratch.resolve("out/report.html")), not(containsString("<img")));
  }

  /** What the browser saw, once it has passed the checks that hold for every page. */
  private JsonNode open(String page, int width) throws Exception {
    Path probe =
        Files.writeString(
            scratch.resolve("probe.html"),
            PROBE.replace("PAGE", page).replace("WIDTH", "" + width));
    List<String> command = new ArrayList<>(List.of(Outside.program("chromium")));
    command.addAll(
        List.of(
            ("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                    + " --disable-component-update --disable-sync --allow-file-access-from-files --dump-dom")
                .split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add("--host-resolver-rules=MAP * ~NOTFOUND");
    command.add("--user-data-dir=" + scratch.resolve("profile"));
    command.add(probe.toUri().toString());
    Path dom = scratch.resolve("dom");
    Path log = scratch.resolve("log");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat("Chromium ends", browser.waitFor(2, TimeUnit.MINUTES), is(true));
    } finally {
      browser.destroyForcibly();
    }
    Matcher found = Pattern.compile("SEEN=([^<]*)").matcher(Files.readString(dom));
    assertThat(Files.readString(log), found.find(), is(true));
    JsonNode seen = new ObjectMapper().readTree(URLDecoder.decode(found.group(1), UTF_8));
    assertThat(seen.get("foreign").asInt() + seen.get("loaded").asInt(), is(0));
    assertThat("it fits the window", seen.get("fits").asBoolean(), is(true));
    assertThat("focus shows a value", seen.get("revealed").asBoolean(), is(true));
    assertThat(seen.get("value").asText(), containsString(MARKUP));
    return seen;
  }
}
