package dev.unreel.pipelines.inspect.draft;

import static dev.unreel.pipelines.inspect.draft.DraftField.leaf;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** Chooses a legacy type and a place for each field of an Avro schema. */
final class FieldDrafter extends SchemaVisitor<DraftField> {
  private static final int DEEPEST = 40;
  private static final int USUAL_TEXT = 64;

  private final Location location;

  FieldDrafter(Location location) {
    this.location = location;
  }

  /** A draft ignores null, wherever a union has it. */
  @Override
  public DraftField visit(Schema schema) {
    List<Schema> types =
        (schema.isUnion() ? schema.getTypes() : List.of(schema))
            .stream().filter(type -> type.getType() != Schema.Type.NULL).toList();
    if (types.size() != 1) {
      throw unsupported("does not have one type");
    }
    if (path().chars().filter(c -> c == '.').count() > DEEPEST) {
      throw unsupported("lies in more than " + DEEPEST + " groups");
    }
    return super.visit(types.get(0));
  }

  @Override
  protected DraftField field(Schema.Field field) {
    return isDerived(field) ? DraftField.group(List.of()) : visit(field.schema());
  }

  @Override
  protected DraftField scalar(Schema schema, ScalarType type) {
    return otherScalar(schema);
  }

  @Override
  protected DraftField nullable(Schema union, DraftField present) {
    return present;
  }

  @Override
  protected DraftField array(Schema array, DraftField element) {
    DraftField value = element.occurs() == 0 ? element : otherScalar(array);
    return value.placed("", DraftField.COUNTED, 0, "");
  }

  @Override
  protected DraftField map(Schema map, DraftField value) {
    return otherScalar(map);
  }

  @Override
  protected DraftField recursion(Schema record) {
    throw DraftField.unsupported(record.getName(), "contains itself", location);
  }

  @Override
  protected DraftField record(Schema record, List<DraftField> values) {
    if (path().isEmpty()) {
      return DraftField.group(placed(record, values, 0));
    }
    Schema.Field field = enclosingField();
    String legacy = field.getProp(AvroTypes.LEGACY_TYPE);
    if (legacy != null && !legacy.equals("group")) {
      return otherScalar(record);
    }
    long offset = bits(field, AvroTypes.LEGACY_BIT_OFFSET);
    long size = bits(field, AvroTypes.LEGACY_BIT_LENGTH);
    List<DraftField> members = placed(record, values, offset);
    long used =
        record.getFields().stream().mapToLong(FieldDrafter::endOf).max().orElse(Long.MAX_VALUE);
    if (offset >= 0 && size > 0 && used < offset + size) {
      members.add(DraftField.group(List.of()).placed("", 0, offset + size - used, ""));
    }
    return DraftField.group(members);
  }

  @Override
  protected DraftField otherScalar(Schema schema) {
    String legacy = enclosingField().getProp(AvroTypes.LEGACY_TYPE);
    String logical = schema.getLogicalType() == null ? "" : schema.getLogicalType().getName();
    if (logical.equals("date")) {
      return leaf("char(8)", "date(yyyyMMdd)", legacy == null ? "" : "was " + legacy);
    }
    if (logical.contains("timestamp")) {
      return leaf("uint(64)", "timestamp(stck)", "a clock of 1900 to 2042");
    }
    if (legacy != null && !legacy.equals("group")) {
      return leaf(
          legacy, schema.getType() == Schema.Type.BYTES && logical.isEmpty() ? "bytes" : "", "");
    }
    if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      return leaf("packed(%d,%d)".formatted(decimal.getPrecision(), decimal.getScale()), "", "");
    }
    // Of the numbers, only a decimal one can be left unfilled, and so be null.
    boolean nullable = enclosingField().schema().isNullable();
    return switch (schema.getType()) {
      case BOOLEAN -> leaf("bit(1)", "", "");
      case INT -> leaf(nullable ? "packed(10,0)" : "int(32)", "", "");
      case LONG -> leaf(nullable ? "packed(19,0)" : "int(64)", "", "");
      case FLOAT -> leaf("float(ieee-single)", "", "");
      case DOUBLE -> leaf("float(ieee-double)", "", "");
      case STRING -> leaf("char(" + USUAL_TEXT + ")", "", "check the length");
      case ENUM ->
          leaf(
              "char("
                  + schema.getEnumSymbols().stream().mapToInt(String::length).max().orElse(1)
                  + ")",
              "",
              "");
      case FIXED -> leaf("bit(" + schema.getFixedSize() * 8L + ")", "bytes", "");
      case BYTES -> leaf("bit(" + USUAL_TEXT * 8 + ")", "bytes", "check the length");
      default -> throw unsupported("holds values of type " + schema.getName());
    };
  }

  /** Names and places the values of a record's fields. The record starts at bit {@code start}. */
  private static List<DraftField> placed(Schema record, List<DraftField> values, long start) {
    List<Schema.Field> fields = record.getFields().stream().filter(f -> !isDerived(f)).toList();
    List<DraftField> items = new ArrayList<>();
    Map<Long, String> places = new HashMap<>();
    long end = start;
    for (int i = 0; i < fields.size(); i++) {
      Schema.Field field = fields.get(i);
      long offset = bits(field, AvroTypes.LEGACY_BIT_OFFSET);
      long size = bits(field, AvroTypes.LEGACY_BIT_LENGTH);
      long next = i + 1 < fields.size() ? bits(fields.get(i + 1), AvroTypes.LEGACY_BIT_OFFSET) : -1;
      DraftField value = values.get(field.pos());
      // The place of the next field shows how many elements an array has room for.
      boolean bounded = value.occurs() != 0 && offset >= 0 && size > 0 && next - offset >= size;
      long occurs = bounded ? (next - offset) / size : value.occurs();
      String redefines = offset < 0 ? null : places.putIfAbsent(offset, field.name());
      long gap = end < 0 || offset < 0 ? 0 : Math.max(0, offset - end);
      items.add(value.placed(field.name(), occurs, gap, Objects.requireNonNullElse(redefines, "")));
      end =
          offset < 0 || size < 0 || occurs < 0
              ? -1
              : Math.max(end, offset + size * Math.max(1, occurs));
    }
    return items;
  }

  /** Whether Unreel added the field to its output, as it does {@code _file}. */
  private static boolean isDerived(Schema.Field field) {
    return field.name().startsWith("_") && field.getProp(AvroTypes.LEGACY_TYPE) == null;
  }

  /** Where a field ends, or the largest long if the schema does not show that. */
  private static long endOf(Schema.Field field) {
    long offset = bits(field, AvroTypes.LEGACY_BIT_OFFSET);
    long size = bits(field, AvroTypes.LEGACY_BIT_LENGTH);
    Schema schema = field.schema();
    boolean array =
        (schema.isUnion() ? schema.getTypes() : List.of(schema))
            .stream().anyMatch(one -> one.getType() == Schema.Type.ARRAY);
    return offset < 0 || size < 0 || array ? Long.MAX_VALUE : offset + size;
  }

  /** A place or a size that Unreel noted in the schema, or -1. */
  private static long bits(Schema.Field field, String property) {
    return field.getObjectProp(property) instanceof Number number ? number.longValue() : -1;
  }

  private DescriptorException unsupported(String problem) {
    return DraftField.unsupported(enclosingField().name(), problem, location);
  }
}
