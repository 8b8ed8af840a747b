package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces a file that its command reads, and no name in data chooses a path. */
class OriginalsTest extends AtDesk {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "read @in.dat -d @d.yaml -o @in.dat",
        "read @in.dat -d @d.yaml -o @d.yaml",
        "read @in.dat -d @d.yaml -o @link.dat",
        "read @in.dat -d @d.yaml -o @holder",
        "read @in.dat -d @d.yaml -o @holder-link --lossless",
        "read @holder/schema.avsc -d @d.yaml -o @holder",
        "read @other.dat -d @holder/report.json -o @holder",
        "read @other.dat -d @kinds.yaml --by-kind -o @",
        "write @in.csv -d @d.yaml -o @in.csv",
        "write @in.csv -d @d.yaml -o @holder/../in.csv",
        "write @in.csv -d @d.yaml -o file://@in.csv",
        "write @i*.csv -d @d.yaml -o @hard.csv",
        "write @in.csv -d @d.yaml -o @d.yaml",
        "write @in.csv -d @d.yaml -o @r.cpy",
        "write @x.rejects.jsonl -d @d.yaml -o @x",
        "write @in.csv -d @d.yaml -o @holder",
        "convert @in.dat -d @d.yaml --to @d.yaml -o @link.dat",
        "convert @link.dat -d @d.yaml --to @d.yaml -o @in.dat",
        "convert @in.dat -d @kinds.yaml --to @kinds.yaml -o @kinds.yaml",
        "convert @in.dat -d @d.yaml --to @d.yaml --map @map.yaml -o @map.yaml",
        "inspect @in.dat --draft @link.dat",
        "inspect @i?.dat --html @in.dat",
        "inspect @in.dat -d @d.yaml --draft @d.yaml",
        "inspect @in.dat -d @d.yaml --html @r.cpy",
        "inspect @in.dat --draft @both --html @./both",
        "inspect @in.dat --html @holder",
        "bundle --runner flink -o @holder"
      })
  void notEvenWithLeaveToOverwrite(String command) throws IOException {
    Files.createDirectory(desk.file("holder"));
    Files.createSymbolicLink(desk.file("holder-link"), desk.file("holder"));
    Files.createSymbolicLink(desk.file("link.dat"), desk.file("in.dat"));
    Files.createLink(desk.file("hard.csv"), desk.file("in.csv"));
    Files.createLink(desk.file("holder/schema.avsc"), desk.file("in.dat"));
    Files.write(desk.file("other.dat"), Desk.RECORDS);
    Files.writeString(desk.file("holder/report.json"), "record: {copybook: ../r.cpy}");
    Files.writeString(desk.file("x.rejects.jsonl"), "{\"NAME\":\"A\",\"N\":1}");
    Files.writeString(desk.file("map.yaml"), "NAME: NAME");
    Files.writeString(desk.file("head"), "not a folder");
    Files.writeString(
        desk.file("kinds.yaml"),
        "record: {fields: [t: char(4)], kinds: [head: {when: t != \"\", fields: [u: char(2)]}]}");
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run(command + " --overwrite");

    assertThat(run.err(), run.status(), is(2));
    assertThat(
        run.err(),
        matchesPattern("unreel: .*(also an input|is a f|not a plain|both name).*\n  hint .*\n"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void norAnyFileOfAFolderThatIsWrittenBack() {
    desk.succeed("read @in.dat -d @d.yaml -o @kept --lossless");

    for (String file : List.of("kept/lossless.json", "kept/part-00000.avro", "d.yaml")) {
      CommandRun run = desk.run("write @kept -d @d.yaml --overwrite -o @" + file);
      assertThat(run.err(), containsString("also an input"));
    }
  }

  @Test
  void aLaterReelReplacesNothingEither() throws IOException {
    Files.writeString(desk.file("t-0002.aws"), "NAME,N\n" + "ABCD,12\n".repeat(200));
    Files.writeString(
        desk.file("reels.yaml"),
        "{storage: {block-size: 60 bytes, reel-size: 900 bytes}, record: {copybook: r.cpy}}");
    Map<String, String> before = desk.contents();

    CommandRun run = desk.run("write @t-0002.aws -d @reels.yaml -o @t.aws --overwrite");

    assertThat(run.err(), containsString("t-0002.aws exists"));
    assertThat(desk.contents(), is(before));
  }

  @Test
  void outputThroughALinkReplacesItsFileAndKeepsTheLink() throws IOException {
    Files.createSymbolicLink(desk.file("latest"), Files.writeString(desk.file("old"), "old"));

    desk.succeed("write @in.csv -d @d.yaml -o @latest --overwrite");

    assertThat(Files.isSymbolicLink(desk.file("latest")), is(true));
    assertThat(Files.readAllBytes(desk.file("old")), is(Desk.RECORDS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"out[1]", "out*", "out{1"})
  void aFolderWhoseNameLooksLikeAGlobHarmsNoOther(String name) throws IOException {
    Path other = Files.createDirectory(desk.file("out1")).resolve("report.json");
    Files.writeString(other, "{}");

    desk.succeed("read @in.dat -d @d.yaml -o @" + name);

    assertThat(Files.exists(desk.file(name + "/report.json")), is(true));
    assertThat(Files.exists(other), is(true));
  }

  @Test
  void namesInALosslessFolderStayInsideTheOutput() throws IOException {
    for (String name : List.of("one", "two", "three")) {
      Files.write(desk.file(name), Desk.RECORDS);
    }
    desk.succeed("read @one @two @three -d @d.yaml -o @kept --lossless");
    Path manifest = desk.file("kept/lossless.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace(desk.file("one").toString(), "../../up")
            .replace(desk.file("two").toString(), "a/...gz")
            .replace(desk.file("three").toString(), "\\u001b[2J\\u0000"));
    Map<String, String> before = desk.files();

    desk.succeed("write @kept -o @a/b/back");

    Set<String> made = desk.files().keySet();
    made.removeAll(before.keySet());
    assertThat(made, containsInAnyOrder("a/b/back/up", "a/b/back/_..", "a/b/back/_[2J_"));
  }

  @Test
  void soDoTheNamesOfLabelsAndKindsAndOfPartsInAnEarlierReport() throws IOException {
    desk.succeed("write @in.csv -d @d.yaml --set storage.data-set=AAAAAAAA -o @t.aws");
    Path tape = desk.file("t.aws");
    Charset ebcdic = Charset.forName("IBM037");
    Files.writeString(tape, Files.readString(tape, ebcdic).replace("AAAAAAAA", "../../UP"), ebcdic);
    Files.writeString(
        desk.file("k.yaml"),
        "record: {fields: [t: char(4)], kinds: ['../up': {when: t != \"\", fields: [u: char(2)]}]}");
    Files.createDirectories(desk.file("a/out"));
    Files.writeString(desk.file("a/part-00001.avro"), "another's");
    Files.writeString(
        desk.file("a/out/report.json"),
        "{\"formatVersion\": 1, \"parts\": [\"../part-00001.avro\"]}");
    Map<String, String> before = desk.files();

    desk.run("read @t.aws -d @k.yaml --by-kind --overwrite -o @a/out");
    desk.succeed("read @t.aws -d @d.yaml --lossless --overwrite -o @a/out");

    Map<String, String> after = desk.files();
    List.of(before, after).forEach(all -> all.keySet().removeIf(name -> name.startsWith("a/out/")));
    assertThat(after, is(before));
  }
}
