package dev.unreel.cli.damage;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.unreel.cli.CommandRun;
import dev.unreel.pipelines.DataSet;
import dev.unreel.pipelines.Transfer;
import dev.unreel.pipelines.report.Report;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cuts, extends and alters a file of each form. Reading must then warn, reject or fail, or else
 * give records that differ from the sound ones just as the file does. {@code -Dunreel.seeds=N}
 * tries more.
 */
@Tag("slow")
class SilentLossTest {
  private static final int SEEDS = Integer.getInteger("unreel.seeds", 25);
  private static final int RECORDS = 10;
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path scratch;

  static List<Form> forms() {
    return Form.all();
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aChangeShowsInTheRecordsOrIsSpokenOf(Form form) throws IOException {
    Descriptor descriptor = form.descriptor();
    List<GenericRecord> sound = invent(descriptor);
    byte[] image = form.image(sound);
    assertThat(readQuietly(descriptor, image), is(sound));

    List<String> unaccounted = new ArrayList<>();
    Random random = new Random(form.toString().hashCode());
    for (Change change : Change.of(image, random, SEEDS)) {
      List<GenericRecord> read = readQuietly(descriptor, change.bytes());
      if (read != null && !accountsFor(change, form, image, sound, read)) {
        unaccounted.add(change + " of " + image.length + " gave " + read.size() + " records");
      }
    }
    assertThat(unaccounted, is(empty()));
  }

  /** Each format must hold what the stream gives, and {@code --strict} must heed what it says. */
  @ParameterizedTest
  @ValueSource(strings = {"avro", "jsonl", "csv"})
  void aFolderOfEachFormatAgreesWithTheStream(String format) throws IOException {
    Random random = new Random(format.hashCode());
    List<Form> forms = Form.all();
    for (int trial = 0; trial < SEEDS / 2; trial++) {
      Form form = forms.get(random.nextInt(forms.size()));
      Descriptor descriptor = form.descriptor();
      byte[] image = form.image(invent(descriptor));
      // Most flips pass without a word, and most other changes do not.
      Change.Kind kind =
          trial % 2 == 0
              ? Change.Kind.FLIP
              : Change.Kind.values()[trial % Change.Kind.values().length];
      Change change =
          Change.of(image, random, 1).stream()
              .filter(one -> one.kind() == kind)
              .reduce((a, b) -> random.nextInt(50) == 0 ? b : a)
              .orElseThrow();
      List<GenericRecord> expected = readQuietly(descriptor, change.bytes());
      Path yaml = Files.writeString(scratch.resolve("d.yaml"), form.yaml());
      Path out = scratch.resolve("out" + trial);

      CommandRun read =
          CommandRun.unreel(
              "read",
              scratch.resolve("input"),
              "-d",
              yaml,
              "-o",
              out,
              "--format",
              format,
              "--split-size",
              200,
              "--strict");

      String trialName = form + ", " + change + ": " + read.err();
      assertThat(trialName, read.status() == 0, is(expected != null));
      if (expected != null) {
        Path again = scratch.resolve("again" + trial);
        CommandRun.unreel("write", out, "-d", yaml, "-o", again);
        assertThat(trialName, readQuietly(descriptor, Files.readAllBytes(again)), is(expected));
      }
    }
  }

  /** Whether records that were read without a word are what the changed file holds. */
  private static boolean accountsFor(
      Change change, Form form, byte[] image, List<GenericRecord> sound, List<GenericRecord> read)
      throws IOException {
    int same = 0;
    while (same < Math.min(sound.size(), read.size()) && sound.get(same).equals(read.get(same))) {
      same++;
    }
    int sameAtEnd = 0;
    while (sameAtEnd < Math.min(sound.size(), read.size()) - same
        && sound.get(sound.size() - 1 - sameAtEnd).equals(read.get(read.size() - 1 - sameAtEnd))) {
      sameAtEnd++;
    }
    int lost = sound.size() - same - sameAtEnd;
    int gained = read.size() - same - sameAtEnd;
    // In TPC nothing follows a block, so the last one can take a tape mark for the two bytes it
    // lost.
    return switch (change.kind()) {
      case CUT ->
          gained + lost == 0
              || (sameAtEnd == 0
                  && gained <= (form.framing().equals("lines") ? 1 : 0)
                  && hasNoEnd(form));
      case ZEROS -> gained + lost == 0;
      case NOISE -> lost == 0 && (gained > 0 || isTapeMark(change, form));
      case TWICE -> read.equals(Stream.concat(sound.stream(), sound.stream()).toList());
      case FLIP -> lost == gained && lost <= 1;
      case DROP, INSERT ->
          gained + lost == 0
              || (hasNoLengths(form) && lost <= 2)
              || (form.container().equals("tpc") && change.length() == 2 && lost <= 2);
    };
  }

  /** P7B has a tape mark in one frame of octal 17. */
  private static boolean isTapeMark(Change change, Form form) {
    return form.container().equals("p7b")
        && change.length() == 1
        && (change.bytes()[change.at()] & 0xBF) == 0x8F;
  }

  /** Whether a record of any length is well formed. */
  private static boolean hasNoLengths(Form form) {
    return form.framing().matches("lines|delimited");
  }

  /** Whether a file of this form that ends after a record cannot be told from a whole one. */
  private static boolean hasNoEnd(Form form) {
    return form.isFlat() && !form.framing().matches("gcos|univac");
  }

  /** The records of a file, or null if reading it fails, rejects or warns. */
  private List<GenericRecord> readQuietly(Descriptor descriptor, byte[] bytes) throws IOException {
    Path input = Files.write(scratch.resolve("input"), bytes);
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    Report report;
    try {
      report =
          Transfer.from(DataSet.of(descriptor, input.toString())).withKeepGoing().stream(
              lines, reject -> {});
    } catch (IOException | DescriptorException refusal) {
      return null;
    }
    if (report.lacksData() || !report.allWarnings().isEmpty()) {
      return null;
    }
    List<GenericRecord> records = new ArrayList<>();
    for (String line : lines.toString(StandardCharsets.UTF_8).lines().toList()) {
      JsonNode json = JSON.readTree(line);
      records.add(record(descriptor, json.get("key").asText(), json.get("rest").asText()));
    }
    return records;
  }

  private static List<GenericRecord> invent(Descriptor descriptor) {
    Random random = new Random(1);
    return Stream.generate(() -> record(descriptor, letters(random, 24), letters(random, 36)))
        .limit(RECORDS)
        .toList();
  }

  private static String letters(Random random, int count) {
    return random
        .ints(count, 'A', 'Z' + 1)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static GenericRecord record(Descriptor descriptor, String key, String rest) {
    GenericRecord record = new GenericData.Record(descriptor.avroSchema());
    record.put("key", key);
    record.put("rest", rest);
    return record;
  }
}
