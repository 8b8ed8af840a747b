package dev.unreel.pipelines.write.source;

import dev.unreel.pipelines.write.PieceWriter;
import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.source.DescriptorException;
import dev.unreel.schemas.source.Location;
import dev.unreel.transforms.encode.adapt.FieldMap;
import dev.unreel.transforms.encode.adapt.FieldMatches;
import dev.unreel.transforms.encode.adapt.RecordAdapter;
import java.util.function.Consumer;
import org.apache.avro.Schema;

/** Tells how the fields of a file fit those of a descriptor. */
final class FieldFit {
  private FieldFit() {}

  static void require(Schema source, Descriptor target, String file) {
    require(RecordAdapter.forFiles(target, FieldMap.BY_NAME).check(source), file);
  }

  /** Stops the job if no record of the file could be written. */
  static void require(FieldMatches matches, String file) {
    if (!matches.problems().isEmpty()) {
      throw new DescriptorException(
          new Location(file, 0),
          "its fields do not fit the descriptor's:\n    "
              + String.join("\n    ", matches.problems()),
          "names match whatever their case; 'unreel layout' lists the fields that are wanted");
    }
  }

  /** Gives a consumer that warns of each path that no field takes. */
  static Consumer<String> warningOfUnused(String file, PieceWriter writer) {
    return path ->
        writer.findings().warn(file + ": " + path + " is not in the descriptor, and was left out");
  }
}
