package dev.unreel.schemas.source.yaml;

import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.SourceText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A YAML resource of named rows. A run needs few of them and should start quickly, so a row is
 * parsed only when it is asked for. Each starts on a line that begins with a letter.
 */
public final class BuiltInTable {
  private final String resource;
  private final String kind;
  private final Map<String, StringBuilder> rows = new LinkedHashMap<>();

  /** {@code kind} is the word for a row in an error. */
  public BuiltInTable(String resource, String kind) {
    this.resource = resource;
    this.kind = kind;
    StringBuilder row = new StringBuilder();
    for (String line : SourceText.builtIn(resource).text().split("\n", -1)) {
      if (!line.isEmpty() && Character.isLetter(line.charAt(0))) {
        row = new StringBuilder();
        rows.put(line.substring(0, line.indexOf(':')), row);
      }
      row.append(line).append('\n');
    }
  }

  public List<String> names() {
    return List.copyOf(rows.keySet());
  }

  /**
   * The keys that a node names or gives, with those of the row that it is {@code like} filled in.
   * The maps under {@code merged} keys are filled in too, where any other value is replaced whole.
   */
  public Mapping expanded(Node node, List<String> allowed, String... merged) {
    if (!(node instanceof Mapping own)) {
      return expanded(row(node.text(), node.location()), allowed, merged);
    }
    Optional<Node> like = own.allow(allowed).get("like");
    if (like.isEmpty()) {
      return own;
    }
    Mapping base = expanded(like.get(), allowed, merged);
    Mapping keys = base.overlaid(own);
    for (String section : merged) {
      keys = keys.with(section, base.section(section).overlaid(own.section(section)));
    }
    return keys;
  }

  /** The row of this name, which a user gave at {@code location}. */
  public Node row(String name, Location location) {
    StringBuilder row = rows.get(Names.key(name));
    if (row == null) {
      throw DescriptorException.unknown(location, kind, name, names());
    }
    return Yaml.parse(row.toString(), new Location(resource, 0)).mapping().entries().get(0).value();
  }
}
