package dev.unreel.schemas;

import dev.unreel.schemas.avro.AvroTypes;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.Declaration;
import dev.unreel.schemas.declaration.FieldPaths;
import dev.unreel.schemas.type.Type;
import java.util.List;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/**
 * The values of {@code record.decimals}: BigQuery's two decimal types. A field that the type cannot
 * hold every value of is given as text, with all of its digits.
 */
enum DecimalLimit {
  NUMERIC(29, 9),
  BIGNUMERIC(38, 38);

  private final int wholeDigits;
  private final int scale;

  DecimalLimit(int wholeDigits, int scale) {
    this.wholeDigits = wholeDigits;
    this.scale = scale;
  }

  Declaration apply(Declaration field) {
    Type type = field.type();
    if (type == null) {
      return FieldPaths.changeMembers(field, List.of(), (member, path) -> apply(member));
    }
    OutputForm form = field.options().form();
    return (form == null || form == OutputForm.Plain.EXACT) && exceeds(AvroTypes.of(type))
        ? field.edited(draft -> draft.form = OutputForm.Plain.STRING)
        : field;
  }

  private boolean exceeds(Schema schema) {
    if (schema.getType() == Schema.Type.RECORD) {
      return exceeds(schema.getFields().get(0).schema());
    }
    return schema.getLogicalType() instanceof LogicalTypes.Decimal decimal
        && (decimal.getScale() > scale
            || decimal.getPrecision() - decimal.getScale() > wholeDigits);
  }
}
