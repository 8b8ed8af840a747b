package dev.unreel.schemas.declaration;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.source.yaml.Node;
import dev.unreel.schemas.type.ComplexType;
import dev.unreel.schemas.type.FloatType;
import dev.unreel.schemas.type.GenericFloatType;
import dev.unreel.schemas.type.Type;
import org.jspecify.annotations.Nullable;

/** Hands the defaults of a record or group to its fields. */
public final class RecordDefaults {
  private RecordDefaults() {}

  /** {@code keys} is the {@code record} section. */
  public static Declaration spread(Declaration record, Mapping keys) {
    boolean exact = keys.get("exact-floats").map(Node::flag).orElse(false);
    return spread(
        fitted(record, WriteOptions.read(keys), exact),
        keys.get("trim").map(Trim::read).orElse(null),
        keys.get("reserve").map(Node::flag).orElse(false));
  }

  private static Declaration fitted(Declaration field, WriteOptions outer, boolean exact) {
    WriteOptions fitting = field.options().fitting().or(outer);
    DeclaredOptions.Builder options =
        field.options().toBuilder().fitting(fitting.withNullAs(nullAs(field, outer.nullAs())));
    OutputForm form = field.options().form();
    Type type = field.type();
    if (exact
        && type != null
        && !type.content().isText()
        && (form == null || form == OutputForm.Plain.FLOAT)
        && (form != null || isBinaryFloat(type.content()))) {
      options.form(OutputForm.Plain.EXACT);
    }
    return field
        .withOptions(options.build())
        .withMembers(
            field.members().stream().map(member -> fitted(member, fitting, exact)).toList());
  }

  /**
   * A default gives way to a field's own {@code null-if}, and makes up no value: it puts neither
   * zeros in plain text, nor blanks where they would be read as a binary number.
   */
  private static @Nullable NullAs nullAs(Declaration field, @Nullable NullAs outer) {
    DeclaredOptions options = field.options();
    if (options.fitting().nullAs() != null || options.nullIf() != null) {
      return options.fitting().nullAs();
    }
    Type type = field.type() == null ? null : field.type().content();
    if (type == null) {
      return outer;
    }
    if (outer == NullAs.ZEROS
        && type.isText()
        && (options.form() == null || options.form() == OutputForm.Plain.STRING)) {
      return NullAs.SPACES;
    }
    return outer == NullAs.SPACES && !type.isText() && !type.canBeUnset() ? null : outer;
  }

  private static boolean isBinaryFloat(Type type) {
    Type part = type instanceof ComplexType complex ? complex.part().content() : type;
    return part instanceof FloatType || part instanceof GenericFloatType;
  }

  private static Declaration spread(Declaration field, @Nullable Trim outer, boolean reserve) {
    DeclaredOptions own = field.options();
    DeclaredOptions.Builder options = own.toBuilder();
    Trim trim = own.trim() != null ? own.trim() : outer;
    if (field.type() != null && field.type().content().isText()) {
      options.trim(trim);
    }
    Occurs occurs = own.occurs();
    if (reserve
        && own.reserve() == null
        && occurs != null
        && occurs.most().orElse(0) > occurs.least()) {
      options.reserve(true);
    }
    return field
        .withOptions(options.build())
        .withMembers(
            field.members().stream().map(member -> spread(member, trim, reserve)).toList());
  }
}
