package dev.unreel.schemas.source.yaml;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keys and their values, in the order written. */
@Experimental
public record Mapping(List<Entry> entries, Location location) implements Node {
  /** One key, the line that it stands on, and its value. */
  public record Entry(String key, Node value, Location location) {}

  /** Refuses any key but the {@code known} ones. */
  public Mapping allow(String... known) {
    return allow(List.of(known));
  }

  /** Refuses any key but the {@code known} ones. */
  public Mapping allow(List<String> known) {
    for (Entry entry : entries) {
      if (!known.contains(Names.key(entry.key()))) {
        throw DescriptorException.unknown(entry.location(), "key", entry.key(), known);
      }
    }
    return this;
  }

  public Optional<Node> get(String key) {
    return entries.stream().filter(e -> Names.match(e.key(), key)).map(Entry::value).findFirst();
  }

  public boolean has(String key) {
    return get(key).isPresent();
  }

  /** The value of a key that must be there; {@code example} shows one. */
  public Node require(String key, String example) {
    return get(key)
        .orElseThrow(
            () ->
                error("'" + key + "' is missing", "add it, as in '" + key + ": " + example + "'"));
  }

  /** Whether a key is true, or {@code otherwise} if it is absent. */
  public boolean flag(String key, boolean otherwise) {
    return get(key).map(Node::flag).orElse(otherwise);
  }

  /** The constant that a key names, if it is there; {@code kind} is the word for it in an error. */
  public <E extends Enum<E>> E choice(String key, String kind, E otherwise) {
    return get(key).map(node -> node.choice(otherwise.getDeclaringClass(), kind)).orElse(otherwise);
  }

  /** The list under a key, which is empty if the key is absent. */
  public List<Node> items(String key) {
    return get(key).map(Node::items).orElse(List.of());
  }

  /** The map under a key, which is empty if the key is absent. */
  public Mapping section(String key) {
    return get(key).map(Node::mapping).orElse(new Mapping(List.of(), location));
  }

  /** A copy in which {@code key} has this value. */
  public Mapping with(String key, Node value) {
    List<Entry> changed = new ArrayList<>(without(key).entries());
    changed.add(new Entry(key, value, value.location()));
    return new Mapping(List.copyOf(changed), location);
  }

  /** A copy that lacks {@code key}. */
  public Mapping without(String key) {
    return new Mapping(entries.stream().filter(e -> !Names.match(e.key(), key)).toList(), location);
  }

  /** A copy with the keys of {@code changes} in place of its own. */
  public Mapping overlaid(Mapping changes) {
    Set<String> changed =
        changes.entries.stream().map(e -> Names.key(e.key())).collect(Collectors.toSet());
    Stream<Entry> kept = entries.stream().filter(e -> !changed.contains(Names.key(e.key())));
    return new Mapping(
        Stream.concat(kept, changes.entries().stream()).toList(), changes.location());
  }
}
