package dev.unreel.pipelines.inspect;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Span;
import dev.unreel.schemas.type.Type;
import java.util.List;
import java.util.OptionalLong;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** One field or group of a {@code RecordLayout}. Places and sizes are in bits. */
public final class LayoutField {
  private final Field field;
  private final int depth;
  private final boolean inOutput;

  @Internal
  public LayoutField(Field field, int depth, boolean inOutput) {
    this.field = field;
    this.depth = depth;
    this.inOutput = inOutput;
  }

  /** Its name; empty for a filler that has none. */
  public String name() {
    return field.name();
  }

  /** Its name after those of the groups around it, with dots between, as a reject names it. */
  public String path() {
    return field.path();
  }

  /** How many groups it lies in; 0 for the record itself. */
  public int depth() {
    return depth;
  }

  /** Where it starts, from 0, unless that varies. In an array, this is in the first element. */
  public OptionalLong bitOffset() {
    return ifFixed(field.offset());
  }

  /** Its size, or that of one element if it is an array, unless that varies. */
  public OptionalLong bits() {
    return ifFixed(field.elementSize());
  }

  /** Its type as a descriptor spells it, or {@code group}. */
  public String type() {
    return field.spelling();
  }

  /** Its type in the output, such as {@code decimal(9,2) or null}; empty if it is left out. */
  public String avroType() {
    return inOutput ? avro(field) : "";
  }

  /** Its options in a descriptor's words, such as {@code occurs 4} and {@code omit}. */
  public List<String> options() {
    return OptionsText.of(field);
  }

  @Internal
  public Field declared() {
    return field;
  }

  private static OptionalLong ifFixed(Span span) {
    return span.isFixed() ? OptionalLong.of(span.least()) : OptionalLong.empty();
  }

  private static String avro(Field field) {
    Type type = field.type();
    String name = "record";
    if (type != null) {
      Schema schema = AvroTypes.ofValue(field);
      if (schema.getLogicalType() instanceof LogicalTypes.Decimal decimal) {
        name = "decimal(" + decimal.getPrecision() + "," + decimal.getScale() + ")";
      } else {
        name =
            schema.getLogicalType() != null
                ? schema.getLogicalType().getName()
                : schema.getType().getName();
      }
    }
    if (field.options().occurs() != null) {
      name = "array of " + (field.hasNullableElements() ? "(" + name + " or null)" : name);
    }
    return field.isNullable() ? name + " or null" : name;
  }
}
