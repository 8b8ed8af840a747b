package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.Sources;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.source.yaml.Yaml;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says where the fields of a target come from, where their names do not.
 *
 * <pre>
 * EMPLOYEE-ID: id
 * REGION: {value: NE}
 * BONUS: {from: pay.extra, default: 0}
 * </pre>
 */
public record FieldMap(List<Rule> rules) implements Serializable {
  /** Matches every field by its name. */
  public static final FieldMap BY_NAME = new FieldMap(List.of());

  /**
   * The source of one field, whose name dots may qualify.
   *
   * @param from null for the field of the same name
   * @param value a constant, which stands in place of any source
   * @param fallback what stands for a source that is missing or null
   */
  public record Rule(
      String target,
      @Nullable String from,
      @Nullable String value,
      @Nullable String fallback,
      Location location)
      implements Serializable {}

  /** Reads a map from YAML. */
  public static FieldMap load(Path file) {
    Node root = Yaml.parse(new Sources().read(file.toString(), new Location(file.toString(), 0)));
    return new FieldMap(root.mapping().entries().stream().map(FieldMap::rule).toList());
  }

  /** The rules by the id of their field. */
  Map<Integer, Rule> bind(Layout layout) {
    List<Field> fields = layout.fields().stream().skip(1).filter(Field::isOutput).toList();
    Map<Integer, Rule> bound = new HashMap<>();
    for (Rule rule : rules) {
      List<Field> named =
          fields.stream().filter(f -> Names.match(f.path(), rule.target())).toList();
      if (named.isEmpty()) {
        named =
            fields.stream()
                .filter(f -> Names.key(f.path()).endsWith("." + Names.key(rule.target())))
                .toList();
      }
      if (named.size() != 1) {
        List<String> paths = (named.isEmpty() ? fields : named).stream().map(Field::path).toList();
        throw named.isEmpty()
            ? DescriptorException.unknown(rule.location(), "target field", rule.target(), paths)
            : new DescriptorException(
                rule.location(),
                "several fields are named " + rule.target(),
                "write one of " + String.join(", ", paths));
      }
      bound.put(named.get(0).id(), rule);
    }
    return bound;
  }

  private static Rule rule(Mapping.Entry entry) {
    if (!(entry.value() instanceof Mapping keys)) {
      return new Rule(entry.key(), entry.value().text(), null, null, entry.location());
    }
    keys.allow("from", "value", "default");
    if (keys.has("value") && keys.entries().size() > 1) {
      throw keys.error(
          "a constant has no 'from' and no 'default'", "keep 'value' alone, or remove it");
    }
    Function<String, @Nullable String> text = key -> keys.get(key).map(Node::text).orElse(null);
    return new Rule(
        entry.key(),
        text.apply("from"),
        text.apply("value"),
        text.apply("default"),
        entry.location());
  }
}
