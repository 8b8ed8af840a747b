package dev.unreel.pipelines.inspect.draft;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/**
 * A field of a draft.
 *
 * @param type as a descriptor spells it; empty for a group
 * @param form the value of {@code as}, or empty
 * @param occurs 0 unless it is an array; -1 if the schema does not show how long
 * @param gap the bits of filler before it
 * @param redefines the earlier field at the same place, or empty
 * @param note what was assumed, or empty
 */
record DraftField(
    String name,
    String type,
    String form,
    List<DraftField> members,
    long occurs,
    long gap,
    String redefines,
    String note) {
  static final long COUNTED = -1;
  static final int MOST_COUNTED = 100;

  private static final int DEEPEST = 40;
  private static final int USUAL_TEXT = 64;

  /** The items of a record's fields, the first of which may start at bit {@code start}. */
  static List<DraftField> membersOf(Schema record, long start, int depth, Location location) {
    if (depth > DEEPEST) {
      throw unsupported(record.getName(), "contains itself", location);
    }
    List<Schema.Field> fields =
        record.getFields().stream()
            .filter(f -> !f.name().startsWith("_") || f.getProp(AvroTypes.LEGACY_TYPE) != null)
            .toList();
    List<DraftField> items = new ArrayList<>();
    Map<Long, String> places = new HashMap<>();
    long end = start;
    for (int i = 0; i < fields.size(); i++) {
      Schema.Field field = fields.get(i);
      long offset = bits(field, AvroTypes.LEGACY_BIT_OFFSET);
      long size = bits(field, AvroTypes.LEGACY_BIT_LENGTH);
      long next = i + 1 < fields.size() ? bits(fields.get(i + 1), AvroTypes.LEGACY_BIT_OFFSET) : -1;
      Schema schema = withoutNull(field.schema(), field.name(), location);
      long occurs = 0;
      if (schema.getType() == Schema.Type.ARRAY) {
        occurs =
            offset >= 0 && size > 0 && next - offset >= size ? (next - offset) / size : COUNTED;
        schema = withoutNull(schema.getElementType(), field.name(), location);
      }
      String redefines = offset < 0 ? null : places.putIfAbsent(offset, field.name());
      long gap = end < 0 || offset < 0 ? 0 : Math.max(0, offset - end);
      DraftField value = value(field, schema, offset, size, depth, location);
      String note =
          occurs == 0
              ? value.note
              : (occurs < 0 ? "check the count and its limit" : "check the count");
      items.add(
          new DraftField(
              field.name(),
              value.type,
              value.form,
              value.members,
              occurs,
              gap,
              Objects.requireNonNullElse(redefines, ""),
              note));
      end =
          offset < 0 || size < 0 || occurs < 0
              ? -1
              : Math.max(end, offset + size * Math.max(1, occurs));
    }
    return items;
  }

  private static DraftField value(
      Schema.Field field, Schema schema, long offset, long size, int depth, Location location) {
    String legacy = field.getProp(AvroTypes.LEGACY_TYPE);
    String logical = schema.getLogicalType() == null ? "" : schema.getLogicalType().getName();
    if (schema.getType() == Schema.Type.RECORD && (legacy == null || legacy.equals("group"))) {
      List<DraftField> members = new ArrayList<>(membersOf(schema, offset, depth + 1, location));
      long used =
          schema.getFields().stream().mapToLong(DraftField::endOf).max().orElse(Long.MAX_VALUE);
      if (offset >= 0 && size > 0 && used < offset + size) {
        members.add(new DraftField("", "", "", List.of(), 0, offset + size - used, "", ""));
      }
      return new DraftField("", "", "", members, 0, 0, "", "");
    }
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
    boolean nullable = field.schema().isNullable();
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
      default ->
          throw unsupported(field.name(), "holds values of type " + schema.getName(), location);
    };
  }

  private static DraftField leaf(String type, String form, String note) {
    return new DraftField("", type, form, List.of(), 0, 0, "", note);
  }

  /** Where a field ends; as late as can be if the schema does not show. */
  private static long endOf(Schema.Field field) {
    long offset = bits(field, AvroTypes.LEGACY_BIT_OFFSET);
    long size = bits(field, AvroTypes.LEGACY_BIT_LENGTH);
    Schema schema = field.schema();
    boolean array =
        (schema.isUnion() ? schema.getTypes() : List.of(schema))
            .stream().anyMatch(one -> one.getType() == Schema.Type.ARRAY);
    return offset < 0 || size < 0 || array ? Long.MAX_VALUE : offset + size;
  }

  private static long bits(Schema.Field field, String property) {
    return field.getObjectProp(property) instanceof Number number ? number.longValue() : -1;
  }

  private static Schema withoutNull(Schema schema, String name, Location location) {
    List<Schema> types =
        (schema.isUnion() ? schema.getTypes() : List.of(schema))
            .stream().filter(type -> type.getType() != Schema.Type.NULL).toList();
    if (types.size() != 1) {
      throw unsupported(name, "does not have one type", location);
    }
    return types.get(0);
  }

  static DescriptorException unsupported(String name, String problem, Location location) {
    return new DescriptorException(
        location,
        name + " " + problem + ", which a draft cannot describe",
        "remove it from the schema, and declare it by hand");
  }
}
