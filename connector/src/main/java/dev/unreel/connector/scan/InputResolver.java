package dev.unreel.connector.scan;

import dev.unreel.connector.input.Input;
import dev.unreel.connector.label.ReelGrouping;
import dev.unreel.schemas.Descriptor;
import java.io.IOException;
import java.util.List;

/** Turns the files that were named into the inputs that are read. */
public final class InputResolver {
  private InputResolver() {}

  /** The inputs that some files hold, in order, with the reels of each set joined. */
  public static List<Input> resolve(Descriptor descriptor, List<Input> files) throws IOException {
    return List.copyOf(ReelGrouping.group(descriptor, files));
  }
}
