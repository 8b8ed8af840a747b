package dev.unreel.pipelines.inspect;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.storage.Framing;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What an input seems to be. It rests on the start of the input, and its guesses are about one file
 * of a tape. Each list of guesses has the best first, and is never empty.
 *
 * <pre>{@code
 * Inspection reel = Inspect.of("reel.tap").run();
 * if (reel.framing().confidence() == Guess.Confidence.SURE) {
 *   Descriptor descriptor = Descriptor.parse(reel.draft());
 * }
 * }</pre>
 *
 * @param data internal: the start of the file that the guesses are about
 * @param rows internal: the records that the best guesses find there
 * @param word the size of a word, such as {@code 8-bit bytes} or {@code 36-bit words}
 * @param fields the likely fields in order; empty if no records were found
 * @param warnings faults of the input itself, such as the marks of a text-mode transfer
 * @param diagnosis how the descriptor fared, if one was given
 */
public record Inspection(
    @Internal Sample sample,
    @Internal Volume volume,
    @Internal Excerpt data,
    List<Guess> packings,
    Guess word,
    Guess machine,
    List<Guess> charsets,
    List<Guess> framings,
    @Internal DescriptorKeys keys,
    @Internal List<SampledRecord> rows,
    List<GuessedField> fields,
    List<String> warnings,
    Optional<Diagnosis> diagnosis) {
  /**
   * One data file of a tape, as far as the tape was sampled.
   *
   * @param number its place among the data files, from 1
   * @param name the name in its label; empty if it has none
   * @param badBlocks how many of its blocks were read with errors, or are damaged
   */
  public record File(int number, String name, long blocks, long badBlocks) {
    @Internal
    public File {}
  }

  @Internal
  public Inspection {
    fields = List.copyOf(fields);
    warnings = List.copyOf(warnings);
  }

  @Internal
  public Inspection with(Diagnosis given) {
    Optional<Diagnosis> trial = Optional.of(given);
    return new Inspection(
        sample, volume, data, packings, word, machine, charsets, framings, keys, rows, fields,
        warnings, trial);
  }

  /** The name of the input. */
  public String input() {
    return sample.name();
  }

  /** The container as a descriptor spells it, such as {@code flat} or {@code aws}. */
  public String container() {
    return volume.container();
  }

  /** The kind of labels as a descriptor spells it, such as {@code none} or {@code ibm}. */
  public String labels() {
    return volume.labelKind();
  }

  /** The files of a tape. A flat file has none. */
  public List<File> files() {
    return volume.files().stream()
        .map(one -> new File(one.file().number(), one.file().name(), one.blocks(), one.bad()))
        .toList();
  }

  public Guess packing() {
    return packings.get(0);
  }

  public Guess charset() {
    return charsets.get(0);
  }

  public Guess framing() {
    return framings.get(0);
  }

  /** The length of each record in bits, if all were found to have one length. */
  public OptionalLong recordBits() {
    Framing framing = keys.descriptor().storage().framing();
    long bits = framing.isFixed(null) ? framing.length() : 0;
    return bits > 0 ? OptionalLong.of(bits) : OptionalLong.empty();
  }

  /** The keys of all the best guesses, as {@code Descriptor.ofCopybook} and others take them. */
  public Map<String, String> settings() {
    return keys.values();
  }

  /** A descriptor in YAML that follows the best guesses, with the evidence in its comments. */
  public String draft() {
    return DescriptorDraft.of(this);
  }

  /** The guesses for people to read. The wording may change from release to release. */
  public String text() {
    return InspectionText.text(this);
  }

  /** The guesses as JSON, with any diagnosis under {@code doctor}. */
  public String toJson() {
    ObjectNode json = InspectionText.json(this);
    diagnosis.ifPresent(given -> given.writeTo(json.putObject("doctor")));
    return json.toPrettyString();
  }

  /** A self-contained HTML page. Making it reads the start of the input again. */
  public String html() throws IOException {
    return InspectionPage.of(this);
  }

  /** The best framing as a descriptor spells it. */
  String framingName() {
    return settings().getOrDefault("storage.framing", framing().name());
  }

  /** The best length as a descriptor spells it; null if the framing needs none. */
  @Nullable String length() {
    return keys.get("storage.framing") == null ? Guess.UNKNOWN : keys.get("storage.length");
  }

  /** All the guesses, by what they are about. */
  Map<String, List<Guess>> guesses() {
    Map<String, List<Guess>> all = new LinkedHashMap<>();
    all.put("packing", packings);
    all.put("word", List.of(word));
    all.put("machine", List.of(machine));
    all.put("charset", charsets);
    all.put("framing", framings);
    return all;
  }
}
