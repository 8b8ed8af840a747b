package dev.unreel.pipelines.inspect.guess;

import dev.unreel.connector.archive.ArchiveProvider;
import dev.unreel.connector.input.ByteReader;
import dev.unreel.connector.input.InputDamage;
import dev.unreel.pipelines.inspect.Guess;
import dev.unreel.pipelines.inspect.GuessedField;
import dev.unreel.pipelines.inspect.Inspection;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.SurveyedFile;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.error.UnreelException;
import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes all the guesses about an input, each on top of those before it. */
public final class Guesser {
  private Guesser() {}

  /**
   * Inspects one file of an input.
   *
   * @param asked what is known already; {@code storage.files} chooses the file, which is otherwise
   *     a labelled tape's first and an unlabelled tape's largest
   */
  public static Inspection inspect(Sample sample, DescriptorKeys asked) throws IOException {
    // A member may bring keys of its own, and cancels those that describe a tape around it.
    DescriptorKeys own = new DescriptorKeys(sample.settings());
    DescriptorKeys given =
        own.with(asked).with(own.only("storage.container", "storage.labels", "storage.files"));
    DescriptorKeys medium = given.only("storage.container", "storage.labels");
    Volume volume = Volume.of(sample, medium.descriptor());
    DescriptorKeys place =
        medium
            .with(DescriptorKeys.storage("container", volume.container()))
            .with(chosenFile(volume, given));
    WordCoding coding = WordCoding.of(sample, volume, place, given);
    if (volume.medium().parity() == null && coding.data().packing() instanceof Packing.Frames) {
      volume.findParities(sample);
    }
    DescriptorKeys margins = given.only("storage.block-header", "storage.block-trailer");
    Excerpt data = coding.data().within(coding.keys().with(margins).descriptor().storage().block());
    List<Guess> framings =
        given.get("storage.framing") != null || given.get("storage.length") != null
            ? List.of(
                Guess.given(
                    Objects.requireNonNullElse(given.get("storage.framing"), "fixed"),
                    DescriptorKeys.storage("framing", "fixed")
                        .with(given.only("storage.framing", "storage.length"))))
            : FramingGuesser.rank(data, coding.keys(), streamBits(sample, volume, coding));
    DescriptorKeys keys = coding.keys().with(framings.get(0).keys()).with(given);
    Descriptor trial = keys.descriptor();
    List<SampledRecord> rows =
        keys.get("storage.framing") == null
            ? List.of()
            : coding.data().within(trial.storage().block()).frame(trial).rows();
    if ("lines".equals(keys.get("storage.framing")) && !data.whole() && rows.size() > 1) {
      rows = rows.subList(0, rows.size() - 1);
    }
    boolean hasCharset = coding.charsets().get(0).isKnown();
    FieldGuesser columns = FieldGuesser.of(rows, keys, hasCharset, given.get("machine") != null);
    List<String> warnings = new ArrayList<>(volume.warnings());
    warnings.addAll(TransferDamage.in(data, keys));
    warnings.addAll(archiveWarnings(sample, data));
    return new Inspection(
        sample,
        volume,
        data,
        coding.packings(),
        coding.word(),
        machine(coding, columns, given),
        coding.charsets(),
        framings,
        (sample.isMember() ? forArchive(keys, asked) : keys).with("machine", columns.machine()),
        rows,
        rows.isEmpty() ? List.of() : columns.fields(),
        warnings,
        Optional.empty());
  }

  /** A descriptor is given the archive, so it must not name the container of the member. */
  private static DescriptorKeys forArchive(DescriptorKeys keys, DescriptorKeys asked) {
    return keys.without("storage.container").without("storage.labels").with(asked);
  }

  /**
   * Warns of a damaged member, and of an archive that was not opened, as on a tape or in a pipe.
   */
  private static List<String> archiveWarnings(Sample sample, Excerpt data) {
    InputDamage damage = sample.damage();
    if (damage != null) {
      return List.of((damage.cut() ? "it is cut short: " : "it is damaged: ") + damage.reason());
    }
    byte[] start = SampledRecord.join(data.blocks()).part(0, ByteReader.FIRST_BYTES * 8L).data();
    return Providers.of(ArchiveProvider.class).all().stream()
        .filter(format -> format.recognises(start))
        .map(
            format ->
                "its data starts like a "
                    + format.name()
                    + " archive; choose a member to look inside")
        .toList();
  }

  private static DescriptorKeys chosenFile(Volume volume, DescriptorKeys given) throws IOException {
    String wanted = given.get("storage.files");
    if (wanted != null) {
      List<FileChoice> choices =
          DescriptorKeys.NONE.with("storage.files", wanted).descriptor().storage().files();
      for (SurveyedFile file : volume.files()) {
        if (choices.stream()
            .anyMatch(one -> one.matches(file.file().number(), file.file().name()))) {
          return DescriptorKeys.storage("files", "[" + file.file().number() + "]");
        }
      }
      if (!volume.isTape() && choices.stream().anyMatch(one -> one.matches(1, ""))) {
        return DescriptorKeys.NONE;
      }
      throw new UnreelException(
          "there is no file " + wanted + " in the part that is sampled",
          "inspect it with no file chosen, which lists the files");
    }
    Stream<SurveyedFile> filled = volume.files().stream().filter(file -> file.bits() > 0);
    Optional<SurveyedFile> chosen =
        volume.medium().labels() == Storage.Labels.NONE
            ? filled.max(Comparator.comparingLong(SurveyedFile::bits))
            : filled.findFirst();
    return volume.files().size() < 2 || chosen.isEmpty()
        ? DescriptorKeys.NONE
        : DescriptorKeys.storage("files", "[" + chosen.get().file().number() + "]");
  }

  /** The size of a stream's whole words, or 0 if it cannot be told from the start. */
  private static long streamBits(Sample sample, Volume volume, WordCoding coding) {
    Packing packing = coding.data().packing();
    long bits = coding.data().bits();
    if (!coding.data().whole()) {
      boolean known = !volume.isTape() && packing.storedBits() > 0 && sample.plainSize() > 0;
      bits = known ? sample.plainSize() * 8 / packing.storedBits() * packing.dataBits() : 0;
    }
    return bits;
  }

  private static Guess machine(WordCoding coding, FieldGuesser columns, DescriptorKeys given) {
    DescriptorKeys keys = DescriptorKeys.NONE.with("machine", columns.machine());
    if (given.get("machine") != null) {
      return Guess.given(columns.machine(), keys);
    }
    Guess charset = coding.charsets().get(0);
    boolean typed =
        columns.fields().stream()
            .anyMatch(
                f -> f.kind() == GuessedField.Kind.PACKED || f.kind() == GuessedField.Kind.FLOAT);
    if (!charset.isKnown() && !typed && coding.keys().descriptor().machine().byteBits() == 8) {
      return Guess.unknown("neither text nor numbers show whose data it is");
    }
    String evidence =
        !columns.evidence().isEmpty()
            ? columns.evidence()
            : "it is the usual one for this " + (charset.isKnown() ? "character set" : "word");
    return new Guess(
        columns.machine(),
        keys,
        charset.isKnown() ? Guess.Confidence.LIKELY : Guess.Confidence.POSSIBLE,
        evidence);
  }
}
