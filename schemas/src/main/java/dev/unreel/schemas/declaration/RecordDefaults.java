package dev.unreel.schemas.declaration;

import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.source.yaml.Mapping;
import dev.unreel.schemas.type.Type;
import org.jspecify.annotations.Nullable;

/** Hands the defaults of a record or group to its fields. */
public final class RecordDefaults {
  private final boolean exactFloats;
  private final boolean reserve;

  private RecordDefaults(Mapping keys) {
    exactFloats = keys.flag("exact-floats", false);
    reserve = keys.flag("reserve", false);
  }

  /** {@code keys} is the {@code record} section. */
  public static Declaration spread(Declaration record, Mapping keys) {
    return new RecordDefaults(keys)
        .spread(record, WriteOptions.read(keys), keys.get("trim").map(Trim::read).orElse(null));
  }

  private Declaration spread(Declaration field, WriteOptions outer, @Nullable Trim outerTrim) {
    DeclaredOptions own = field.options();
    WriteOptions fitting = own.fitting().or(outer);
    Trim trim = own.trim() != null ? own.trim() : outerTrim;
    Type type = field.content();
    Occurs occurs = own.occurs();
    return field
        .withMembers(field.members().stream().map(one -> spread(one, fitting, trim)).toList())
        .edited(
            draft -> {
              draft.fitting = fitting.withNullAs(nullAs(field, outer.nullAs()));
              if (type != null && type.isText()) {
                draft.trim = trim;
              } else if (type != null && exactFloats && givesDoubles(type, own.form())) {
                draft.form = OutputForm.Plain.EXACT;
              }
              if (reserve
                  && own.reserve() == null
                  && occurs != null
                  && occurs.most().orElse(0) > occurs.least()) {
                draft.reserve = true;
              }
            });
  }

  private static boolean givesDoubles(Type type, @Nullable OutputForm form) {
    return form == null ? type.isBinaryFloat() : form == OutputForm.Plain.FLOAT;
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
    Type type = field.content();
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
}
