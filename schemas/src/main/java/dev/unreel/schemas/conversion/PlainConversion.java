package dev.unreel.schemas.conversion;

/** A conversion that takes no arguments, and is the same for every field. */
public record PlainConversion(OutputForm.Plain form) implements FieldConversion {
  @Override
  public String name() {
    return form.spelling();
  }

  @Override
  public OutputForm bind(ConvertedField field) {
    return form;
  }
}
