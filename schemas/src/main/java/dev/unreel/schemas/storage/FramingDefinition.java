package dev.unreel.schemas.storage;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.layout.Layout;
import dev.unreel.schemas.plugin.Provider;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.yaml.Mapping;

/**
 * What loading a descriptor asks of a framing: its name, its keys, and their checks. The
 * connector's {@code FramingProvider} implements this, and adds a reader and a writer.
 */
@Experimental
public interface FramingDefinition extends Provider {
  @Override
  default String chosenBy() {
    return "storage.framing";
  }

  /**
   * This framing with the values of its own keys.
   *
   * @throws DescriptorException if one of them is wrong
   */
  @Internal
  default FramingDefinition configure(Mapping keys, Layout layout) {
    return this;
  }

  /** Whether {@code length} is a formula that gives each record's length, and not a constant. */
  @Internal
  default boolean hasLengthFormula() {
    return false;
  }
}
