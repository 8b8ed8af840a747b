package example.till;

import dev.unreel.schemas.conversion.ConvertedField;
import dev.unreel.schemas.conversion.FieldConversion;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.conversion.OutputType;

/** {@code as: yes-no}: the letter Y or N as a boolean. Any other text rejects its record. */
final class YesNoConversion implements FieldConversion {
  @Override
  public String name() {
    return "yes-no";
  }

  @Override
  public OutputForm bind(ConvertedField field) {
    return field.fromText(OutputType.BOOLEAN, YesNoConversion::read, yes -> yes ? "Y" : "N");
  }

  private static boolean read(String text) {
    if (!text.matches("[YN]")) {
      throw new IllegalArgumentException("it is neither Y nor N");
    }
    return text.equals("Y");
  }
}
