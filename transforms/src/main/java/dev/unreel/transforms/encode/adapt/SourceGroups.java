package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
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
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Brings Avro records and maps into the one form of a {@link SourceGroup}. */
final class SourceGroups {
  private static final int MOST_KEYS = 100_000;
  private static final long MICROS_IN_A_DAY = 86_400_000_000L;

  private final Map<String, String> keys = new HashMap<>();

  /** The value in one of the classes that a {@link SourceGroup} holds. */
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
            || value instanceof LocalTime
            || value instanceof SchemaNode;
    return known ? value : String.valueOf(value);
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
    boolean timeOfDay =
        schema.getLogicalType() instanceof LogicalTypes.TimeMicros
            && count >= 0
            && count < MICROS_IN_A_DAY;
    return timeOfDay
        ? LocalTime.ofNanoOfDay(count * 1000)
        : AvroTimes.of(schema.getLogicalType(), count);
  }

  /** A made-up value of the kind that a schema's values are. An array has one element. */
  @Nullable Object sample(Schema schema) {
    return new Sampler().visit(schema).orElse(null);
  }

  private final class Sampler extends SchemaVisitor<Optional<Object>> {
    @Override
    protected Optional<Object> scalar(Schema schema, ScalarType type) {
      return otherScalar(schema);
    }

    @Override
    protected Optional<Object> otherScalar(Schema schema) {
      return Optional.ofNullable(
          switch (schema.getType()) {
            case BOOLEAN -> true;
            case INT, LONG -> plain(0L, schema);
            case FLOAT, DOUBLE -> 0.0;
            case BYTES, FIXED -> plain(new byte[1], schema);
            case STRING, ENUM -> "0";
            default -> null;
          });
    }

    @Override
    protected Optional<Object> nullable(Schema union, Optional<Object> present) {
      return present;
    }

    @Override
    protected Optional<Object> union(Schema union, List<Optional<Object>> branches) {
      return branches.stream().flatMap(Optional::stream).findFirst();
    }

    @Override
    protected Optional<Object> array(Schema array, Optional<Object> element) {
      return Optional.of(Collections.singletonList(element.orElse(null)));
    }

    @Override
    protected Optional<Object> map(Schema map, Optional<Object> value) {
      return Optional.of(new SourceGroup(false));
    }

    @Override
    protected Optional<Object> recursion(Schema record) {
      return Optional.empty();
    }

    @Override
    protected Optional<Object> record(Schema record, List<Optional<Object>> fields) {
      SourceGroup source = new SourceGroup(false);
      record.getFields().forEach(f -> put(source, f.name(), fields.get(f.pos()).orElse(null)));
      return Optional.of(source);
    }
  }

  /** Adds a member. A dotted name makes groups. */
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
