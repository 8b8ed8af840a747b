package dev.unreel.schemas.kind;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;

/** Makes an output's schema from its layout's. */
final class OutputSchema extends SchemaVisitor<Schema> {
  private final Layout layout;
  private final Map<String, Output.Edit> edits;
  private final Set<String> kindPaths;

  OutputSchema(Layout layout, Kinds kinds, Map<String, Output.Edit> edits) {
    this.layout = layout;
    this.edits = edits;
    this.kindPaths =
        kinds.list().stream().map(kind -> kind.group().path()).collect(Collectors.toSet());
  }

  /** The schema of one kind, or of all if {@code kind} is empty. {@code base} is the layout's. */
  Schema of(Schema base, String kind, List<DerivedField> derived) {
    if (edits.isEmpty() && derived.isEmpty() && kindPaths.isEmpty()) {
      return base;
    }
    List<Schema.Field> fields = new ArrayList<>();
    visit(base).getFields().forEach(field -> fields.add(new Schema.Field(field, field.schema())));
    for (DerivedField added : derived) {
      Schema.Field field = added.field();
      if (isTaken(field.name(), fields)) {
        Field record = layout.record();
        throw record.error(
            "a field is named " + field.name() + ", as is one that the output adds", "rename it");
      }
      fields.add(field);
    }
    String name = kind.isEmpty() ? base.getName() : base.getName() + "_" + kind;
    Schema schema = Schema.createRecord(name, null, null, false, fields);
    if (!kind.isEmpty()) {
      schema.addProp(Output.KIND_PROPERTY, kind);
    }
    return schema;
  }

  @Override
  protected Schema scalar(Schema schema, ScalarType type) {
    return schema;
  }

  @Override
  protected Schema nullable(Schema union, Schema present) {
    return edits.get(path()) == Output.Edit.UNWRAP || present.isUnion()
        ? present
        : AvroTypes.orNull(present);
  }

  /** No edit lies inside an array, so its element stays as it was. */
  @Override
  protected Schema array(Schema array, Schema element) {
    return edits.get(path()) == Output.Edit.EACH ? array.getElementType() : array;
  }

  /**
   * In the output of one kind, its fields replace its group, unless two would then share a name.
   */
  @Override
  protected Schema record(Schema record, List<Schema> edited) {
    String prefix = path().isEmpty() ? "" : path() + ".";
    List<Schema.Field> kept =
        record.getFields().stream()
            .filter(field -> edits.get(prefix + field.name()) != Output.Edit.DROP)
            .map(field -> copy(field, edited.get(field.pos()), prefix + field.name()))
            .toList();
    List<Schema.Field> fields = new ArrayList<>();
    for (Schema.Field field : kept) {
      if (edits.get(prefix + field.name()) == Output.Edit.UNWRAP
          && field.schema().getType() == Schema.Type.RECORD
          && field.schema().getFields().stream().noneMatch(m -> isTaken(m.name(), kept))) {
        field.schema().getFields().forEach(m -> fields.add(new Schema.Field(m, m.schema())));
      } else {
        fields.add(field);
      }
    }
    return Schema.createRecord(record.getName(), null, record.getNamespace(), false, fields);
  }

  private Schema.Field copy(Schema.Field field, Schema schema, String path) {
    Schema.Field copy =
        new Schema.Field(
            field.name(), schema, null, schema.isUnion() ? Schema.Field.NULL_DEFAULT_VALUE : null);
    copy.putAll(field);
    if (kindPaths.contains(path)) {
      copy.addProp(Output.KIND_PROPERTY, field.name());
    }
    return copy;
  }

  private static boolean isTaken(String name, List<Schema.Field> fields) {
    return fields.stream().anyMatch(field -> Names.match(field.name(), name));
  }
}
