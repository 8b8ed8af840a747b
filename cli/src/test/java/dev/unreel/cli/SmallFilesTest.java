package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Inputs that share a part stay apart in every other way. */
@Timeout(120)
class SmallFilesTest extends WithFolders {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** At a split size of 16k, the groups are a to d, e alone in two ranges, and f with g. */
  @BeforeEach
  void prepare() throws IOException {
    Files.createDirectory(in);
    Files.writeString(in.resolve("a"), "00010002");
    Files.writeString(in.resolve("b"), "");
    Files.writeString(in.resolve("c"), "000300!!");
    try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(in.resolve("d.gz")))) {
      packed.write("0004".getBytes(StandardCharsets.US_ASCII));
    }
    Files.writeString(in.resolve("e"), "0005".repeat(5000));
    Files.writeString(in.resolve("f"), "  06");
    Files.writeString(in.resolve("g"), "????0007");
    Files.writeString(descriptor, "{machine: modern, record: {fields: [n: zoned(4) unsigned]}}");
  }

  @Test
  void eachInputKeepsItsOwnAccountAndRejects() throws IOException {
    assertThat(read("--format=csv").status(), is(3));
    assertThat(
        Files.readAllLines(out.resolve("part-00000.csv")), contains("n", "1", "2", "3", "4"));
    assertThat(Files.readAllLines(out.resolve("part-00003.csv")), contains("n", "6", "7"));
    List<String> accounts = new ArrayList<>();
    for (JsonNode input : JSON.readTree(out.resolve("report.json").toFile()).path("inputs")) {
      accounts.add(
          "%s %s %s %s %d %d"
              .formatted(
                  name(input),
                  input.path("bytes"),
                  input.path("records"),
                  input.path("rejected"),
                  input.path("remarks").size(),
                  input.path("warnings").size()));
    }
    assertThat(
        accounts,
        contains(
            "a 8 2 0 0 0",
            "b 0 0 0 0 1",
            "c 8 1 1 0 0",
            "d.gz 4 1 0 0 0",
            "e 20000 5000 0 0 0",
            "f 4 1 0 1 0",
            "g 8 1 1 0 0"));
    List<String> rejects = new ArrayList<>();
    for (String line : Files.readAllLines(out.resolve("rejects.jsonl"))) {
      JsonNode reject = JSON.readTree(line);
      rejects.add(name(reject) + " " + reject.path("record"));
    }
    assertThat(rejects, contains("c 2", "g 1"));
  }

  @Test
  void aLosslessFolderIsProvenAgainstEveryInput() {
    assertThat(read("--lossless").status(), is(3));
    CommandRun verified =
        CommandRun.unreel("verify", in + "/*", "-d", descriptor, "--against", out);
    assertThat(verified.out() + verified.err(), verified.status(), is(3));
  }

  /** A file in the way of a later part stops the job once every piece has its note. */
  @Test
  void aFinishedLotIsTakenUpWithItsAccounts() throws IOException {
    read("--format=jsonl");
    String expected = Files.readString(out.resolve("report.json"));
    out = folder.resolve("again");
    Path obstacle = Files.createFile(Files.createDirectory(out).resolve("part-00001.jsonl"));
    assertThat(read("--format=jsonl").status(), is(2));
    Files.delete(obstacle);
    Path state = out.toFile().listFiles()[0].toPath();
    JsonNode note = JSON.readTree(state.resolve("range-0-0.json").toFile());
    Path part = state.resolve(note.at("/parts/0/name").asText());
    Files.writeString(part, Files.readString(part).replaceFirst("1", "8"));

    assertThat(read("--format=jsonl", "--resume").err(), startsWith("Resuming"));
    assertThat(Files.readString(out.resolve("part-00000.jsonl")), startsWith("{\"n\":8}"));
    assertThat(Files.readString(out.resolve("report.json")), is(expected));
  }

  private static String name(JsonNode holder) {
    return Path.of(holder.path("file").asText()).getFileName().toString();
  }

  private CommandRun read(String... more) {
    return CommandRun.unreel(
        Stream.concat(
                Stream.of("read", in + "/*", "-d", descriptor, "-o", out, "--split-size=16k"),
                Stream.of(more))
            .toArray());
  }
}
