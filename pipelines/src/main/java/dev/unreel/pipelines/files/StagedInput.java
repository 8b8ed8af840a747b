package dev.unreel.pipelines.files;

import dev.unreel.connector.input.Input;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.io.fs.ResourceId;

/** A temporary file that stands for an input, whose name may say what its format is. */
public record StagedInput(String name, long size, ResourceId file) implements Input {
  @Override
  public ReadableByteChannel open() throws IOException {
    return FileSystems.open(file);
  }
}
