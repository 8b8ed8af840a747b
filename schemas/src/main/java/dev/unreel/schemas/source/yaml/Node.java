package dev.unreel.schemas.source.yaml;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import java.util.List;

/** A piece of YAML. Each accessor states what the caller expects, and fails if it is not so. */
@Experimental
public sealed interface Node permits Node.Scalar, Node.Sequence, Mapping {
  Location location();

  /** A single value, kept as it was written: YAML's own guesses at types are not applied. */
  record Scalar(String value, Location location) implements Node {}

  /** A list. */
  record Sequence(List<Node> nodes, Location location) implements Node {}

  default String text() {
    if (this instanceof Scalar scalar) {
      return scalar.value();
    }
    throw error("expected a single value here", "write it on one line; quote it if it has : or [");
  }

  /** The items of a list; a lone value is a list of one. */
  default List<Node> items() {
    if (this instanceof Mapping) {
      throw error("expected a list here", "start each item with '- '");
    }
    return this instanceof Sequence sequence ? sequence.nodes() : List.of(this);
  }

  /** The keys of a map; nothing at all is a map with no keys. */
  default Mapping mapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (this instanceof Scalar scalar && scalar.value().isEmpty()) {
      return new Mapping(List.of(), location());
    }
    throw error("expected keys and values here", "write 'key: value', each on its own line");
  }

  default int integer(int least, int most) {
    String text = text();
    if (text.matches("[-+]?\\d{1,18}")) {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return (int) value;
      }
    }
    throw error(
        "'" + text + "' is not allowed here", "give a whole number from " + least + " to " + most);
  }

  default boolean flag() {
    return switch (Names.key(text())) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw error("'" + text() + "' is not allowed here", "write true or false");
    };
  }

  /** The constant that this value names; {@code kind} is the word for it in an error. */
  default <E extends Enum<E>> E choice(Class<E> choices, String kind) {
    return Names.constant(choices, text(), kind, location());
  }

  default DescriptorException error(String problem, String hint) {
    return new DescriptorException(location(), problem, hint);
  }
}
