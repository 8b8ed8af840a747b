package dev.unreel.cli;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;

import dev.unreel.schemas.remark.Remark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteKindsTest {
  private static final String TWO_KINDS =
      "fields: [t: char(1)], kinds: [h: {when: t = \"H\", %s fields: [a: char(2)]},"
          + " i: {when: t = \"I\", %s fields: [b: char(4)]}]";
  private static final String H_THEN_I =
      "{\"t\":\"H\",\"h\":{\"a\":\"xy\"},\"i\":null}\n{\"t\":\"I\",\"h\":null,\"i\":{\"b\":\"z\"}}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          framing: fixed      |                  |                  | Hxy__Iz___
          framing: contiguous |                  |                  | HxyIz___
          framing: fixed      | length: 4 bytes, | length: 7 bytes, | Hxy_Iz_____
          length: 6 bytes     | length: 3 bytes, |                  | HxyIz____
          framing: fixed      | length: 6 bytes, | length: 6 bytes, | Hxy___Iz____
          framing: vb         | files: 1, framing: lines, | files: 1, framing: lines, | Hxy/Iz___/
          """)
  void eachKindIsWrittenAtItsOwnLength(String storage, String h, String i, String expected)
      throws IOException {
    Path descriptor =
        descriptor(storage, TWO_KINDS.formatted(Objects.toString(h, ""), Objects.toString(i, "")));
    CommandRun run = write(H_THEN_I, descriptor, "out.dat");
    assertThat(run.err(), run.status(), is(0));
    assertThat(written(), is(expected.replace('_', ' ').replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource({"labels: ibm", "'labels: ansi, framing: fixed'", "container: aws"})
  void aTapeOfDifferingLengthsReadsBack(String storage) throws IOException {
    Path descriptor =
        descriptor(storage, TWO_KINDS.formatted("length: 20 bytes,", "length: 30 bytes,"));
    CommandRun run = write(H_THEN_I, descriptor, "out.aws");
    assertThat(run.err(), run.status(), is(0));
    assertThat(
        CommandRun.unreel("read", folder.resolve("out.aws"), "-d", descriptor).out(), is(H_THEN_I));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h: {when: t < "J", fields: [a: char(1)]}, i: {when: t > "A", fields: [b: char(1)]} | would be read back as h, whose condition holds: t < "J"
          i: {fields: [b: char(1)]}, h: {when: t = "I", fields: [a: char(1)]}                | would be read back as h
          h: {when: a = "z", fields: [a: char(1)]}, i: {fields: [b: char(1)]}                | would be read back as h
          h: {files: 1, fields: [a: char(1)]}, i: {files: 2, fields: [b: char(1)]}           | i is a kind for other 'files'
          """)
  void aRecordThatWouldReadAsAnotherKindIsRejected(String kinds, String reason) throws IOException {
    Path descriptor = descriptor("framing: fixed", "fields: [t: char(1)], kinds: [" + kinds + "]");
    CommandRun run = write("{\"t\":\"I\",\"i\":{\"b\":\"z\"}}", descriptor, "out.dat");
    assertThat(run.err(), run.status(), is(3));
    assertThat(run.err(), containsString(reason));
    assertThat(Files.exists(folder.resolve("out.dat")), is(false));
  }

  @Test
  void aSequenceIsWrittenOnlyIfItsCountsAreTrue() throws IOException {
    Path descriptor =
        descriptor(
            "framing: fixed",
            "kinds: [h: {fields: [n: zoned(1) unsigned]}, i: {times: n, fields: [b: char(1)]}]");
    String records = "{\"h\":{\"n\":%d}}\n{\"i\":{\"b\":\"0\"}}\n{\"i\":{\"b\":\"0\"}}\n";
    CommandRun wrong = write(records.formatted(1), descriptor, "out.dat");
    assertThat(wrong.err(), containsString("record 3 is i, but would be read as h"));
    assertThat(Files.exists(folder.resolve("out.dat")), is(false));
    assertThat(write(records.formatted(2), descriptor, "out.dat").status(), is(0));
    assertThat(written(), is("200"));
  }

  @ParameterizedTest
  @CsvSource({"1", "1M"})
  void convertAccountsForEverySourceRecord(String split) throws IOException {
    Path source =
        descriptor("length: 5 bytes", TWO_KINDS.formatted("", "parent: h, where: b != \"no\","));
    Path filtering = Files.move(source, folder.resolve("source.yaml"));
    Path target = descriptor("framing: contiguous", TWO_KINDS.formatted("", ""));
    Path input = Files.writeString(folder.resolve("in.dat"), "Ilost" + "Hxy  Ino  Iyes ?????");
    CommandRun run =
        CommandRun.unreel(
            "convert",
            input,
            "-d",
            filtering,
            "--to",
            target,
            "-o",
            folder.resolve("out.dat"),
            "--split-size",
            split);
    assertThat(run.err(), run.status(), is(3));
    assertThat(run.err(), containsString("1 filtered out; 1 rejected"));
    assertThat(run.err(), containsString("in.dat: " + Remark.ORPHAN.meaning()));
    assertThat(written(), is("IlostHxyIyes "));
  }

  @Test
  void verifyCallsARecordDifferentIfItsValuesGiveAnotherKind() throws IOException {
    Path descriptor =
        descriptor(
            "framing: fixed",
            "kinds: [h: {when: a = \" \", fields: [a: char(1), c: char(1)]},"
                + " i: {fields: [skip(1 bytes), b: char(1)]}]");
    CommandRun run =
        CommandRun.unreel(
            "verify", Files.writeString(folder.resolve("in.dat"), " x?y"), "-d", descriptor);
    assertThat(run.out() + run.err(), run.status(), is(1));
    assertThat(run.out(), containsString("would be read back as h"));
  }

  @Test
  void aLengthFieldThatTheDataLacksIsComputed() throws IOException {
    Path descriptor =
        descriptor("framing: counted, length: n bytes", "fields: [n: uint(8), a: char(*)]");
    CommandRun run = write("a\nxyz\nw\n", descriptor, "out.dat");
    assertThat(run.err(), run.status(), is(0));
    assertThat(written(), is("\4xyz\2w"));
  }

  @Test
  void aJoinedRecordIsCutIntoItsFixedParts() throws IOException {
    String record = "join: 2, fields: [a: char(4)]";
    String lines = "{\"a\":\"abc\"}";
    CommandRun refused = write(lines, descriptor("framing: lines", record), "out.dat");
    assertThat(refused.err(), containsString("where to cut a joined record"));
    CommandRun run =
        write(lines, descriptor("length: 3 bytes, record-header: 1 byte", record), "out.dat");
    assertThat(run.err(), run.status(), is(0));
    assertThat(written(), is("\0ab\0c "));
  }

  private Path descriptor(String storage, String record) throws IOException {
    return Files.writeString(
        folder.resolve("descriptor.yaml"),
        "{unreel: 1, charset: ascii, storage: {%s}, record: {%s}}".formatted(storage, record));
  }

  private CommandRun write(String lines, Path descriptor, String name) throws IOException {
    Path input = Files.writeString(folder.resolve("in.txt"), lines);
    return CommandRun.unreel("write", input, "-d", descriptor, "-o", folder.resolve(name));
  }

  private String written() throws IOException {
    return Files.readString(folder.resolve("out.dat"));
  }
}
