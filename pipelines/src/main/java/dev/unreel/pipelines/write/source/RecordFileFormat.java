package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.plugin.Provider;
import java.io.IOException;
import java.util.List;
import org.apache.avro.Schema;

/**
 * A format of files that {@code write} takes records from. A plug-in gives a {@link
 * ReadableFormat}.
 */
public interface RecordFileFormat extends Provider {
  /** Whether a file looks like one of these. */
  @Internal
  boolean recognizes(FileSample file) throws IOException;

  /**
   * Prepares a file for writing by a descriptor.
   *
   * @param isPart whether {@code read} wrote the file
   * @throws DescriptorException if its fields cannot fill the descriptor's
   */
  @Internal
  RecordSource source(FileSample file, Descriptor target, boolean isPart) throws IOException;

  /** How the names of its parts may end, without the dot; none if its values are not exact. */
  default List<String> partExtensions() {
    return List.of(name());
  }

  /** Opens a part whose records were read with this schema, to verify or restore it. */
  @Internal
  PartReader openPart(Input file, Schema schema) throws IOException;
}
