package dev.unreel.pipelines.write.source;

import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.encode.adapt.FieldMatches;
import java.util.function.Consumer;

/** Tells how the fields of a file fit those of a descriptor. */
final class FieldFit {
  private FieldFit() {}

  /** Stops the job if no record of the file could be written. */
  static void require(FieldMatches findings, String file) {
    if (!findings.problems().isEmpty()) {
      throw new DescriptorException(
          new Location(file, 0),
          "its fields do not fit the descriptor's:\n    "
              + String.join("\n    ", findings.problems()),
          "names match whatever their case; 'unreel layout' lists the fields that are wanted");
    }
  }

  /** What warns of each path that no field takes. */
  static Consumer<String> warningOfUnused(String file, PieceWriter writer) {
    return path ->
        writer.findings().warn(file + ": " + path + " is not in the descriptor, and was left out");
  }
}
