package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Parities;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.TapeFile;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Framing;
import dev.unreel.schemas.storage.Packing;
import dev.unreel.schemas.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an input seems to be. Each list of guesses has the best first, and is never empty.
 *
 * @param bytes its size after any decompression, or {@link Input#UNKNOWN_SIZE}
 * @param data the start of the file that the guesses are about
 * @param keys the first guesses together
 * @param rows the records that those find in it
 */
public record Inspection(
    String name,
    long bytes,
    Volume volume,
    Excerpt data,
    List<Guess> packings,
    Guess word,
    Guess machine,
    List<Guess> charsets,
    List<Guess> framings,
    DescriptorKeys keys,
    List<SampledRecord> rows,
    List<GuessedField> fields,
    List<String> warnings) {

  /**
   * Inspects one file of an input.
   *
   * @param given what is known already; {@code storage.files} chooses the file, which is otherwise
   *     a labelled tape's first and an unlabelled tape's largest
   */
  public static Inspection of(Sample sample, DescriptorKeys given) throws IOException {
    DescriptorKeys medium = given.only("storage.container", "storage.labels");
    Volume volume = Volume.of(sample, medium.descriptor());
    DescriptorKeys place =
        medium
            .with(DescriptorKeys.storage("container", volume.container()))
            .with(choice(volume, given));
    WordCoding coding = WordCoding.of(sample, volume, place, given);
    if (volume.medium().parity() == null && coding.data().packing() instanceof Packing.Frames) {
      Parities.note(sample, volume);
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
    GuessedFields columns = GuessedFields.of(rows, keys, hasCharset, given.get("machine") != null);
    List<String> warnings = new ArrayList<>(volume.warnings());
    warnings.addAll(TransferDamage.in(data, keys));
    return new Inspection(
        sample.name(),
        sample.plainSize(),
        volume,
        data,
        coding.packings(),
        coding.word(),
        machine(coding, columns, given),
        coding.charsets(),
        framings,
        keys.with("machine", columns.machine()),
        rows,
        rows.isEmpty() ? List.of() : columns.fields(),
        warnings);
  }

  /** The first guess at the framing, as a descriptor spells it. */
  public String framing() {
    return Objects.requireNonNullElse(keys.get("storage.framing"), framings.get(0).name());
  }

  /** The first guess at the length; null if the framing needs none. */
  public @Nullable String length() {
    return keys.get("storage.framing") == null ? Guess.UNKNOWN : keys.get("storage.length");
  }

  /** All the guesses, by what they are about. */
  public Map<String, List<Guess>> guesses() {
    Map<String, List<Guess>> all = new LinkedHashMap<>();
    all.put("packing", packings);
    all.put("word", List.of(word));
    all.put("machine", List.of(machine));
    all.put("charset", charsets);
    all.put("framing", framings);
    return all;
  }

  private static DescriptorKeys choice(Volume volume, DescriptorKeys given) throws IOException {
    String wanted = given.get("storage.files");
    if (wanted != null) {
      List<FileChoice> choices =
          DescriptorKeys.NONE.with("storage.files", wanted).descriptor().storage().files();
      for (TapeFile file : volume.files()) {
        if (choices.stream()
            .anyMatch(one -> one.matches(file.file().number(), file.file().name()))) {
          return DescriptorKeys.storage("files", "[" + file.file().number() + "]");
        }
      }
      if (!volume.isTape() && choices.stream().anyMatch(one -> one.matches(1, ""))) {
        return DescriptorKeys.NONE;
      }
      throw new IOException(
          "there is no file %s in the part that is sampled\n  hint    'unreel inspect' alone lists the files"
              .formatted(wanted));
    }
    Stream<TapeFile> filled = volume.files().stream().filter(file -> file.bits() > 0);
    Optional<TapeFile> chosen =
        volume.medium().labels() == Storage.Labels.NONE
            ? filled.max(Comparator.comparingLong(TapeFile::bits))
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

  private static Guess machine(WordCoding coding, GuessedFields columns, DescriptorKeys given) {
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

  /** The bits of each record, if it found them to be fixed; else 0. */
  public long recordLength() {
    Framing framing = keys().descriptor().storage().framing();
    return framing.kind(null) == Framing.Kind.FIXED ? framing.length() : 0;
  }
}
