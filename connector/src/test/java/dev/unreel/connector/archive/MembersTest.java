package dev.unreel.connector.archive;

import static dev.unreel.connector.archive.Packed.find;
import static dev.unreel.connector.archive.Packed.spoil;
import static dev.unreel.connector.archive.Packed.tar;
import static dev.unreel.connector.archive.Packed.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.startsWith;
import static org.hamcrest.Matchers.stringContainsInOrder;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unreel.connector.LegacyIO;
import dev.unreel.connector.Tape;
import dev.unreel.connector.input.Input;
import dev.unreel.connector.input.LocalInput;
import dev.unreel.connector.ledger.Ledger;
import dev.unreel.connector.ledger.Overhead;
import dev.unreel.connector.scan.InputResolver;
import dev.unreel.connector.scan.Range;
import dev.unreel.connector.scan.ReadDriver;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.remark.Remark;
import dev.unreel.testing.Outside;
import dev.unreel.transforms.account.Reject;
import dev.unreel.transforms.avro.AvroBuffer;
import dev.unreel.transforms.output.OutputDecoder;
import dev.unreel.transforms.output.SourceRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.testing.PAssert;
import org.apache.beam.sdk.transforms.MapElements;
import org.apache.beam.sdk.util.SerializableUtils;
import org.apache.beam.sdk.values.TypeDescriptors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MembersTest {
  private static final Descriptor PAIRS =
      Descriptor.parse("{charset: ascii, record: {fields: [a: char(2)]}}");

  @TempDir Path folder;
  private final List<String> rejects = new ArrayList<>();
  private final Map<String, Ledger> ledgers = new LinkedHashMap<>();

  /** Each record as its member's path and its text. The driver checks the bits of each input. */
  private String read(String name, byte[] bytes, String... settings) throws IOException {
    Descriptor descriptor = PAIRS;
    for (int i = 0; i < settings.length; i += 2) {
      descriptor = descriptor.with("storage." + settings[i], settings[i + 1]);
    }
    Input file = LocalInput.of(Files.write(folder.resolve(name), bytes));
    List<String> records = new ArrayList<>();
    ReadDriver driver = ReadDriver.raw(descriptor);
    OutputDecoder.Sink sink =
        new OutputDecoder.Sink() {
          @Override
          public void record(int output, AvroBuffer avro) {
            SourceRecord record = driver.scanner().source();
            records.add(new String(record.data(), (int) record.at() / 8, 2, UTF_8));
          }

          @Override
          public void reject(Reject reject) {
            rejects.add(shown(reject.provenance().file()) + "=" + new String(reject.raw(), UTF_8));
          }
        };
    for (Input input : InputResolver.resolve(descriptor, List.of(file))) {
      driver.read(Range.whole(SerializableUtils.clone(input)), sink);
      ledgers.put(shown(input.name()), driver.ledger());
    }
    return String.join(" ", records);
  }

  private String shown(String name) {
    return name.replace(folder + "/", "");
  }

  private List<String> losses() {
    List<String> all = new ArrayList<>();
    ledgers.forEach((name, ledger) -> ledger.losses().forEach(loss -> all.add(name + ": " + loss)));
    return all;
  }

  private String refusal(String name, byte[] bytes, String... settings) {
    return assertThrows(UnreelException.class, () -> read(name, bytes, settings)).getMessage();
  }

  private byte[] nested() throws Exception {
    byte[] inner = zip(true, "c.dat", "C1C2", "notes.txt", "N1");
    byte[] middle = tar(folder, "-cz", "d/b.dat", "B1", "inner.zip", inner);
    return zip(true, "a.dat", "A1", "middle.tgz", middle);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          '*'; A1 B1 C1 C2 N1
          '*.dat'; A1 B1 C1 C2
          '**/a.dat'; A1
          c.dat; C1 C2
          d; B1
          middle.tgz/inner.zip; C1 C2 N1
          'middle.tgz!/inner.zip!/n*'; N1
          ['[ab].dat', '{notes,x}.tx?']; A1 N1
          """)
  void globsChooseMembersAtAnyDepth(String globs, String records) throws Exception {
    assertThat(read("x", nested(), "members", globs), is(records));
    assertThat(losses(), is(empty()));
  }

  @Test
  void eachLevelHasItsOwnAccount() throws Exception {
    byte[] tar = tar(folder, "-c", "a", "A1A2", "b", "B1", "c", Path.of("a"));

    assertThat(read("x.tar", tar, "members", "'[ac]'"), is("A1 A2"));

    Ledger ledger = ledgers.get("x.tar");
    assertThat(ledgers.keySet(), contains("x.tar!/a", "x.tar"));
    assertThat(
        ledger.overhead(),
        is(
            Map.of(
                Overhead.MEMBERS,
                32L,
                Overhead.OTHER_MEMBERS,
                16L,
                Overhead.ARCHIVE,
                tar.length * 8L - 48)));
    assertThat(ledger.remarks().of(Remark.OTHER_MEMBER), is(Map.of("link", 1L, "not chosen", 1L)));
    assertThat(ledger.warnings(), contains("c was passed over: it is a link"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-c --format=v7", "-c --format=gnu", "-c --format=pax", "-cz"})
  void anArchiveOfOneMemberNeedsNoChoice(String options) throws Exception {
    String name = "d/" + "n".repeat(options.contains("v7") ? 9 : 120);
    assertThat(read("x", tar(folder, options, name, "A1A2")), is("A1 A2"));
    assertThat(ledgers.keySet(), contains("x!/" + name, "x"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnu", "pax"})
  void theHolesOfASparseFileAreZeros(String format) throws Exception {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("holes").toFile(), "rw")) {
      file.seek(100_000);
      file.writeBytes("A1");
    }
    Files.writeString(folder.resolve("b"), "B1");
    Outside.output(folder, "tar", "-cSf", "out", "--format=" + format, "holes", "b");

    String records = read("x", Files.readAllBytes(folder.resolve("out")), "members", "'*'");

    assertThat(records.equals("\0\0 ".repeat(50_000) + "A1 B1"), is(true));
    assertThat(losses(), is(empty()));
  }

  @Test
  void aChoiceThatIsMissingOrWrongListsTheMembers() throws Exception {
    String all = "a.dat, middle.tgz!/d/b.dat, middle.tgz!/inner.zip!/c.dat";
    assertThat(refusal("x", nested()), stringContainsInOrder("it has 4 members", all, "--member"));
    assertThat(
        refusal("x", nested(), "members", "z"), stringContainsInOrder("no member matches z", all));
    assertThat(refusal("x", new byte[2], "members", "z"), containsString("it is not an archive"));
  }

  @Test
  void aFlatFileThatStartsLikeAnArchiveIsReadWhenTheDescriptorSaysSo() throws IOException {
    byte[] data = Arrays.copyOf(zip(false, "a", "A1"), 12);
    assertThat(refusal("x", data), containsString("container: flat"));
    assertThat(read("x", data, "container", "flat"), startsWith("PK"));
    assertThat(read("x", data, "members", "[]"), startsWith("PK"));
    assertThat(read("x", "PK\3\4ABCDEFGH".getBytes(UTF_8)), endsWith("AB CD EF GH"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CUSTOMER.ZIP", "x.tar"})
  void aFlatFileThatIsOnlyNamedLikeAnArchiveIsReadWithAWarning(String name) throws IOException {
    String records = "A1 A1 A1";
    assertThat(read(name, "A1A1A1".getBytes(UTF_8)), is(records));
    assertThat(ledgers.get(name).warnings(), contains(containsString("was read as records")));
    assertThat(read("x", zip(true, name, "A1A1A1")), is(records));
    assertThat(losses(), is(empty()));
  }

  @Test
  void anArchiveAmongFlatFilesIsStillOpened() throws IOException {
    Input flat = LocalInput.of(Files.writeString(folder.resolve("flat"), "F1"));
    Input zip = LocalInput.of(Files.write(folder.resolve("x"), zip(true, "a", "A1")));
    assertThat(
        InputResolver.resolve(PAIRS, List.of(flat, zip)).stream()
            .map(in -> shown(in.name()))
            .toList(),
        contains("flat", "x!/a", "x"));
  }

  @Test
  void theDirectoryOfAnotherZipIsNotTakenForItsOwn() throws Exception {
    byte[] outer = zip(false, "a", "A1", "in.zip", zip(true, "b", "B1"), "c", "C1C2");
    for (int cut : List.of(find(outer, "C1C2") - 31, find(outer, "C1C2") + 2)) {
      ledgers.clear();
      assertThat(read("x", Arrays.copyOf(outer, cut), "members", "'*'"), startsWith("A1 B1"));
      assertThat(losses(), hasItem(startsWith("x: its directory is missing")));
    }

    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(zip(true, "a", "A1"));
    joined.write(zip(true, "b", "B1"));
    assertThat(read("y", joined.toByteArray(), "members", "'*'"), is("A1 B1"));
    byte[] cut = Arrays.copyOf(joined.toByteArray(), joined.size() - 30);
    assertThat(read("y", cut, "members", "'*'"), is("A1 B1"));
  }

  /** A zip that is written to a pipe has each member's CRC and sizes after its data. */
  @ParameterizedTest
  @ValueSource(strings = {"PK\7\10", ""})
  void storedMembersWhoseSizesFollowThemOutliveTheDirectory(String mark) throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    for (String data : List.of("A1A2", "B1B2", "C1C2")) {
      CRC32 crc = new CRC32();
      crc.update(data.getBytes(UTF_8));
      ByteBuffer member = ByteBuffer.allocate(47 + mark.length()).order(ByteOrder.LITTLE_ENDIAN);
      member.put("PK\3\4\24\0\10".getBytes(UTF_8)).position(26).putInt(1);
      member.put((data.charAt(0) + data + mark).getBytes(UTF_8));
      zip.write(member.putInt((int) crc.getValue()).putInt(4).putInt(4).array());
    }
    byte[] cut = Arrays.copyOf(zip.toByteArray(), zip.size() - 14 - mark.length());
    assertThat(read("x", cut, "members", "'*'"), is("A1 A2 B1 B2 C1"));
  }

  @Test
  void aTarsMemberThatWasWipedByZerosBringsAWarning() throws Exception {
    byte[] tar = tar(folder, "-c", "a", "A1", "b", "B1", "c", "C1");
    Arrays.fill(tar, 1024, 2048, (byte) 0);
    assertThat(read("x", tar, "members", "'*'"), is("A1 C1"));
    assertThat(ledgers.get("x").warnings(), contains(startsWith("at byte 2048 members follow")));
  }

  @Test
  void binaryDataThatAddsUpToZeroIsNoTar() throws IOException {
    // With blanks for its checksum, as tar reckons, this block's signed bytes add up to zero.
    byte[] data = new byte[512];
    data[0] = data[1] = Byte.MIN_VALUE;
    assertThat(read("x", data).length(), is(256 * 3 - 1));
  }

  @Test
  void aBadCrcRejectsTheRecordsOfThatMemberAlone() throws Exception {
    byte[] zip = spoil(zip(false, "a", "A1", "b", "B1B2", "c", "C1"), "B2");

    assertThat(read("x", zip, "members", "'*'"), is("A1 C1"));
    assertThat(rejects, contains("x!/b=B1", "x!/b=C2"));
    assertThat(losses(), contains(stringContainsInOrder("x!/b", "CRC")));
  }

  @Test
  void aBadCrcOfAnInnerArchiveRejectsAllOfItsMembers() throws Exception {
    byte[] zip = zip(false, "a", "A1", "t", tar(folder, "-c", "b", "B1B2"));
    assertThat(read("x", spoil(zip, "B1B2"), "members", "'*'"), is("A1"));
    assertThat(rejects, contains("x!/t!/b=C1", "x!/t!/b=B2"));
  }

  @Test
  void aDamagedTarHeaderCostsItsOwnMember() throws Exception {
    byte[] tar = tar(folder, "-c", "a", "A1", "second", "B1", "c", "C1");
    assertThat(read("x", spoil(tar, "second"), "members", "'*'"), is("A1 C1"));
    assertThat(losses(), contains(containsString("at byte 1024 a header is damaged")));
  }

  /** Whatever is left of an archive, no record is wrong, and any that is missing is reported. */
  @ParameterizedTest
  @ValueSource(strings = {"stored", "deflated", "-c -b1", "-cz"})
  void noCutOrFlipIsSilent(String form) throws Exception {
    Object[] members = {"a", "A1A2", "b", "B1B2B3"};
    byte[] whole =
        form.startsWith("-") ? tar(folder, form, members) : zip(form.equals("deflated"), members);
    String name = form.startsWith("-") ? "x.tar" + (form.endsWith("z") ? ".gz" : "") : "x.zip";
    String all = "A1 A2 B1 B2 B3";
    int salvaged = 0;
    for (int at = 4; at < whole.length; at += whole.length > 500 ? 19 : 1) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 0x10;
      // A plain tar has no checksum of its data.
      for (byte[] bytes :
          name.equals("x.tar")
              ? List.of(Arrays.copyOf(whole, at))
              : List.of(Arrays.copyOf(whole, at), flipped)) {
        ledgers.clear();
        try {
          String records = read(name, bytes, "members", "'*'");
          String place = "at " + at + " of " + bytes.length + ": " + records;
          List<String> sorted = Stream.of(records.split(" ")).sorted().toList();
          // Damage to the end of a gzip stream can look like a cut.
          boolean lookedCut =
              name.endsWith(".gz")
                  && bytes.length == whole.length
                  && losses().toString().contains("cut short");
          assertThat(place, lookedCut || sorted.stream().allMatch(all::contains));
          assertThat(place, String.join(" ", sorted).equals(all) || !losses().isEmpty());
          salvaged += records.startsWith("A1 A2") && !records.equals(all) ? 1 : 0;
        } catch (UnreelException refused) {
          assertThat(refused.getMessage(), containsString("hint"));
        }
      }
    }
    assertThat("no earlier member was saved", salvaged > 0 || name.endsWith(".gz"));
  }

  @Test
  void aCompressedTarThatIsCutKeepsItsEarlierMembers() throws Exception {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    byte[] tar = tar(folder, "-cz", "a", "A1", "b", noise);

    assertThat(read("x", Arrays.copyOf(tar, 50_000), "members", "a"), is("A1"));
    assertThat(losses(), hasItem(startsWith("x: it is cut short")));
  }

  @Test
  void aTarOnATapeIsOpenedAndATapeInAZipIsRead() throws Exception {
    byte[] tar = tar(folder, "-c -b4", "a", "A1", "b", "B1");
    byte[] tape =
        Tape.of()
            .block(Arrays.copyOf(tar, 1024))
            .block(Arrays.copyOfRange(tar, 1024, tar.length))
            .text("*", "*")
            .image("simh");

    assertThat(read("t", tape, "members", "b", "container", "simh"), is("B1"));
    assertThat(ledgers.keySet(), contains("t!/file-1!/b", "t!/file-1", "t"));
    assertThat(read("z", zip(true, "t.tap", tape), "members", "a"), is("A1"));
    byte[] plain = Tape.of().in(UTF_8).text("T1T2", "*", "*").image("aws");
    assertThat(read("z", zip(true, "t.aws", plain)), is("T1 T2"));
    assertThat(losses(), is(empty()));
  }

  @Test
  void aMembersRecordFormatAppliesUnlessTheDescriptorHasOne() throws IOException {
    byte[] archive = "LINES:A1\nB1\n".getBytes(UTF_8);
    assertThat(read("x", archive), is("A1 B1"));
    assertThat(read("x", archive, "framing", "fixed"), is("A1 \nB 1\n"));
  }

  @Test
  void depthCountAndExpansionHaveLimits() throws IOException {
    byte[] deep = zip(true, "a", "A1");
    for (int depth = 1; depth < 8; depth++) {
      deep = zip(true, "z", deep);
    }
    assertThat(read("x", deep), is("A1"));
    assertThat(refusal("x", zip(true, "z", deep)), containsString("nested more than 8 deep"));

    Object[] many = new Object[200_002];
    Arrays.setAll(many, i -> i % 2 == 0 ? "m" + i : "");
    assertThat(refusal("x", zip(false, many)), containsString("more than 100,000 members"));

    // The directory declares 2 GiB.
    byte[] bomb = zip(true, "a", "A1");
    bomb[find(bomb, "PK\1\2") + 27] = 0x7F;
    assertThat(refusal("x", bomb), containsString("expands to more than"));
  }

  @Test
  void legacyIoReadsMembersInRangesAndNamesThem() throws Exception {
    byte[] tar = tar(folder, "-cz", "a", "A1A2A3A4", "in.zip", zip(true, "b", "B1"));
    Path file = Files.write(folder.resolve("x"), tar);
    Pipeline pipeline = Pipeline.create();

    PAssert.that(
            pipeline
                .apply(
                    LegacyIO.readRaw(PAIRS.with("storage.members", "'*'"))
                        .from(file.toString())
                        .withSplitSize(2))
                .apply(
                    MapElements.into(TypeDescriptors.strings())
                        .via(
                            record ->
                                record.provenance().file().replaceFirst(".*/x!/", "")
                                    + "="
                                    + new String(record.bytes(), UTF_8))))
        .containsInAnyOrder("a=A1", "a=A2", "a=A3", "a=A4", "in.zip!/b=B1");
    pipeline.run().waitUntilFinish();
  }

  /** The plain file is checked as it is planned, and the member as it is read. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void legacyIoFailsIfBitsAreNotAccountedFor(boolean zipped) throws IOException {
    byte[] data = "A1A2".getBytes(UTF_8);
    Path file = Files.write(folder.resolve("x"), zipped ? zip(true, "a", data) : data);
    Pipeline pipeline = Pipeline.create();
    pipeline.apply(LegacyIO.read(PAIRS.with("storage.framing", "leaky")).from(file.toString()));

    Exception failure = assertThrows(RuntimeException.class, pipeline::run);

    assertThat(failure.getMessage(), containsString("has 32 bits, but 16 are accounted for"));
  }
}
