package dev.unreel.pipelines.inspect;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.pipelines.inspect.sample.Excerpt;
import dev.unreel.pipelines.inspect.sample.Sample;
import dev.unreel.pipelines.inspect.sample.SampledRecord;
import dev.unreel.pipelines.inspect.sample.Volume;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.storage.Framing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an input seems to be, with the data that the guesses rest on. Each list of guesses has the
 * best first, and is never empty.
 *
 * @param data the start of the file that the guesses are about
 * @param keys the first guesses together
 * @param rows the records that those keys find in {@code data}
 */
@Internal
public record Findings(
    Sample sample,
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

  public String name() {
    return sample.name();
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

  /** The bits of each record, or 0 unless the records were found to have one length. */
  public long recordLength() {
    Framing framing = keys().descriptor().storage().framing();
    return framing.isFixed(null) ? framing.length() : 0;
  }
}
