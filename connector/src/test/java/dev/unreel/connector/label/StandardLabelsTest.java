package dev.unreel.connector.label;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.LegacyIO;
import dev.unreel.connector.Scan;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.input.ReelSet;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.transforms.account.Provenance;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardLabelsTest {
  private static final String F2 = "F0000400002";
  private static final String F4 = "F0000400004";

  @TempDir Path folder;

  private static Tape volume(String name) {
    return new Tape().label("VOL1" + name);
  }

  private static Tape three() {
    return volume("REEL01")
        .file("PAY.Y78", 1, F2, "AABB", "CC")
        .file("EMPTY", 2, F4)
        .file("G.NAME.OF.17.CHAR", 3, "U0000500000", "DDD", "EEEEE")
        .text("*");
  }

  private static Tape section(int number, String end, String block) {
    return volume("REEL0" + number)
        .labels("HDR", "BIG", number, 1, 0, F2)
        .text(block, "*")
        .labels(end, "BIG", number, 1, 1, F2)
        .text("*");
  }

  private Path file(String name, Tape tape) throws IOException {
    return Files.write(folder.resolve(name), tape.image("simh"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          labels: ibm                         | 1AA 1BB 1CC 3DDD 3EEEEE
          files: 3                            | 3DDD 3EEEEE
          files: [pay.y78, 2]                 | 1AA 1BB 1CC
          files: [A.LONG.NAME.OF.17.CHAR]     | 3DDD 3EEEEE
          files: 1, length: 1 bytes           | 1A 1A 1B 1B 1C 1C
          files: 1, framing: block            | 1AABB 1CC
          files: 5, labels: none, framing: block | 5%
          """)
  void labelsGiveEachFileItsNameAndFraming(String storage, String records) throws IOException {
    Scan scan = Scan.of(storage, file("x", three()));

    assertThat(scan.text().replaceAll("EOF1.*", "%"), is(records));
    assertThat(scan.warnings(), is(empty()));
  }

  @Test
  void aFileThatIsNotThereIsAnErrorThatListsTheOthers() throws IOException {
    Path tape = file("x", three());

    IOException error = assertThrows(IOException.class, () -> Scan.of("files: [PAY, 4]", tape));

    assertThat(error.getMessage(), containsString("there is no file PAY or 4"));
    assertThat(error.getMessage(), containsString("file 1 (PAY.Y78), file 2 (EMPTY), file 3 (G."));
  }

  @Test
  void labelsThatAreAskedForMustBeThere() throws IOException {
    Path tape = file("x.tap", Tape.of("AAAA", "*"));

    IOException error = assertThrows(IOException.class, () -> Scan.of("labels: ansi", tape));

    assertThat(error.getMessage(), containsString("does not start with ansi labels"));
  }

  @Test
  void aCardThatLooksLikeALabelIsData() throws IOException {
    Tape deck = new Tape().label("VOL1 IS THE FIRST LABEL").label("NEXT").text("*");

    assertThat(Scan.of("framing: block", file("x", deck)).found(), hasSize(2));
  }

  @Test
  void aWrongBlockCountOrAMissingTrailerIsWarnedOf() throws IOException {
    Tape tape = volume("REEL01").labels("HDR", "A", 1, 1, 0, F4).text("AAAA", "*");
    tape.labels("EOF", "A", 1, 1, 2, F4).labels("HDR", "B", 1, 2, 0, F4).text("BBBB");

    Scan scan = Scan.of("", file("x", tape));

    assertThat(scan.text(), is("1AAAA 2BBBB"));
    assertThat(
        scan.warnings(),
        contains(
            is("file 1 (A) has 1 blocks, but its trailer label counts 2"),
            startsWith("file 2 (B) has no trailer label")));
  }

  @Test
  void anAnsiBufferOffsetIsDroppedFromEachBlock() throws IOException {
    Tape tape = new Tape().in(StandardCharsets.US_ASCII).label("VOL1REEL01").label("UVL1");
    tape.file("A", 1, "%-46s03".formatted("F0000700002"), "xxxAABB", "xxxCC");

    assertThat(Scan.of("", file("x", tape)).hex(), is("4141 4242 4343"));
  }

  @Test
  void ibmsLargeBlockLengthAndHighBlockCountAreRead() {
    Label second =
        new Label("%-38sR%31s0000262144".formatted("HDR2V0000000137", ""), Label.Code.EBCDIC);
    Label first = new Label("%-54s000005%16s0002".formatted("EOF1", ""), Label.Code.EBCDIC);

    assertThat(second.format(n -> n), is(new RecordFormat("vbs", 137, 262_144)));
    assertThat(first.blockCount(), is(2_000_005L));
  }

  @Test
  void aSevenTrackLabelGivesTheRecordingTechnique() throws IOException {
    String bcd = "?1234567890##### /STUVWXYZ#######JKLMNOPQR#######ABCDEFGHI";
    Tape tape = new Tape();
    for (String text : List.of("VOL1A", "HDR1A", "%-34sC".formatted("HDR2F0000300001"))) {
      byte[] frames = new byte[80];
      for (int i = 0; i < 80; i++) {
        frames[i] = (byte) bcd.indexOf(i < text.length() ? text.charAt(i) : ' ');
      }
      tape.block(frames);
    }
    tape.text("*").hex("301c0b03");

    assertThat(Scan.of("", file("x", tape)).text(), is("1A 1B 1C"));
  }

  /** Each label takes 88 bytes of the image, and each mark 4. */
  @ParameterizedTest
  @CsvSource({
    "VOL1,                0,   ! 1AA 1BB 1CC 3DDD 3EEEEE",
    "HDR1,                88,  ! 1AA 1BB 1CC 3DDD 3EEEEE",
    "HDR2,                176, ! ! ! 3DDD 3EEEEE",
    "the mark after them, 264, ! 1AA 1BB 1CC 3DDD 3EEEEE",
    "a block,             268, ! 1CC 3DDD 3EEEEE",
    "the mark after it,   290, 1AA 1BB 1CC ! 3DDD 3EEEEE",
    "EOF1,                294, 1AA 1BB 1CC ! 3DDD 3EEEEE",
    "the last mark,       470, 1AA 1BB 1CC ! 3DDD 3EEEEE"
  })
  void damageLeavesTheLaterFilesTheirNumbers(String what, int at, String records)
      throws IOException {
    byte[] image = three().image("simh");
    image[at + 2] = 0x33;

    assertThat(what, Scan.of("", Files.write(folder.resolve("x"), image)).text(), is(records));
  }

  @Test
  void aDataSetIsOneFileOverItsReelsInTheOrderOfTheirLabels() throws IOException {
    Path one = file("one", section(1, "EOV", "AABB"));
    Path two = Files.write(folder.resolve("two"), section(2, "EOV", "CC").image("het"));
    Path three = file("three", section(3, "EOF", "DD"));

    Scan inOrder = Scan.of("files: BIG", one, two, three);
    Scan mixed = Scan.of("", three, one, two);

    assertThat(inOrder.text(), is("1AA 1BB 1CC 1DD"));
    assertThat(inOrder.warnings(), is(empty()));
    assertThat(
        inOrder.found().get(3).provenance(), is(new Provenance(three.toString(), 1, 4, 272 * 8)));
    assertThat(mixed.found(), is(inOrder.found()));
    assertThat(mixed.warnings(), contains(startsWith(three + " is out of order")));
  }

  @Test
  void aRecordMaySpanReels() throws IOException {
    String vbs = "%-34sR".formatted("V0010000100");
    Tape one = volume("REEL01").labels("HDR", "BIG", 1, 1, 0, vbs);
    one.hex("000f0000 00050000c1 00060100c2c2").text("*").labels("EOV", "BIG", 1, 1, 1, vbs);
    Tape two = volume("REEL02").labels("HDR", "BIG", 2, 1, 0, vbs);
    two.hex("000e0000 00050200c2 00050000c3").text("*").labels("EOF", "BIG", 2, 1, 1, vbs);

    assertThat(Scan.of("", file("1", one), file("2", two)).text(), is("1A 1BBB 1C"));
    assertThat(Scan.of("", file("1", one)).text(), is("1A !"));
    assertThat(Scan.of("", file("2", two)).text(), is("! 1C"));
  }

  @Test
  void ansiLabelsNameTheVariableFormats() throws IOException {
    Tape tape = new Tape().in(StandardCharsets.US_ASCII).label("VOL1REEL01");
    tape.file("D", 1, "D0010000020", "0006AA0005B^^^")
        .file("S", 2, "S0010000000", "10006C", "30006D");

    assertThat(Scan.of("", file("x", tape)).hex(), is("4141 42 4344"));
  }

  @Test
  void ebcdicTextUnderAsciiLabelsIsWarnedOfUnlessTheyAreDeclared() throws IOException {
    Tape tape = new Tape().in(StandardCharsets.US_ASCII).label("VOL1REEL01");
    Path file = file("x", tape.file("A", 1, F4, "AAAA").text("*"));

    assertThat(Scan.of("", file).warnings(), contains(containsString("'charset: ascii'")));
    assertThat(Scan.of("labels: ansi", file).warnings(), hasSize(0));
  }

  @Test
  void aMissingReelIsNamed() throws IOException {
    Path one = file("one", section(1, "EOV", "AA"));
    Path three = file("three", section(3, "EOF", "CC"));

    IOException error = assertThrows(IOException.class, () -> Scan.of("", one, three));

    assertThat(
        error.getMessage(), containsString("(BIG) continues on its reel 2, which is missing"));
    assertThat(Scan.of("", one).warnings(), contains(containsString("reel 2, which is missing")));
    assertThat(Scan.of("", three).warnings(), contains(containsString("reel 2 does not come")));
  }

  /** Column 17 of IBM's label 2 is 1 after a volume switch, and otherwise 0. */
  @ParameterizedTest
  @CsvSource({
    "true,  2, ' ', 0, 0",
    "true,  2, 0,   0, 0",
    "true,  2, 1,   1, 1",
    "true,  3, 0,   1, 1",
    "false, 2, 0,   0, 0",
    "false, 2, ' ', 1, 0",
    "false, 2, 1,   1, 1",
    "false, 1, 0,   1, 1"
  })
  void aVolumeSequenceMayBeTheReelsPlaceInTheWholeSet(
      boolean withFirst, int sequence, String position, int warnings, int losses)
      throws IOException {
    String format = F2 + "4" + position;
    Path one = file("one", volume("REEL01").file("A", 1, F2, "AA").text("*"));
    Tape second = volume("REEL02");
    for (int i = 0; i < 2; i++) {
      second.labels("HDR", "B" + i, 2, sequence + i, 0, format).text("BB", "*");
      second.labels("EOF", "B" + i, 2, sequence + i, 1, format);
    }
    Path two = file("two", second.text("*"));

    Scan scan = withFirst ? Scan.of("", one, two) : Scan.of("", two);

    assertThat(scan.found(), hasSize(withFirst ? 3 : 2));
    assertThat(scan.warnings(), hasSize(warnings));
    assertThat(scan.ledger().losses(), hasSize(losses));
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "files: BIG, 1", "files: A, 0", "reels: separate, 0"})
  void aMissingReelIsALossOnlyToThoseWhoAskedForWhatItHolds(String storage, int losses)
      throws IOException {
    Tape tape = volume("REEL01").file("A", 1, F2, "AA").labels("HDR", "BIG", 1, 2, 0, F2);
    tape.text("BB", "*").labels("EOV", "BIG", 1, 2, 1, F2);

    Scan scan = Scan.of(storage, file("x", tape));

    assertThat(scan.warnings(), contains(containsString("reel 2, which is missing")));
    assertThat(scan.ledger().losses(), hasSize(losses));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 1"})
  void onlyFewerBlocksThanTheTrailerCountsAreALoss(int count, int losses) throws IOException {
    Tape tape = volume("REEL01").labels("HDR", "A", 1, 1, 0, F4).text("AAAA", "*");

    Scan scan = Scan.of("", file("x", tape.labels("EOF", "A", 1, 1, count, F4).text("*")));

    assertThat(scan.warnings(), hasSize(1));
    assertThat(scan.ledger().losses(), hasSize(losses));
  }

  @ParameterizedTest
  @ValueSource(strings = {"simh", "e11", "tpc", "aws", "het"})
  void noCutOfALabelledTapeGoesUnsaid(String container) throws IOException {
    byte[] image = three().image(container);
    Descriptor descriptor = Scan.descriptor("ibm", "container: " + container, "char(4)");

    for (int size = 0; size < image.length; size++) {
      Scan scan = Scan.of(descriptor, Files.write(folder.resolve("x"), Arrays.copyOf(image, size)));

      assertThat("cut at " + size, scan.rejects().size() + scan.warnings().size(), is(not(0)));
    }
  }

  @Test
  void aFileNumberThatIsLeftOutIsWarnedOf() throws IOException {
    Tape tape = volume("REEL01").file("A", 1, F2, "AA").file("C", 3, F2, "CC").text("*");

    assertThat(Scan.of("", file("x", tape)).warnings(), contains(containsString("1 to 3")));
  }

  @Test
  void tapesThatDoNotGoOnFromOneAnotherStayApart() throws IOException {
    List<Input> inputs =
        List.of(LocalInput.of(file("a", three())), LocalInput.of(file("b", three())));

    assertThat(ReelGrouping.group(Scan.descriptor("ibm", "", "char(1)"), inputs), is(inputs));
  }

  @Test
  void reelsLongerThanAGlanceAreJoinedWhateverTheirNames() throws IOException {
    Input flat = LocalInput.of(Files.writeString(folder.resolve("flat"), "flat"));
    Input one = LocalInput.of(file("one", section(1, "EOV", "AA".repeat(3000))));
    Input two = LocalInput.of(file("two", section(2, "EOF", "BB".repeat(3000))));

    assertThat(
        ReelGrouping.group(Scan.descriptor("ibm", "", "char(1)"), List.of(flat, one, two)),
        contains(flat, new ReelSet(List.of(one, two), List.of())));
  }

  @Test
  void legacyIoJoinsReelsToo() throws IOException {
    file("b.tap", section(1, "EOV", "AA"));
    file("a.tap", section(2, "EOF", "BB"));
    file("c.tap", volume("REEL09").file("OTHER", 1, F2, "CC"));
    Descriptor descriptor = Scan.descriptor("ibm", "header: 1 bytes, length: 1 bytes", "char(1)");
    Pipeline pipeline = Pipeline.create();

    PAssert.that(
            pipeline
                .apply(LegacyIO.read(descriptor).from(folder + "/*.tap").withSplitSize(1))
                .apply(MapElements.into(TypeDescriptors.strings()).via(r -> r.get("a").toString())))
        .containsInAnyOrder("A", "B", "B", "C");

    pipeline.run().waitUntilFinish();
  }
}
