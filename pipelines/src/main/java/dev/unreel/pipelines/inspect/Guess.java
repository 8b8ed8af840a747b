package dev.unreel.pipelines.inspect;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One answer to a question about an input, such as which character set its text has.
 *
 * @param name the answer in a few words, such as {@code cp037} or {@code fixed, 80 bytes}
 * @param evidence why it was made, for people to read
 */
public record Guess(
    String name, @Internal DescriptorKeys keys, Confidence confidence, String evidence) {
  static final String UNKNOWN = "unknown";

  /** How far a guess can be trusted. */
  public enum Confidence {
    /** It is recorded in the input, or chance cannot explain it. */
    SURE,
    LIKELY,
    POSSIBLE,
    /** The evidence gives no answer, and the guess is named {@code unknown}. */
    NONE;

    @Override
    public String toString() {
      return Names.key(name());
    }
  }

  @Internal
  public Guess {}

  @Internal
  public static Guess unknown(String evidence) {
    return new Guess(UNKNOWN, DescriptorKeys.NONE, Confidence.NONE, evidence);
  }

  /** An answer that the user gave. */
  @Internal
  public static Guess given(String name, DescriptorKeys keys) {
    return new Guess(name, keys, Confidence.SURE, "it was given");
  }

  /** The first four of these guesses. All but the first become merely possible. */
  @Internal
  public static List<Guess> ranked(List<Guess> guesses) {
    List<Guess> ranked = new ArrayList<>();
    for (Guess guess : guesses.subList(0, Math.min(4, guesses.size()))) {
      Confidence confidence = ranked.isEmpty() ? guess.confidence : Confidence.POSSIBLE;
      ranked.add(new Guess(guess.name, guess.keys, confidence, guess.evidence));
    }
    return List.copyOf(ranked);
  }

  public boolean isKnown() {
    return confidence != Confidence.NONE;
  }

  /** The keys that make a descriptor follow this guess, as {@code Descriptor.with} takes them. */
  public Map<String, String> settings() {
    return keys.values();
  }
}
