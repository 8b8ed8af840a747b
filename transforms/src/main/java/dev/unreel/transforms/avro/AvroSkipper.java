package dev.unreel.transforms.avro;

import java.util.List;
import org.apache.avro.Schema;

/** Passes one value of Avro binary, which any writer may have made. */
public interface AvroSkipper {
  void skip(AvroInput in);

  static AvroSkipper of(Schema schema) {
    return switch (schema.getType()) {
      case RECORD -> of(schema.getFields());
      case UNION -> union(schema.getTypes().stream().map(AvroSkipper::of).toList());
      case ARRAY -> array(of(schema.getElementType()));
      case NULL -> in -> {};
      case FLOAT -> in -> in.take(Float.BYTES);
      case DOUBLE -> in -> in.take(Double.BYTES);
      case STRING, BYTES -> in -> in.take(in.readLong());
      case BOOLEAN -> AvroInput::readBoolean;
      case INT, LONG -> AvroInput::readLong;
      default -> throw new IllegalArgumentException("no layout decodes to " + schema);
    };
  }

  /** Passes some adjacent fields of a record. */
  static AvroSkipper of(List<Schema.Field> fields) {
    return inTurn(fields.stream().map(field -> of(field.schema())).toList());
  }

  static AvroSkipper inTurn(List<AvroSkipper> fields) {
    AvroSkipper[] all = fields.toArray(AvroSkipper[]::new);
    return in -> {
      for (AvroSkipper field : all) {
        field.skip(in);
      }
    };
  }

  static AvroSkipper union(List<AvroSkipper> branches) {
    return in -> branches.get((int) in.readLong()).skip(in);
  }

  static AvroSkipper array(AvroSkipper element) {
    return in -> {
      for (long count = in.readBlock(); count > 0; count = in.readBlock()) {
        for (long i = 0; i < count; i++) {
          element.skip(in);
        }
      }
    };
  }
}
