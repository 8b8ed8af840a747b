package dev.unreel.schemas.declaration;

import dev.unreel.schemas.plugin.Providers;
import dev.unreel.schemas.source.Located;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.List;

/** One item of {@code record.kinds}, as written. */
public record KindEntry(String name, Location location, Mapping keys) implements Located {
  /** The keys that say when a kind comes and what becomes of it. */
  public static final List<String> KEYS =
      List.of(
          "when", "parent", "files", "times", "until", "next", "where", "each", "omit", "charset");

  /** Whether the {@code record} section leaves its kinds to be found among its redefinitions. */
  static boolean isAuto(Mapping record) {
    return record.get("kinds").orElse(null) instanceof Node.Scalar scalar
        && Names.match(scalar.value(), "auto");
  }

  /** The kinds that a {@code record} section lists. */
  public static List<KindEntry> list(Mapping record) {
    Node list = record.get("kinds").orElse(null);
    if (list == null || isAuto(record)) {
      return List.of();
    }
    if (list.items().isEmpty()) {
      throw list.error("there are no kinds", "list them, as in '- order: {when: type = \"O\"}'");
    }
    return list.items().stream().map(KindEntry::read).toList();
  }

  /** Whether it declares its own fields, and does not name a group of the record. */
  public boolean hasOwnFields() {
    return keys.has("fields")
        || Providers.of(DeclarationLanguage.class).names().stream().anyMatch(keys::has);
  }

  private static KindEntry read(Node item) {
    Mapping none = new Mapping(List.of(), item.location());
    if (item instanceof Node.Scalar name) {
      return new KindEntry(name.value(), item.location(), none);
    }
    List<Mapping.Entry> entries = item.mapping().entries();
    if (entries.size() != 1) {
      throw item.error(
          "a kind is one name and its options",
          "start each kind with '- ', and indent its options further than its name");
    }
    Mapping.Entry entry = entries.get(0);
    Node value = entry.value();
    return new KindEntry(
        entry.key(),
        entry.location(),
        value instanceof Node.Sequence ? none.with("fields", value) : value.mapping());
  }
}
