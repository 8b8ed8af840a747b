package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.source.Names;
import dev.unreel.transforms.account.Fault;
import dev.unreel.transforms.avro.AvroTimes;
import dev.unreel.transforms.encode.UnfitRecordException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Brings Avro records and maps into the one form of a {@link SourceGroup}. */
final class SourceGroups {
  private static final int MOST_KEYS = 100_000;

  private final Map<String, String> keys = new HashMap<>();

  /** The value as a source holds it. */
  @Nullable Object plain(@Nullable Object value) {
    if (value instanceof IndexedRecord record) {
      SourceGroup source = new SourceGroup(false);
      record
          .getSchema()
          .getFields()
          .forEach(f -> put(source, f.name(), plain(record.get(f.pos()), f.schema())));
      return source;
    }
    if (value instanceof Map<?, ?> map) {
      SourceGroup source = new SourceGroup(false);
      map.forEach((name, member) -> put(source, name.toString(), plain(member)));
      return source;
    }
    if (value instanceof Collection<?> list) {
      return list.stream().map(this::plain).toList();
    }
    if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.duplicate().get(bytes);
      return bytes;
    }
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof GenericFixed fixed) {
      return fixed.bytes();
    }
    if (value instanceof BigInteger integer) {
      return new BigDecimal(integer);
    }
    if (value instanceof LocalDateTime time) {
      return time.toInstant(ZoneOffset.UTC);
    }
    boolean known =
        value == null
            || value instanceof Number
            || value instanceof Boolean
            || value instanceof byte[]
            || value instanceof LocalDate
            || value instanceof Instant
            || value instanceof SchemaNode;
    return known ? value : String.valueOf(value);
  }

  /** A value of the kind that a schema's values are; an array has one element. */
  @Nullable Object sample(Schema schema, Set<String> enclosing) {
    return switch (schema.getType()) {
      case RECORD -> {
        if (!enclosing.add(schema.getFullName())) {
          yield null;
        }
        SourceGroup source = new SourceGroup(false);
        schema.getFields().forEach(f -> put(source, f.name(), sample(f.schema(), enclosing)));
        enclosing.remove(schema.getFullName());
        yield source;
      }
      case ARRAY ->
          Stream.of(schema.getElementType()).map(element -> sample(element, enclosing)).toList();
      case UNION ->
          schema.getTypes().stream()
              .map(branch -> sample(branch, enclosing))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      case MAP -> new SourceGroup(false);
      case NULL -> null;
      case BOOLEAN -> true;
      case INT, LONG -> plain(0L, schema);
      case FLOAT, DOUBLE -> 0.0;
      case BYTES, FIXED -> plain(new byte[1], schema);
      case STRING, ENUM -> "0";
    };
  }

  /** The same for a value that Avro read, whose schema says what it means. */
  @Nullable Object plain(@Nullable Object value, Schema schema) {
    if (value == null) {
      return null;
    }
    if (schema.isUnion()) {
      List<Schema> branches = schema.getTypes();
      int branch =
          branches.size() == 2 && schema.isNullable()
              ? (branches.get(0).isNullable() ? 1 : 0)
              : GenericData.get().resolveUnion(schema, value);
      return plain(value, branches.get(branch));
    }
    if (value instanceof Collection<?> list && schema.getType() == Schema.Type.ARRAY) {
      return list.stream().map(element -> plain(element, schema.getElementType())).toList();
    }
    Object plain = plain(value);
    if (plain instanceof byte[] bytes
        && schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
      return new BigDecimal(
          bytes.length == 0 ? BigInteger.ZERO : new BigInteger(bytes), decimal.getScale());
    }
    if (!(plain instanceof Long count) || schema.getLogicalType() == null) {
      return plain;
    }
    return AvroTimes.of(schema.getLogicalType(), count);
  }

  /** A dotted name makes groups. */
  private void put(SourceGroup source, String name, @Nullable Object value) {
    int dot = name.indexOf('.');
    String own = dot < 0 ? name : name.substring(0, dot);
    String key = key(own);
    SourceGroup.Member earlier = source.members.get(key);
    if (dot >= 0 && earlier == null) {
      earlier = new SourceGroup.Member(own, new SourceGroup(true));
      source.members.put(key, earlier);
    }
    if (earlier == null) {
      source.members.put(key, new SourceGroup.Member(own, value));
    } else if (dot >= 0 && earlier.value instanceof SourceGroup group) {
      put(group, name.substring(dot + 1), value);
    } else {
      throw UnfitRecordException.of(
          new Fault(
              Fault.Kind.CONTRADICTION,
              name,
              0,
              "'" + earlier.name + "' and '" + name + "' name the same field",
              ""));
    }
  }

  private String key(String name) {
    if (keys.size() > MOST_KEYS) {
      keys.clear();
    }
    return keys.computeIfAbsent(name, spelt -> Names.key(spelt.strip().replace(' ', '-')));
  }
}
