package example;

import static org.apache.beam.sdk.values.TypeDescriptors.strings;

import dev.unreel.connector.LegacyIO;
import dev.unreel.schemas.Descriptor;
import java.nio.file.Path;
import org.apache.beam.sdk.Pipeline;
import org.apache.beam.sdk.io.TextIO;
import org.apache.beam.sdk.transforms.MapElements;

/** Takes a descriptor, an input and an output, and writes a line of text for each record. */
public final class ToText {
  private ToText() {}

  public static void main(String[] args) {
    Pipeline pipeline = Pipeline.create();
    pipeline
        .apply(LegacyIO.read(Descriptor.load(Path.of(args[0]))).from(args[1]))
        .apply(MapElements.into(strings()).via(Object::toString))
        .apply(TextIO.write().to(args[2]).withoutSharding());
    pipeline.run().waitUntilFinish();
  }
}
