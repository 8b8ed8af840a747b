package dev.unreel.pipelines.write.source;

import dev.unreel.connector.input.Input;
import dev.unreel.pipelines.write.RecordSource;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.api.Experimental;
import dev.unreel.schemas.api.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.Nullable;

/**
 * A file format that can be read back. It is then a source for {@code write}, and its parts can be
 * verified and restored. The provider that writes a format may implement this too.
 */
@Experimental
public interface ReadableFormat extends RecordFileFormat {
  /** Whether a file is of this format, by its name and its first 4,096 bytes as they are stored. */
  boolean recognizes(String name, byte[] start);

  /**
   * Starts to read a file. The channel is seekable where the store allows, and Unreel closes it.
   */
  Reader open(String name, ReadableByteChannel content) throws IOException;

  /** The records of one file, in order. */
  interface Reader {
    Schema schema();

    /** The next record, or null at the end. It must throw if the file is cut short or damaged. */
    @Nullable GenericRecord next() throws IOException;
  }

  @Internal
  @Override
  default boolean recognizes(FileSample file) throws IOException {
    try (InputStream in = Channels.newInputStream(file.input().open())) {
      return recognizes(file.input().name(), in.readNBytes(FileSample.START_BYTES));
    }
  }

  @Internal
  @Override
  default RecordSource source(FileSample file, Descriptor target, boolean isPart)
      throws IOException {
    try (ReadableByteChannel content = file.input().open()) {
      FieldFit.require(open(file.input().name(), content).schema(), target, file.input().name());
    }
    return new PluginSource(name(), file.input());
  }

  @Internal
  @Override
  default PartReader openPart(Input file, Schema schema) throws IOException {
    return new PluginSource.Part(this, file, schema);
  }
}
