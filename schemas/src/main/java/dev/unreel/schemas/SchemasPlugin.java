package dev.unreel.schemas;

import dev.unreel.schemas.api.Internal;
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
    return List.of(new CobolLanguage(), new PliLanguage());
  }
}
