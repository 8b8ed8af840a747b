package dev.unreel.connector.plugin;

import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.plugin.UnreelPlugin;
import java.util.List;

/** The formats that the connector has built in. Messages list their names in this order. */
public final class ConnectorPlugin implements UnreelPlugin {
  @Override
  public List<Provider> providers() {
    return List.of();
  }
}
