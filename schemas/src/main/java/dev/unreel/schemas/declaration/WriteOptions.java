package dev.unreel.schemas.declaration;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a value that its field cannot hold as it is. A null option is inherited from the
 * group.
 *
 * @param rounding one of {@link #ROUNDINGS}
 * @param cut whether text that is too long loses its end, and does not reject its record
 * @param substitute what is written for a character that the set lacks
 * @param nullAs what is written for a null
 */
public record WriteOptions(
    @Nullable String rounding,
    @Nullable Boolean cut,
    @Nullable String substitute,
    @Nullable NullAs nullAs) {
  static final WriteOptions INHERITED = new WriteOptions(null, null, null, null);

  /** The values that the key {@code rounding} may have. */
  public static final List<String> ROUNDINGS =
      List.of(
          "default",
          "round",
          "truncate",
          "half-away",
          "half-even",
          "half-up",
          "half-down",
          "floor",
          "toward-zero");

  static WriteOptions read(Mapping keys) {
    return new WriteOptions(
        keys.get("rounding").map(WriteOptions::rounding).orElse(null),
        keys.get("cut").map(Node::flag).orElse(null),
        keys.get("substitute").map(WriteOptions::character).orElse(null),
        keys.get("null-as").map(n -> n.choice(NullAs.class, "choice")).orElse(null));
  }

  /** These options, with each that is null taken from the others. */
  WriteOptions or(WriteOptions outer) {
    return new WriteOptions(
        rounding != null ? rounding : outer.rounding,
        cut != null ? cut : outer.cut,
        substitute != null ? substitute : outer.substitute,
        nullAs != null ? nullAs : outer.nullAs);
  }

  WriteOptions withNullAs(@Nullable NullAs other) {
    return new WriteOptions(rounding, cut, substitute, other);
  }

  private static String character(Node node) {
    if (node.text().codePoints().count() != 1) {
      throw node.error("a substitute is one character", "write it as in substitute: \"?\"");
    }
    return node.text();
  }

  private static String rounding(Node node) {
    String name = Names.key(node.text());
    if (!ROUNDINGS.contains(name)) {
      throw DescriptorException.unknown(node.location(), "rounding", node.text(), ROUNDINGS);
    }
    return name;
  }
}
