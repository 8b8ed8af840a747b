package dev.unreel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.allOf;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code read --lossless}, the restoring of its folder, and {@code verify}. */
class ProvingTest {
  private static final String FIELDS =
      "fields: [k: char(1), skip(1 byte), n: 'zoned(3,2) unsigned']";

  @TempDir Path folder;
  private Path descriptor;
  private Path out;

  @BeforeEach
  void describe() throws IOException {
    descriptor = file("d.yaml", "{unreel: 1, charset: ascii, record: {" + FIELDS + "}}");
    out = folder.resolve("out");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, ISO_8859_1);
  }

  @Test
  void severalInputsAreRestoredWithTheFoldersOwnDescriptor() throws IOException {
    Path first = file("a.dat", "A 100B?xxxC!250");
    Path second = folder.resolve("b.dat.gz");
    try (OutputStream gzip = new GZIPOutputStream(Files.newOutputStream(second))) {
      gzip.write("D 001Exxxx".getBytes(ISO_8859_1));
    }
    assertThat(
        CommandRun.unreel(
                "read", first, second, "-d", descriptor, "-o", out, "--lossless", "--split-size", 5)
            .status(),
        is(3));
    Files.delete(descriptor);

    CommandRun run = CommandRun.unreel("write", out, "-o", folder.resolve("back"));
    CommandRun verify = CommandRun.unreel("verify", first, second, "--against", out);

    assertThat(
        run.err(),
        allOf(containsString("identical to"), containsString(DigestUtils.sha256Hex("D 001Exxxx"))));
    assertThat(Files.readString(folder.resolve("back/a.dat")), is("A 100B?xxxC!250"));
    assertThat(Files.readString(folder.resolve("back/b.dat")), is("D 001Exxxx"));
    assertThat(
        verify.out(),
        allOf(startsWith("Identical"), containsString("2 rejected could not be compared")));
    assertThat(verify.status(), is(3));
  }

  @Test
  void kindsInSubfoldersGoBackIntoTheirOrder() throws IOException {
    file(
        "d.yaml",
        "{unreel: 1, charset: ascii, record: {fields: [t: char(1)], kinds: [a: {when: 't = \"A\"', fields: [x: char(1)]}, b: {parent: a, fields: [y: zoned(1) unsigned]}]}}");
    Path input = file("a.dat", "AxB1B2AyB3");
    CommandRun.unreel("read", input, "-d", descriptor, "-o", out, "--lossless", "--by-kind");

    assertThat(
        CommandRun.unreel("write", out, "-d", descriptor, "-o", folder.resolve("back")).status(),
        is(0));
    assertThat(Files.readString(folder.resolve("back")), is("AxB1B2AyB3"));
    assertThat(
        CommandRun.unreel(
                "write", out, "-d", descriptor, "--charset", "cp500", "-o", folder.resolve("no"))
            .status(),
        is(2));
    Files.delete(out.resolve("lossless.json"));
    assertThat(
        CommandRun.unreel("verify", input, "-d", descriptor, "--against", out).out(),
        startsWith("Identical"));
  }

  @Test
  void aRefusedEditLeavesNoOutput() throws IOException {
    CommandRun.unreel(
        "read",
        file("a.dat", "A 100"),
        "-d",
        descriptor,
        "-o",
        out,
        "--lossless",
        "--format",
        "jsonl");
    file("out/part-00000.jsonl", "{\"k\":\"A\",\"n\":10.00}");

    CommandRun run = CommandRun.unreel("write", out, "-o", folder.resolve("back/a.dat"));

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.err(), containsString("part-00000.jsonl, record 1: n is"));
    assertThat(Files.exists(folder.resolve("back/a.dat")), is(false));
  }

  @Test
  void verifyTellsRecordsThatAreEqualInValueOnlyAndGivesTotals() throws IOException {
    Path input = file("a.dat", "A 100B?999C 001");
    CommandRun run =
        CommandRun.unreel("verify", input, "-d", descriptor, "--json", "--split-size", 5);
    JsonNode json = new ObjectMapper().readTree(run.out());

    assertThat(run.err(), run.status(), is(0));
    assertThat(json.path("verdict").asText(), is("equal-in-value"));
    assertThat(json.path("identical").asInt(), is(2));
    assertThat(json.at("/places/0/record").asText(), is(input + ", record 2"));
    assertThat(json.at("/places/0/detail").asText(), startsWith("from byte 2 it has 3F"));
    assertThat(json.at("/controlTotals/n/sum").asText(), is("11.00"));
    assertThat(json.at("/inputs/0/sha256").asText(), is(DigestUtils.sha256Hex("A 100B?999C 001")));
  }

  @Test
  void verifyNamesEachRecordThatAFolderHasWrong() throws IOException {
    Path input = file("a.dat", "A 001B 002C 003D 004E 005F 006G 007H 008I 009");
    Files.createDirectory(out);
    file("out/part-1.jsonl", lines("A1", "B7", "C3", "E5"));
    file("out/part-2.jsonl", lines("F6", "F6", "G7", "I9", "H8"));

    CommandRun run = CommandRun.unreel("verify", input, "-d", descriptor, "--against", out);

    assertThat(run.status(), is(1));
    assertThat(
        run.out().replace(input.toString(), "IN").replaceAll(" +", " "),
        allOf(
            startsWith("Different"),
            containsString("changed IN, record 2, in part-1.jsonl, record 2: n is 0.07, not 0.02"),
            containsString("missing IN, record 4\n"),
            containsString("repeated IN, record 6, in part-2.jsonl, record 2"),
            containsString("reordered IN, record 8, in part-2.jsonl, record 5"),
            containsString("n = 0.45 (9 values), but in the folder 0.52")));
  }

  @Test
  void verifyFindsALosslessFolderOfAnInputWithAnotherHeader() throws IOException {
    Path input = file("a.dat", "hA 100");
    CommandRun.unreel(
        "read", input, "-d", descriptor, "--set", "storage.header=1 byte", "-o", out, "--lossless");
    file("a.dat", "HA 100");

    CommandRun run = CommandRun.unreel("verify", input, "-d", descriptor, "--against", out);

    assertThat(run.err(), run.status(), is(1));
    assertThat(run.out(), containsString("differ from these outside their records"));
  }

  private static String lines(String... records) {
    return Stream.of(records)
        .map(record -> "{\"k\":\"%c\",\"n\":0.0%c}\n".formatted(record.charAt(0), record.charAt(1)))
        .collect(Collectors.joining());
  }
}
