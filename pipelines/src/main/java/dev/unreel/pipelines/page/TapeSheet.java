package dev.unreel.pipelines.page;

import dev.unreel.pipelines.inspect.sample.Glyphs;
import dev.unreel.pipelines.inspect.sample.Plurals;
import dev.unreel.pipelines.inspect.sample.SurveyedFile;
import dev.unreel.pipelines.inspect.sample.TrialRead;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.machine.Machine;
import dev.unreel.schemas.machine.charset.CharacterSet;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.type.PackedType;
import dev.unreel.schemas.type.ZonedType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The description that should travel with a tape, after chapter 6 of the tape portability report.
 * What an image cannot show is left blank, to be filled in on paper.
 */
public final class TapeSheet {
  public static final String FROM_DESCRIPTOR = "Filled in from the descriptor and the input.";

  private static final int MOST_LISTED = 40;
  private static final int MOST_FIELDS = 1000;

  private TapeSheet() {}

  /** {@code basis} says where the answers come from. */
  public static void write(
      Volume volume, TrialRead trial, String name, int reels, String basis, Html page) {
    Descriptor descriptor = trial.descriptor();
    Machine machine = descriptor.machine();
    Map<String, String> lines = answers(volume, trial, name, reels);
    page.section("sheet", "Tape description sheet")
        .note(basis + " It prints on a page of its own.");
    page.open("dl", "class", "sheet");
    lines.forEach(
        (question, answer) ->
            page.element("dt", question)
                .element(
                    "dd",
                    answer,
                    "class",
                    answer.isEmpty() ? "blank" : answer.contains("\n") ? "lines" : "filled"));
    page.close();
    page.table(
        List.of("`Field", ">At", "`Type"),
        FieldTable.leaves(descriptor.layout().record(), false)
            .limit(MOST_FIELDS)
            .map(
                leaf ->
                    List.of(
                        leaf.field().path(),
                        FieldTable.place(leaf.field(), machine),
                        leaf.field().spelling() + (leaf.repeats() ? ", repeated" : "")))
            .toList());
    page.close();
  }

  private static Map<String, String> answers(
      Volume volume, TrialRead trial, String name, int reels) {
    Descriptor descriptor = trial.descriptor();
    Machine machine = descriptor.machine();
    Packing packing = descriptor.storage().packing();
    boolean seven =
        packing instanceof Packing.Frames
            || volume.medium().technique() != null
            || volume.medium().holdsFrames();
    String parity =
        volume.files().stream()
            .map(SurveyedFile::parity)
            .filter(one -> !one.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    String tape = volume.isTape() ? "" : "not a tape";
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("Image or file", name + " (" + volume.container() + ")");
    lines.put("Source computer", machine.name());
    lines.put("Tape drive", tape);
    lines.put("Reels", volume.isTape() ? "" + reels : tape);
    lines.put(
        "Tracks", seven ? "7" : volume.isTape() ? "9, to judge by its frames of eight bits" : tape);
    lines.put("Density", tape);
    lines.put("Parity", parity.isEmpty() ? tape : parity);
    lines.put(
        "Files",
        volume.isTape() ? volume.files().size() + (volume.whole() ? "" : " or more") : "1");
    lines.put("Logical files in each", tape);
    lines.put("Blocks in each file", volume.isTape() ? blocks(volume) : tape);
    lines.put(
        "Longest block",
        volume.isTape()
            ? Plurals.of(
                volume.files().stream().mapToLong(f -> f.bytes(f.longest())).max().orElse(0),
                "byte")
            : tape);
    lines.put("Records", records(volume, trial));
    lines.put("Records to a block", volume.isTape() ? blocking(volume, trial) : tape);
    lines.put("Compression", descriptor.storage().framing().runs().isEmpty() ? "none" : "runs");
    lines.put("Character set", graphics(machine.charset()));
    lines.put("Bits to a character", "" + machine.charset().bits());
    lines.put("Bits to a digit", digits(descriptor));
    lines.put("Bits to a word", "" + machine.wordBits());
    lines.put(
        "Labels",
        Stream.concat(Stream.of(volume.labelKind()), volume.labels().stream().limit(MOST_LISTED))
            .collect(Collectors.joining("\n")));
    lines.put("Control cards", "");
    lines.put("Sender and date", "");
    return lines;
  }

  /** Sites changed their six-bit sets, so such a set is spelt out beside its name. */
  private static String graphics(CharacterSet set) {
    StringBuilder text = new StringBuilder(set.name());
    for (int first = 0; set.bits() == 6 && first < 64; first += 16) {
      int[] codes = IntStream.range(first, first + 16).toArray();
      text.append(Plurals.format("\noctal %02o  |%s|", first, Glyphs.of(codes, set)));
    }
    return text.toString();
  }

  private static String blocks(Volume volume) {
    return volume.files().stream()
        .limit(MOST_LISTED)
        .map(file -> file.file() + ": " + file.sizes())
        .collect(Collectors.joining("\n"));
  }

  private static Optional<SurveyedFile> sampled(Volume volume, TrialRead trial) {
    int number =
        trial.specimens().isEmpty() ? -1 : trial.specimens().get(0).provenance().tapeFile();
    return volume.files().stream().filter(file -> file.file().number() == number).findFirst();
  }

  private static String kind(Volume volume, TrialRead trial) {
    return trial
        .descriptor()
        .storage()
        .framing()
        .name(sampled(volume, trial).map(file -> file.file().format()).orElse(null));
  }

  private static String records(Volume volume, TrialRead trial) {
    Machine machine = trial.descriptor().machine();
    long[] sizes =
        trial.specimens().stream()
            .filter(one -> !one.rejected())
            .mapToLong(one -> one.row().bits())
            .sorted()
            .toArray();
    String framing = kind(volume, trial);
    if (sizes.length == 0) {
      return framing;
    }
    String longest = Plurals.quantity(sizes[sizes.length - 1], machine);
    return framing
        + ", "
        + (sizes[0] == sizes[sizes.length - 1]
            ? longest
            : Plurals.quantity(sizes[0], machine) + " to " + longest + " in the sample");
  }

  private static String blocking(Volume volume, TrialRead trial) {
    SurveyedFile file = sampled(volume, trial).orElse(null);
    String kind = kind(volume, trial);
    if (file == null || !kind.equals(Framing.FIXED)) {
      return kind.equals(Framing.BLOCK) ? "1" : file == null ? "" : "varies";
    }
    return "up to "
        + file.longest() / Math.max(1, trial.specimens().get(0).row().bits())
        + " in "
        + file.file();
  }

  private static String digits(Descriptor descriptor) {
    List<Field> fields = descriptor.layout().fields();
    StringJoiner sizes = new StringJoiner("; ").setEmptyValue("it has no decimal fields");
    if (fields.stream().anyMatch(field -> field.type() instanceof PackedType)) {
      sizes.add("4, packed");
    }
    if (fields.stream().anyMatch(field -> field.type() instanceof ZonedType)) {
      sizes.add(descriptor.machine().charset().bits() + ", zoned");
    }
    return sizes.toString();
  }
}
