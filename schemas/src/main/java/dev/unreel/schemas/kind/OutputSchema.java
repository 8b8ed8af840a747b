package dev.unreel.schemas.kind;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.expression.KindCondition;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;

/** Makes an output's schema from its layout's. */
final class OutputSchema {
  private final Layout layout;
  private final Map<String, Output.Edit> edits;
  private final Set<String> kindPaths;

  OutputSchema(Layout layout, Map<String, Output.Edit> edits) {
    this.layout = layout;
    this.edits = edits;
    this.kindPaths =
        layout.fields().stream()
            .filter(field -> KindCondition.kind(field.options().when()) != KindCondition.NONE)
            .map(Field::path)
            .collect(Collectors.toSet());
  }

  /** The schema of one kind, or of all if {@code kind} is empty. {@code base} is the layout's. */
  Schema of(Schema base, String kind, List<DerivedField> derived) {
    if (edits.isEmpty() && derived.isEmpty() && kindPaths.isEmpty()) {
      return base;
    }
    List<Schema.Field> fields = fields(base, "");
    for (DerivedField added : derived) {
      Schema.Field field = added.field();
      if (isTaken(field.name(), fields)) {
        throw new DescriptorException(
            layout.record().location(),
            "a field is named " + field.name() + ", as is one that the output adds",
            "rename it");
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

  /** A lone kind's fields take the place of its group, unless that would give two one name. */
  private List<Schema.Field> fields(Schema record, String prefix) {
    List<Schema.Field> kept =
        record.getFields().stream()
            .filter(field -> edits.get(prefix + field.name()) != Output.Edit.DROP)
            .map(field -> field(field, prefix + field.name()))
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
    return fields;
  }

  private Schema.Field field(Schema.Field field, String path) {
    Schema schema = schema(field.schema(), path);
    Schema.Field copy =
        new Schema.Field(
            field.name(), schema, null, schema.isUnion() ? Schema.Field.NULL_DEFAULT_VALUE : null);
    copy.putAll(field);
    if (kindPaths.contains(path)) {
      copy.addProp(Output.KIND_PROPERTY, field.name());
    }
    return copy;
  }

  private Schema schema(Schema schema, String path) {
    Output.Edit edit = edits.get(path);
    if (schema.isUnion()) {
      Schema present = schema(schema.getTypes().get(1), path);
      return edit == Output.Edit.UNWRAP || present.isUnion() ? present : AvroTypes.orNull(present);
    }
    if (edit == Output.Edit.EACH) {
      return schema.getElementType();
    }
    return schema.getType() == Schema.Type.RECORD
        ? Schema.createRecord(
            schema.getName(), null, schema.getNamespace(), false, fields(schema, path + "."))
        : schema;
  }

  private static boolean isTaken(String name, List<Schema.Field> fields) {
    return fields.stream().anyMatch(field -> Names.match(field.name(), name));
  }
}
