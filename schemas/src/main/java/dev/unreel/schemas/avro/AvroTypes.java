package dev.unreel.schemas.avro;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.declaration.Occurs;
import dev.unreel.schemas.layout.Field;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FixedPoint;
import dev.unreel.schemas.type.Type;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** Maps fields to Avro types that hold every value exactly. */
public final class AvroTypes {
  /** The property of an Avro field that spells its legacy type. */
  public static final String LEGACY_TYPE = "legacyType";

  /** The property that gives its position in the record; absent if that varies. */
  public static final String LEGACY_BIT_OFFSET = "legacyBitOffset";

  /** The property that gives the size of one occurrence; absent if that varies. */
  public static final String LEGACY_BIT_LENGTH = "legacyBitLength";

  /** The property that gives the most elements of an array; absent if there is no bound. */
  public static final String LEGACY_MAX_ITEMS = "legacyMaxItems";

  private AvroTypes() {}

  /** The schema of the records that this layout decodes to. */
  public static Schema of(Layout layout) {
    return record(layout.record(), null);
  }

  /** The schema of one value of a type, when it is not null. */
  public static Schema of(Type type) {
    Type content = type.content();
    return switch (type.representation()) {
      case BINARY, PACKED, ZONED, EDITED -> number((FixedPoint) content);
      case FLOAT, GENERIC_FLOAT -> ScalarType.DOUBLE.schema();
      case COMPLEX -> complex(of(((ComplexType) content).part()));
      case BITS -> (content.bits() == 1 ? ScalarType.BOOLEAN : ScalarType.STRING).schema();
      case DECIMAL_FLOAT, EDITED_FLOAT, TEXT, VARYING, SKIP -> ScalarType.STRING.schema();
    };
  }

  /** The schema of one occurrence of a field that has a single value, when it is not null. */
  public static Schema ofValue(Field field) {
    Type type = Objects.requireNonNull(field.type());
    OutputForm form = field.options().form();
    if (form == null || (form == OutputForm.Plain.EXACT && !type.isBinaryFloat())) {
      return of(type);
    }
    Schema output = form.output().schema();
    boolean numeral = form == OutputForm.Plain.STRING || form == OutputForm.Plain.EXACT;
    return numeral && type instanceof ComplexType ? complex(output) : output;
  }

  /** A complex number's record. It is named for its parts' type, so no name has two shapes. */
  private static Schema complex(Schema part) {
    String kind =
        part.getLogicalType() instanceof LogicalTypes.Decimal decimal
            ? "decimal_" + decimal.getPrecision() + "_" + decimal.getScale()
            : part.getType().getName();
    return Schema.createRecord(
        "complex_" + kind,
        null,
        "dev.unreel",
        false,
        List.of(new Schema.Field("re", part), new Schema.Field("im", part)));
  }

  private static Schema number(FixedPoint number) {
    if (number.decimalScale() == 0 && number.decimalBits() < Long.SIZE) {
      return Schema.create(
          number.decimalBits() < Integer.SIZE ? Schema.Type.INT : Schema.Type.LONG);
    }
    BigInteger largest = number.greatest().max(number.least().abs());
    int digits = largest.multiply(number.decimalMultiplier()).toString().length();
    return LogicalTypes.decimal(Math.max(digits, number.decimalScale()), number.decimalScale())
        .addToSchema(Schema.create(Schema.Type.BYTES));
  }

  /** A group's namespace is the name of the group around it, so that no two have one name. */
  private static Schema record(Field group, @Nullable String namespace) {
    boolean reserved =
        Arrays.stream(Schema.Type.values()).anyMatch(t -> t.getName().equals(group.name()));
    Schema record =
        Schema.createRecord(reserved ? group.name() + "_" : group.name(), null, namespace, false);
    record.setFields(
        group.members().stream()
            .filter(Field::isOutput)
            .map(member -> field(member, record.getFullName()))
            .toList());
    return record;
  }

  private static Schema.Field field(Field field, String namespace) {
    Schema schema = field.type() != null ? ofValue(field) : record(field, namespace);
    if (field.options().occurs() != null) {
      schema = Schema.createArray(field.hasNullableElements() ? orNull(schema) : schema);
    }
    Schema.Field avro =
        field.isNullable()
            ? new Schema.Field(field.name(), orNull(schema), null, Schema.Field.NULL_DEFAULT_VALUE)
            : new Schema.Field(field.name(), schema);
    avro.addProp(LEGACY_TYPE, field.spelling());
    Occurs occurs = field.options().occurs();
    if (occurs != null && occurs.most().orElse(Long.MAX_VALUE) <= Integer.MAX_VALUE) {
      avro.addProp(LEGACY_MAX_ITEMS, Math.toIntExact(occurs.most().getAsLong()));
    }
    if (field.offset().isFixed() && field.offset().least() <= Layout.LARGEST_RECORD) {
      avro.addProp(LEGACY_BIT_OFFSET, Math.toIntExact(field.offset().least()));
    }
    if (field.elementSize().isFixed() && field.elementSize().least() <= Layout.LARGEST_RECORD) {
      avro.addProp(LEGACY_BIT_LENGTH, Math.toIntExact(field.elementSize().least()));
    }
    return avro;
  }

  public static Schema orNull(Schema schema) {
    return Schema.createUnion(Schema.create(Schema.Type.NULL), schema);
  }
}
