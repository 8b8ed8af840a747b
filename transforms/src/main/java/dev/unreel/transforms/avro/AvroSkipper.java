package dev.unreel.transforms.avro;

import dev.unreel.schemas.avro.ScalarType;
import dev.unreel.schemas.avro.SchemaVisitor;
import java.util.List;
import org.apache.avro.Schema;

/** Passes one value of Avro binary, which any writer may have made. */
public interface AvroSkipper {
  void skip(AvroInput in);

  static AvroSkipper of(Schema schema) {
    return new Compiler().visit(schema);
  }

  /** Passes some adjacent fields of a record. */
  static AvroSkipper inTurn(List<AvroSkipper> fields) {
    AvroSkipper[] all = fields.toArray(AvroSkipper[]::new);
    return in -> {
      for (AvroSkipper field : all) {
        field.skip(in);
      }
    };
  }

  /** Makes the skipper of a schema. A subclass may do more as some fields are passed. */
  class Compiler extends SchemaVisitor<AvroSkipper> {
    @Override
    protected AvroSkipper scalar(Schema schema, ScalarType type) {
      return otherScalar(schema);
    }

    /** A logical type makes no difference to how a value is passed. */
    @Override
    protected AvroSkipper otherScalar(Schema schema) {
      return switch (schema.getType()) {
        case NULL -> in -> {};
        case FLOAT -> in -> in.take(Float.BYTES);
        case DOUBLE -> in -> in.take(Double.BYTES);
        case STRING, BYTES -> in -> in.take(in.readLong());
        case BOOLEAN -> AvroInput::readBoolean;
        case INT, LONG -> AvroInput::readLong;
        default -> super.otherScalar(schema);
      };
    }

    @Override
    protected AvroSkipper nullable(Schema union, AvroSkipper present) {
      return union(union, List.of(in -> {}, present));
    }

    @Override
    protected AvroSkipper union(Schema union, List<AvroSkipper> branches) {
      return in -> branches.get((int) in.readLong()).skip(in);
    }

    @Override
    protected AvroSkipper record(Schema record, List<AvroSkipper> fields) {
      return inTurn(fields);
    }

    @Override
    protected AvroSkipper array(Schema array, AvroSkipper element) {
      return in -> {
        for (long count = in.readBlock(); count > 0; count = in.readBlock()) {
          for (long i = 0; i < count; i++) {
            element.skip(in);
          }
        }
      };
    }
  }
}
