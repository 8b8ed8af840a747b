package dev.unreel.schemas.avro;

import dev.unreel.schemas.api.Experimental;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Walks an Avro schema from its leaves to its root, and makes a {@code T} of each part: a writer of
 * its values, say, or its type in SQL.
 *
 * <pre>{@code
 * int columns = new SchemaVisitor<Integer>() {
 *   protected Integer scalar(Schema schema, ScalarType type) { return 1; }
 *   protected Integer nullable(Schema union, Integer present) { return present; }
 *   protected Integer array(Schema array, Integer element) { return element; }
 *   protected Integer record(Schema record, List<Integer> fields) {
 *     return fields.stream().mapToInt(n -> n).sum();
 *   }
 * }.visit(descriptor.avroSchema());
 * }</pre>
 *
 * <p>The four abstract methods cover every schema that Unreel writes. What only other programs
 * write is refused with an {@link IllegalArgumentException} that names the field, unless {@link
 * #otherScalar}, {@link #union}, {@link #map} or {@link #recursion} is overridden.
 *
 * <p>A visitor knows where it is, so it serves one thread. {@link #path}, {@link #enclosingField}
 * and {@link #isOptional} hold only during the walk: call them outside any lambda that outlives it.
 */
@Experimental
public abstract class SchemaVisitor<T extends @Nullable Object> {
  private final Deque<Schema.Field> fields = new ArrayDeque<>();
  private final Set<String> openRecords = new HashSet<>();
  private int optionalDepth;

  /** A single value. */
  protected abstract T scalar(Schema schema, ScalarType type);

  /** A union of null, which is branch 0, and one other type. */
  protected abstract T nullable(Schema union, T present);

  protected abstract T array(Schema array, T element);

  /** {@code fields} has one result for each of the record's fields, in their order. */
  protected abstract T record(Schema record, List<T> fields);

  /** A null, a float, a fixed, an enum, or a logical type that is no {@link ScalarType}. */
  protected T otherScalar(Schema schema) {
    throw refusal(schema.toString());
  }

  /** Any union that is not {@link #nullable}, such as one whose second branch is null. */
  protected T union(Schema union, List<T> branches) {
    throw refusal("union of " + union.getTypes().stream().map(Schema::getName).toList());
  }

  protected T map(Schema map, T value) {
    throw refusal("map");
  }

  /** A record that is met again inside itself. The walk does not enter it a second time. */
  protected T recursion(Schema record) {
    throw refusal("record that holds itself");
  }

  /** Visits a field's schema. Override it to pass over a field, or to wrap its result. */
  protected T field(Schema.Field field) {
    return visit(field.schema());
  }

  /** Walks a schema. Every part passes through here, so an override can bound or prune the walk. */
  public T visit(Schema schema) {
    return switch (schema.getType()) {
      case RECORD -> visitRecord(schema);
      case UNION -> visitUnion(schema);
      case ARRAY -> array(schema, visitOptional(schema.getElementType()));
      case MAP -> map(schema, visitOptional(schema.getValueType()));
      default -> {
        ScalarType type = ScalarType.find(schema).orElse(null);
        yield type == null ? otherScalar(schema) : scalar(schema, type);
      }
    };
  }

  /** The names of the fields that lead here, joined by dots; empty at the root. */
  protected final String path() {
    return fields.stream().map(Schema.Field::name).collect(Collectors.joining("."));
  }

  /** The innermost field that holds what is being visited. The root has none. */
  protected final Schema.Field enclosingField() {
    return fields.getLast();
  }

  /** Whether what is being visited lies in a union, an array or a map, so that it may be absent. */
  protected final boolean isOptional() {
    return optionalDepth > 0;
  }

  private T visitRecord(Schema record) {
    if (!openRecords.add(record.getFullName())) {
      return recursion(record);
    }
    List<T> results = new ArrayList<>();
    for (Schema.Field field : record.getFields()) {
      fields.addLast(field);
      results.add(field(field));
      fields.removeLast();
    }
    openRecords.remove(record.getFullName());
    return record(record, results);
  }

  private T visitUnion(Schema union) {
    List<Schema> branches = union.getTypes();
    if (branches.size() == 2 && branches.get(0).getType() == Schema.Type.NULL) {
      return nullable(union, visitOptional(branches.get(1)));
    }
    List<T> results = new ArrayList<>();
    branches.forEach(branch -> results.add(visitOptional(branch)));
    return union(union, results);
  }

  private T visitOptional(Schema schema) {
    optionalDepth++;
    T result = visit(schema);
    optionalDepth--;
    return result;
  }

  private IllegalArgumentException refusal(String what) {
    String place = fields.isEmpty() ? "the schema" : path();
    return new IllegalArgumentException(place + " is an Avro " + what + ", which no layout gives");
  }
}
