package dev.unreel.schemas.kind;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.declaration.FieldPaths;
import dev.unreel.schemas.declaration.KindEntry;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/** Works out what each output holds. */
final class OutputPlanner {
  private final Mapping record;
  private final Kinds kinds;
  private final Layout layout;
  private final Schema decoded;
  private final Set<DerivedField> provenance;

  /** The arrays whose elements each give a record. No record has two of them. */
  private final List<Field> arrays = new ArrayList<>();

  OutputPlanner(Mapping record, Kinds kinds, Layout layout) {
    this.record = record;
    this.kinds = kinds;
    this.layout = layout;
    this.decoded = AvroTypes.of(layout);
    this.provenance = record.get("provenance").map(DerivedField::provenance).orElse(Set.of());
    record.get("each").ifPresent(node -> arrays.add(array(node, layout.record())));
    List<KindEntry> entries = KindEntry.list(record);
    for (int i = 0; i < entries.size(); i++) {
      Node each = entries.get(i).keys().get("each").orElse(null);
      if (each != null && record.has("each")) {
        throw each.error("the record has 'each' already", "give it to the record or to its kinds");
      } else if (each != null) {
        arrays.add(array(each, kinds.list().get(i).group()));
      }
    }
  }

  Outputs outputs() {
    SortedMap<Integer, Output> byKind = new TreeMap<>();
    Node only = record.get("only").orElse(null);
    if (only == null) {
      kinds.list().stream().filter(this::isWanted).forEach(k -> byKind.put(k.index(), output(k)));
      return new Outputs(whole(), byKind);
    }
    if (kinds.list().isEmpty()) {
      throw only.error("the record has no kinds to choose from", "list them under 'kinds'");
    }
    List<String> names = kinds.list().stream().map(Kind::name).toList();
    Kind kind = kinds.list().get(KindParser.indexOf(names, only.text(), only.location()));
    if (!isWanted(kind)) {
      throw only.error(kind.name() + " has no field to output", "see its 'omit', and 'select'");
    }
    Output output = output(kind);
    byKind.put(kind.index(), output);
    return new Outputs(output, byKind);
  }

  /** A kind is not wanted if it is omitted, or if its records would have no field. */
  private boolean isWanted(Kind kind) {
    List<KindEntry> entries = KindEntry.list(record);
    boolean omitted = !entries.isEmpty() && entries.get(kind.index()).keys().flag("omit", false);
    return !omitted && (kind.group().isOutput() || hasCommonOutput(layout.record()));
  }

  private static boolean hasCommonOutput(Field field) {
    return field.isOutput()
        && KindCondition.kind(field.options().when()) == KindCondition.NONE
        && (field.type() != null
            || field.members().stream().anyMatch(OutputPlanner::hasCommonOutput));
  }

  private Output whole() {
    boolean families = kinds.list().stream().anyMatch(kinds::hasChildren);
    return output("", Map.of(), arrays, families, families);
  }

  private Output output(Kind kind) {
    Map<String, Output.Edit> edits = new HashMap<>();
    List<Field> own = new ArrayList<>(arrays);
    for (Kind other : kinds.list()) {
      if (other.index() != kind.index()) {
        edits.put(other.group().path(), Output.Edit.DROP);
        own.removeIf(array -> holds(other.group(), array));
      } else if (!kind.group().hasNullableElements()) {
        edits.put(kind.group().path(), Output.Edit.UNWRAP);
      }
    }
    return output(
        kind.name(), edits, own, kinds.hasChildren(kind), kind.parent() != KindCondition.NONE);
  }

  private Output output(
      String name, Map<String, Output.Edit> kept, List<Field> each, boolean key, boolean parent) {
    Map<String, Output.Edit> edits = new HashMap<>(kept);
    each.forEach(array -> edits.put(array.path(), Output.Edit.EACH));
    List<DerivedField> derived =
        Stream.of(DerivedField.values())
            .filter(
                field ->
                    switch (field) {
                      case ELEMENT -> !each.isEmpty();
                      case KEY -> key;
                      case PARENT -> parent;
                      case RESIDUE -> record.flag("residue", false);
                      default -> provenance.contains(field);
                    })
            .toList();
    Schema schema = new OutputSchema(layout, kinds, edits).of(decoded, name, derived);
    return new Output(name, schema, Map.copyOf(edits), derived);
  }

  private Field array(Node node, Field within) {
    List<String> name = List.of(node.text().strip().split("\\.", -1));
    Set<Integer> inside = within.flattened().map(Field::id).collect(Collectors.toSet());
    List<Field> all =
        shown(layout.record())
            .filter(f -> f.options().occurs() != null && inside.contains(f.id()))
            .toList();
    List<Field> found =
        all.stream()
            .filter(field -> FieldPaths.qualifies(name, List.of(field.path().split("\\.", -1))))
            .toList();
    if (found.isEmpty()) {
      throw DescriptorException.unknown(
          node.location(), "array", node.text(), all.stream().map(Field::name).toList());
    }
    if (found.size() > 1) {
      throw node.error(
          found.size() + " arrays are named '" + node.text() + "'",
          "say which: " + found.stream().map(Field::path).collect(Collectors.joining(", ")));
    }
    Field array = found.get(0);
    for (Field outer : all) {
      if (outer.id() != array.id() && holds(outer, array)) {
        throw node.error(
            array.path() + " is inside the array " + outer.path(), "name the outer array");
      }
    }
    return array;
  }

  /** A field and its descendants, without any omitted field or its descendants. */
  private static Stream<Field> shown(Field field) {
    return field.isOutput()
        ? Stream.concat(Stream.of(field), field.members().stream().flatMap(OutputPlanner::shown))
        : Stream.empty();
  }

  private static boolean holds(Field group, Field field) {
    return group.id() <= field.id() && field.id() < group.id() + group.flattened().count();
  }
}
