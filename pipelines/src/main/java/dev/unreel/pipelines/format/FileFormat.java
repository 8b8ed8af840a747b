package dev.unreel.pipelines.format;

import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.plugin.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.avro.Schema;

/**
 * A format for the parts of an output folder. Its name is what {@code --format} takes, and the
 * extension of its files.
 */
@Experimental
public interface FileFormat extends Provider {
  /** Whether it is text, which may also be read to a stream such as standard output. */
  default boolean isText() {
    return false;
  }

  /** The names that {@code --codec} takes, the default first. None if there is no choice. */
  default List<String> codecs() {
    return List.of();
  }

  /**
   * Starts a file of records of this schema.
   *
   * @param codec one of {@link #codecs}; empty if there are none
   */
  RecordWriter open(Schema schema, OutputStream out, String codec) throws IOException;
}
