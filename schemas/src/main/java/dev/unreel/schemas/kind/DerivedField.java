package dev.unreel.schemas.kind;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Names;
import dev.unreel.schemas.source.yaml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.avro.Schema;

/** A field of output that tells where a record stands, and is not among the record's bits. */
public enum DerivedField {
  /** The input's name. */
  FILE(Schema.Type.STRING),
  /** Which file of a tape, from 1; 0 for a flat file. */
  TAPE_FILE(Schema.Type.INT),
  /** The record's number in that file, from 1. */
  RECORD(Schema.Type.LONG),
  /** Where the record starts in the input. */
  BIT_OFFSET(Schema.Type.LONG),
  /** Which element of its array, from 1, a record that {@code each} made holds. */
  ELEMENT(Schema.Type.INT),
  /** The record's key, which its children carry as their parent. */
  KEY(Schema.Type.STRING),
  /** The key of the record's parent. */
  PARENT(Schema.Type.STRING),
  /** The bits of the record that its values do not give back. It comes last. */
  RESIDUE(Schema.Type.BYTES);

  /** The property that marks such a field in a schema. Its value says which, as {@code key}. */
  public static final String PROPERTY = "legacyDerived";

  private final Schema.Type type;

  DerivedField(Schema.Type type) {
    this.type = type;
  }

  public boolean isNullable() {
    return this == ELEMENT || this == PARENT || this == RESIDUE;
  }

  /** The fields that {@code provenance} asks for. */
  static Set<DerivedField> provenance(Node node) {
    List<DerivedField> all = List.of(FILE, TAPE_FILE, RECORD, BIT_OFFSET);
    List<String> names = all.stream().map(field -> Names.key(field.name())).toList();
    if (node instanceof Node.Scalar word && !names.contains(Names.key(word.value()))) {
      return node.flag() ? Set.copyOf(all) : Set.of();
    }
    Set<DerivedField> chosen = new HashSet<>();
    for (Node item : node.items()) {
      int index = names.indexOf(Names.key(item.text()));
      if (index < 0) {
        throw DescriptorException.unknown(item.location(), "provenance", item.text(), names);
      }
      chosen.add(all.get(index));
    }
    return chosen;
  }

  Schema.Field field() {
    String name = "_" + name().toLowerCase(Locale.ROOT);
    Schema.Field field =
        isNullable()
            ? new Schema.Field(
                name, AvroTypes.orNull(Schema.create(type)), null, Schema.Field.NULL_DEFAULT_VALUE)
            : new Schema.Field(name, Schema.create(type));
    field.addProp(PROPERTY, Names.key(name()));
    return field;
  }
}
