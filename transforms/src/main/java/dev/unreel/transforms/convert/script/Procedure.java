package dev.unreel.transforms.convert.script;

import dev.unreel.schemas.type.VaryingType;
import dev.unreel.transforms.convert.Converter;
import dev.unreel.transforms.convert.Datum;
import dev.unreel.transforms.convert.Repair;
import dev.unreel.transforms.value.Condition;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An entry point of {@code assign_} or {@code any_to_any_}. */
record Procedure(String name) {
  static final List<String> NAMES =
      List.of(
          "assign_",
          "assign_$assign_round_",
          "assign_$assign_truncate_",
          "assign_$char_to_numeric_",
          "assign",
          "assign_round_",
          "assign_truncate_",
          "char_to_numeric_",
          "a_",
          "a_$assign_round_",
          "a_$assign_truncate_",
          "a_$char_to_numeric_",
          "any_to_any_",
          "any_to_any_round_",
          "any_to_any_truncate_",
          "real_to_real_",
          "real_to_real_round_",
          "real_to_real_truncate_");

  Procedure {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException("'" + name + "' is no procedure; 'proc ?' lists them");
    }
  }

  /** Whether the source's characters choose the target's type. */
  boolean choosesType() {
    return name.endsWith("char_to_numeric_");
  }

  /** Converts to {@code target}, which may be null only if the procedure chooses the type. */
  ConversionResult call(Datum source, @Nullable Operand target, Consumer<Repair> handler) {
    Converter converter = Converter.of(rounding()).onConversion(handler);
    if (name.startsWith("real_") && source.type().content() instanceof VaryingType) {
      throw Condition.ERROR.because(name + " takes no varying string");
    }
    if (target != null && !choosesType()) {
      return new ConversionResult(target, converter.convert(source, target.type()));
    }
    if (!(source.value() instanceof Value.Text text)) {
      throw Condition.ERROR.because(name + " takes only characters");
    }
    Converter.Numeric numeric = converter.toNumeric(text.characters());
    return new ConversionResult(new Operand(numeric.type(), 0), numeric.datum());
  }

  private Rounding rounding() {
    if (name.endsWith("round_")) {
      return Rounding.ROUND;
    }
    return name.endsWith("truncate_") ? Rounding.TRUNCATE : Rounding.DEFAULT;
  }
}
