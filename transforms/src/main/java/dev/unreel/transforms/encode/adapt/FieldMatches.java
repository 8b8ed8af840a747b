package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.Descriptor;
import java.util.List;

/**
 * How well a source suits a layout, as far as can be told without its data.
 *
 * @param problems a sentence for each field that has no source, or cannot take the one it has
 * @param unused the source's fields that nothing takes
 */
public record FieldMatches(List<String> problems, List<String> unused) {
  /** Throws {@link IllegalArgumentException} if there is a problem. */
  public void requireNoProblems(Descriptor target) {
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(
          "the records do not suit " + target.name() + ": " + String.join("; ", problems));
    }
  }
}
