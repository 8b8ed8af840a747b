package dev.unreel.schemas.storage;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.plugin.Provider;

/**
 * What loading a descriptor asks of a container, which is only its name. The connector's {@code
 * ContainerProvider} extends this, and adds a reader and a writer.
 */
@Experimental
public interface ContainerDefinition extends Provider {
  @Override
  default String chosenBy() {
    return "storage.container";
  }
}
