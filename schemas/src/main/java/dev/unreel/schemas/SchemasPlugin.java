package dev.unreel.schemas;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.conversion.CalendarConversion;
import dev.unreel.schemas.conversion.OutputForm;
import dev.unreel.schemas.conversion.PlainConversion;
import dev.unreel.schemas.language.cobol.CobolLanguage;
import dev.unreel.schemas.language.pli.PliLanguage;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.util.List;

/** Registers the built-in declaration languages and field conversions. */
@Internal
public final class SchemasPlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(
        new CobolLanguage(),
        new PliLanguage(),
        new PlainConversion(OutputForm.Plain.STRING),
        new PlainConversion(OutputForm.Plain.BYTES),
        new PlainConversion(OutputForm.Plain.FLOAT),
        new PlainConversion(OutputForm.Plain.EXACT),
        new CalendarConversion(/* date= */ true),
        new CalendarConversion(/* date= */ false));
  }
}
