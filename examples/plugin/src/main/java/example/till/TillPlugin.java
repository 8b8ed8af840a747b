package example.till;

import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.util.List;

/** Adds what it takes to read the journal of a made-up cash register. */
public final class TillPlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of(new StxFraming(), new YesNoConversion(), new IndexedSinkProvider());
  }
}
