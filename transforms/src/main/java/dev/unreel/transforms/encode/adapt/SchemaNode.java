package dev.unreel.transforms.encode.adapt;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import dev.unreel.transforms.avro.AvroInput;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A value, array or group of a source's schema, and its place in the record last surveyed. */
final class SchemaNode {
  /** The start of a part that is null. */
  static final int NULL = -1;

  /** In a pattern, it marks a record that no plan suits. */
  private static final long UNPLANNED = Long.MIN_VALUE;

  private static final Set<Schema.Type> UNPLANNABLE =
      EnumSet.of(Schema.Type.MAP, Schema.Type.ENUM, Schema.Type.NULL);
  private static final int DEEPEST = 128;
  private static final int MOST_PARTS = 200_000;

  /** Its schema when it is not null. */
  final Schema schema;

  /** A group's members, or an array's element. */
  final SchemaNode[] parts;

  /** The index of its first byte after any union branch, or {@link #NULL}. */
  int from;

  int to;

  /** Whether a plan counts on its being neither null nor empty. */
  boolean needed;

  private final Schema.Type type;

  /** Which branch of its union is null; -1 if it is in no union. */
  private final int nullBranch;

  /** What a null group or array adds to a pattern. */
  private final long flag;

  private SchemaNode(Schema schema, SchemaNode[] parts, int nullBranch, long flag) {
    this.schema = schema;
    this.type = schema.getType();
    this.parts = parts;
    this.nullBranch = nullBranch;
    this.flag = flag;
  }

  /** Null if the schema is recursive, or has a map, an enum or a union of several values. */
  static @Nullable SchemaNode of(Schema record) {
    return new Maker().visit(record).orElse(null);
  }

  /** Whether it is an array, and not a group or a single value. */
  boolean isArray() {
    return type == Schema.Type.ARRAY;
  }

  /**
   * Passes it, and notes the places of all inside it; of an array's elements, the last one's.
   *
   * @return the pattern of its null groups and arrays, which is negative if no plan will do
   * @throws IndexOutOfBoundsException if the data is damaged
   */
  long survey(AvroInput in) {
    if (nullBranch >= 0 && Objects.checkIndex(in.readLong(), 2) == nullBranch) {
      from = NULL;
      return needed ? UNPLANNED : flag;
    }
    from = in.position();
    long pattern = 0;
    switch (type) {
      case RECORD -> pattern = surveyParts(in);
      case ARRAY -> pattern = surveyElements(in);
      case STRING, BYTES ->
          pattern = in.take(in.readLong()) == in.position() && needed ? UNPLANNED : 0;
      case INT ->
          pattern = (in.readLong() - Integer.MIN_VALUE) >>> Integer.SIZE == 0 ? 0 : UNPLANNED;
      case BOOLEAN -> Objects.checkIndex(in.array()[in.take(1)], 2);
      case FLOAT -> in.take(Float.BYTES);
      case DOUBLE -> in.take(Double.BYTES);
      case FIXED -> in.take(schema.getFixedSize());
      case LONG -> in.readLong();
      default -> throw new IllegalStateException("no part is an Avro " + type);
    }
    to = in.position();
    return pattern;
  }

  /** Its placeholder in a record of this pattern: null, a map for a group, or else itself. */
  @Nullable Object standIn(long pattern) {
    if ((pattern & flag) != 0) {
      return null;
    }
    if (type != Schema.Type.RECORD) {
      return this;
    }
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    schema.getFields().forEach(f -> members.put(f.name(), parts[f.pos()].standIn(pattern)));
    return members;
  }

  private long surveyParts(AvroInput in) {
    long pattern = 0;
    for (SchemaNode part : parts) {
      pattern |= part.survey(in);
    }
    return pattern;
  }

  private long surveyElements(AvroInput in) {
    long pattern = 0;
    for (long count = in.readBlock(); count > 0; count = in.readBlock()) {
      for (long i = 0; i < count; i++) {
        int start = in.position();
        pattern |= parts[0].survey(in);
        // Nothing would bound the count of elements that take no bytes.
        Objects.checkIndex(start, in.position());
      }
    }
    return pattern;
  }

  /** Gives nothing for a part that cannot be planned, and so for all that holds it. */
  private static final class Maker extends SchemaVisitor<Optional<SchemaNode>> {
    private long nextFlag = 1;
    private int made;
    private int depth;
    private int enclosingArrays;

    @Override
    public Optional<SchemaNode> visit(Schema schema) {
      if (depth > DEEPEST || ++made > MOST_PARTS || UNPLANNABLE.contains(schema.getType())) {
        return Optional.empty();
      }
      int arrays = schema.getType() == Schema.Type.ARRAY ? 1 : 0;
      depth++;
      enclosingArrays += arrays;
      Optional<SchemaNode> node = super.visit(schema);
      enclosingArrays -= arrays;
      depth--;
      return node;
    }

    @Override
    protected Optional<SchemaNode> scalar(Schema schema, ScalarType type) {
      return otherScalar(schema);
    }

    @Override
    protected Optional<SchemaNode> otherScalar(Schema schema) {
      return record(schema, List.of());
    }

    @Override
    protected Optional<SchemaNode> nullable(Schema union, Optional<SchemaNode> present) {
      return present.map(node -> orNull(node, 0));
    }

    @Override
    protected Optional<SchemaNode> union(Schema union, List<Optional<SchemaNode>> branches) {
      boolean nullSecond = branches.size() == 2 && union.getTypes().get(1).isNullable();
      return nullSecond ? branches.get(0).map(node -> orNull(node, 1)) : Optional.empty();
    }

    @Override
    protected Optional<SchemaNode> array(Schema array, Optional<SchemaNode> element) {
      return record(array, List.of(element));
    }

    @Override
    protected Optional<SchemaNode> record(Schema schema, List<Optional<SchemaNode>> members) {
      SchemaNode[] parts = members.stream().flatMap(Optional::stream).toArray(SchemaNode[]::new);
      return parts.length < members.size()
          ? Optional.empty()
          : Optional.of(new SchemaNode(schema, parts, -1, 0));
    }

    @Override
    protected Optional<SchemaNode> recursion(Schema record) {
      return Optional.empty();
    }

    private SchemaNode orNull(SchemaNode node, int nullBranch) {
      boolean single = node.type != Schema.Type.ARRAY && node.type != Schema.Type.RECORD;
      long flag = single ? 0 : enclosingArrays > 0 ? UNPLANNED : takeFlag();
      return new SchemaNode(node.schema, node.parts, nullBranch, flag);
    }

    private long takeFlag() {
      long flag = nextFlag;
      nextFlag = flag == UNPLANNED ? flag : flag << 1;
      return flag;
    }
  }
}
