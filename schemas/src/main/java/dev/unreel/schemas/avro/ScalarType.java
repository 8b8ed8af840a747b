package dev.unreel.schemas.avro;

import dev.unreel.schemas.api.Experimental;
import java.util.Optional;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/**
 * The Avro types that a single value of Unreel's output may have. Switch over them with no default,
 * so that the compiler shows each place that a new one needs.
 */
@Experimental
public enum ScalarType {
  BOOLEAN(Schema.Type.BOOLEAN, ""),
  INT(Schema.Type.INT, ""),
  LONG(Schema.Type.LONG, ""),
  DOUBLE(Schema.Type.DOUBLE, ""),
  STRING(Schema.Type.STRING, ""),
  BYTES(Schema.Type.BYTES, ""),
  /** An unscaled integer in two's complement; {@link #decimal} gives its precision and scale. */
  DECIMAL(Schema.Type.BYTES, "decimal"),
  /** Days since 1970. */
  DATE(Schema.Type.INT, "date"),
  /** Microseconds since midnight. */
  TIME(Schema.Type.LONG, "time-micros"),
  /** Microseconds since 1970 in UTC. */
  TIMESTAMP(Schema.Type.LONG, "timestamp-micros"),
  /** Microseconds since 1970 on a clock of no stated zone. */
  LOCAL_TIMESTAMP(Schema.Type.LONG, "local-timestamp-micros");

  private static final ScalarType[] ALL = values();

  private final Schema.Type stored;
  private final String logicalName;

  ScalarType(Schema.Type stored, String logicalName) {
    this.stored = stored;
    this.logicalName = logicalName;
  }

  /** Empty for a record, an array, a union, and any type that Unreel does not write. */
  public static Optional<ScalarType> find(Schema schema) {
    LogicalType logical = schema.getLogicalType();
    String name = logical == null ? "" : logical.getName();
    for (ScalarType type : ALL) {
      if (type.stored == schema.getType() && type.logicalName.equals(name)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** The type of a schema that is known to be one of these. */
  public static ScalarType of(Schema schema) {
    return find(schema)
        .orElseThrow(() -> new IllegalArgumentException(schema + " is not a type of single value"));
  }

  /** The precision and scale of a schema of type {@link #DECIMAL}. */
  public static LogicalTypes.Decimal decimal(Schema schema) {
    return (LogicalTypes.Decimal) schema.getLogicalType();
  }

  /** A new schema of this type, which must not be {@link #DECIMAL}: that needs a precision. */
  public Schema schema() {
    Schema schema = Schema.create(stored);
    if (logicalName.isEmpty()) {
      return schema;
    }
    schema.addProp(LogicalType.LOGICAL_TYPE_PROP, logicalName);
    return LogicalTypes.fromSchema(schema).addToSchema(Schema.create(stored));
  }
}
