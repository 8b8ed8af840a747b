package dev.unreel.pipelines;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.matchesPattern;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.connector.framing.EnvelopeFraming;
import dev.unreel.pipelines.inspect.Diagnosis;
import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.Inspection;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.RefusedException;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import dev.unreel.testing.Outside;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are those of the stock example's copybook: 12 records of 80 bytes. */
class InspectTest {
  private static final Path STOCK = Outside.root().resolve("examples/stock");
  private static final Inspect INSPECT = Inspect.of(STOCK.resolve("input.dat").toString());

  @TempDir Path scratch;

  @Test
  void guessesHowAFileIsStoredAndDraftsADescriptorThatReadsIt() throws IOException {
    Inspection found = INSPECT.run();
    assertThat(found.container() + " " + found.labels(), is("flat none"));
    assertThat(found.charset().name(), is("cp037"));
    assertThat(found.word().name(), is("8-bit bytes"));
    assertThat(found.recordBits(), is(OptionalLong.of(640)));
    assertThat(
        found.fields().stream().map(field -> field.bitOffset() / 8 + " " + field.type()).toList(),
        hasItem("39 packed(9)"));
    assertThat(found.diagnosis().isPresent(), is(false));
    assertThat(diagnose(Descriptor.parse(found.draft())).isClean(), is(true));
  }

  @Test
  void aSettingIsTakenAsKnownAndLeavesTheOriginalCallAlone() throws IOException {
    Guess given = INSPECT.withSettings(Map.of("charset", "cp500")).run().charset();
    assertThat(given.settings(), is(Map.of("charset", "cp500")));
    assertThat(given.confidence(), is(Guess.Confidence.SURE));
    assertThat(INSPECT.run().charset().name(), is("cp037"));
  }

  @Test
  void theRemedyIsSettingsThatMendTheDescriptor() throws IOException {
    Descriptor wrong = stock().with("storage.length", "78 bytes");
    Diagnosis diagnosis = diagnose(wrong);
    assertThat(diagnosis.isClean(), is(false));
    assertThat(diagnosis.rejects().get(0).provenance().record(), is(2L));
    assertThat(diagnosis.remedy().get("storage.length"), is("80 bytes"));
    Diagnosis mended = diagnose(wrong.with(diagnosis.remedy()));
    assertThat(mended.tried(), is(12L));
    assertThat(mended.rejects(), empty());
  }

  @Test
  void theJsonAndThePageHoldTheDiagnosis() throws IOException {
    Inspection found = INSPECT.withDescriptor(stock()).run();
    assertThat(new ObjectMapper().readTree(found.toJson()).at("/doctor/tried").asInt(), is(12));
    assertThat(found.html(), containsString("none of its 12 records is rejected"));
  }

  @Test
  void listsTheFilesOfATape() throws IOException {
    String block = "020000004142" + "02000000";
    String mark = "00000000";
    Path tape = scratch.resolve("two.tap");
    Files.write(tape, HexFormat.of().parseHex(block + mark + block + block + mark + mark));
    Inspection found = Inspect.of(tape.toString()).run();
    assertThat(found.container(), is("simh"));
    assertThat(
        found.files().stream().map(file -> file.number() + ":" + file.blocks()).toList(),
        contains("1:1", "2:2"));
    Inspect absent = Inspect.of(tape.toString()).withFile("3");
    assertThat(
        assertThrows(UnreelException.class, absent::run).diagnostic().what(),
        containsString("there is no file [3]"));
  }

  @Test
  void looksAtTheOnlyMemberOfAnArchiveAndDraftsADescriptorForTheArchive() throws IOException {
    Inspect zip = Inspect.of(zip("stock.dat").toString());
    Inspection found = zip.run();
    assertThat(found.input(), endsWith("data.zip!/stock.dat"));
    assertThat(found.recordBits(), is(OptionalLong.of(640)));
    Diagnosis drafted = zip.withDescriptor(Descriptor.parse(found.draft())).run().diagnosis().get();
    assertThat(drafted.tried() + " " + drafted.isClean(), is("12 true"));
    assertThat(found.html(), containsString("From all 12 records"));
  }

  @Test
  void namesTheMembersUnlessOneIsChosen() throws IOException {
    String zip = zip("a.dat", "b.dat").toString();
    for (Map<String, String> keys : List.of(Map.<String, String>of(), members("'*'"))) {
      Inspect inspect = Inspect.of(zip).withSettings(keys);
      assertThat(
          assertThrows(UnreelException.class, inspect::run).diagnostic().found(),
          matchesPattern(".*a.dat, .*b.dat"));
    }
    assertThat(Inspect.of(zip).withSettings(members("b.*")).run().input(), endsWith("!/b.dat"));
    Inspect all = Inspect.of(zip).withDescriptor(stock().with(members("'*'")));
    assertThat(all.run().input(), endsWith("!/a.dat"));
    StringBuilder dump = new StringBuilder();
    Dump.of(zip).withSettings(members("b.dat")).from("55").withLength("3").writeTo(dump);
    assertThat(dump.toString(), containsString("55  03 36 3C"));
  }

  @Test
  void showsATapeThatHoldsAnArchiveAndLooksInsideOnRequest() throws IOException {
    byte[] zip = Files.readAllBytes(zip("stock.dat"));
    ByteBuffer image = ByteBuffer.allocate(zip.length + 17).order(ByteOrder.LITTLE_ENDIAN);
    image.putInt(zip.length).put(zip).position(4 + (zip.length + 1) / 2 * 2);
    byte[] bytes = Arrays.copyOf(image.putInt(zip.length).array(), image.position() + 8);
    Inspect tape = Inspect.of(Files.write(scratch.resolve("reel.tap"), bytes).toString());
    assertThat(tape.run().container(), is("simh"));
    assertThat(tape.run().warnings(), hasItem(containsString("like a zip archive")));
    Descriptor drafted = Descriptor.parse(tape.withSettings(members("'**'")).run().draft());
    assertThat(tape.withDescriptor(drafted).run().diagnosis().get().tried(), is(12L));
  }

  @Test
  void warnsOfAMemberWhoseChecksumIsWrong() throws IOException {
    byte[] zip = Files.readAllBytes(zip("stock.dat"));
    // The checksum is 16 bytes into the member's entry in the directory.
    zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    Inspect inspect = Inspect.of(Files.write(scratch.resolve("bad.zip"), zip).toString());
    assertThat(inspect.run().warnings(), hasItem(containsString("it is damaged")));
    assertThat(inspect.withDescriptor(stock()).run().diagnosis().get().isClean(), is(false));
  }

  private static Map<String, String> members(String glob) {
    return Map.of("storage.members", "[" + glob + "]");
  }

  /** An archive in which each member is the stock example. */
  private Path zip(String... names) throws IOException {
    Path zip = scratch.resolve("data.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(STOCK.resolve("input.dat"), out);
      }
    }
    return zip;
  }

  @Test
  void anEditedDraftIsReplacedOnlyOnRequest() throws IOException {
    Path draft = Files.writeString(scratch.resolve("stock.yaml"), "edited");
    assertThrows(RefusedException.class, INSPECT.withDraft(draft)::run);
    assertThat(Files.readString(draft), is("edited"));
    INSPECT.withDraft(draft).withOverwrite().run();
    assertThat(Files.readString(draft), containsString("length: 80 bytes"));
  }

  @Test
  void recognisesAndAdvisesTheFramingOfAPlugIn() throws IOException {
    String records = ("7e03" + "c1c2c3" + "7f" + "7e05" + "c8c5d3d3d6" + "7f").repeat(10);
    Path file = Files.write(scratch.resolve("flagged.dat"), HexFormat.of().parseHex(records));
    Descriptor unframed =
        Descriptor.parse("{unreel: 1, storage: {framing: vb}, record: {fields: [a: char(*)]}}");
    Inspection found = Inspect.of(file.toString()).withDescriptor(unframed).run();
    assertThat(found.framing().name(), is("flagged"));
    assertThat(found.diagnosis().orElseThrow().remedy().get("storage.framing"), is("flagged"));
  }

  /** Adds a framing that has 7E and a length before each record, and 7F after it. */
  public static final class FlaggedPlugin implements UnreelPlugin {
    @Override
    public List<Provider> providers() {
      return List.of(
          new EnvelopeFraming("flagged", 2, 1) {
            @Override
            protected void wrap(ByteBuffer data, ByteBuffer header, ByteBuffer trailer) {
              header.put((byte) 0x7E).put((byte) data.remaining());
              trailer.put((byte) 0x7F);
            }

            @Override
            protected int length(ByteBuffer header) {
              return header.get(1);
            }
          });
    }
  }

  private static Descriptor stock() {
    return Descriptor.ofCopybook(STOCK.resolve("stock.cpy"));
  }

  private static Diagnosis diagnose(Descriptor descriptor) throws IOException {
    return INSPECT.withDescriptor(descriptor).run().diagnosis().orElseThrow();
  }
}
