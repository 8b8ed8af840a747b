package dev.unreel.pipelines.inspect.guess;

import dev.unreel.pipelines.inspect.sample.DescriptorKeys;
import dev.unreel.schemas.source.Names;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One answer to a question about an input.
 *
 * @param keys what a descriptor says to take it up
 */
public record Guess(String name, DescriptorKeys keys, Confidence confidence, String evidence) {
  /** What stands for an answer that the evidence does not give. */
  static final String UNKNOWN = "unknown";

  /** How far a guess can be trusted. */
  public enum Confidence {
    /** It is recorded in the input, or chance cannot explain it. */
    SURE,
    LIKELY,
    POSSIBLE,
    NONE;

    @Override
    public String toString() {
      return Names.key(name());
    }
  }

  static Guess unknown(String evidence) {
    return new Guess(UNKNOWN, DescriptorKeys.NONE, Confidence.NONE, evidence);
  }

  /** What the user has settled. */
  static Guess given(String name, DescriptorKeys keys) {
    return new Guess(name, keys, Confidence.SURE, "it was given");
  }

  public boolean isKnown() {
    return confidence != Confidence.NONE;
  }

  /** The same guess, after a better one. */
  Guess demoted() {
    return new Guess(name, keys, Confidence.POSSIBLE, evidence);
  }

  /** Guesses in order, of which only the first keeps its confidence. */
  static List<Guess> ranked(List<Guess> guesses) {
    return IntStream.range(0, Math.min(4, guesses.size()))
        .mapToObj(i -> i == 0 ? guesses.get(i) : guesses.get(i).demoted())
        .toList();
  }
}
