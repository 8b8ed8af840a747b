package dev.unreel.connector.label;

import dev.unreel.schemas.Descriptor;
import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.Storage;
import dev.unreel.schemas.storage.WriteSettings;
import java.util.List;

/**
 * One of the files of an output.
 *
 * @param number its position, from 1
 * @param origin the name that its records' file had on another tape, or empty
 * @param last whether the output ends with it
 */
public record OutputFile(int number, String origin, boolean last) {
  /** The file of an output that has no other. */
  public static final OutputFile ONLY = new OutputFile(1, "", true);

  /** The name for its label: from {@code data-set}, its origin, {@code files}, or the record. */
  String name(Descriptor descriptor) {
    List<String> given = descriptor.storage().writing().dataSets();
    if (given.isEmpty()) {
      List<FileChoice> chosen = chosenByName(descriptor.storage());
      if (WriteSettings.fitsLabel(origin)
          && (chosen.isEmpty() || chosen.stream().anyMatch(file -> file.matches(0, origin)))) {
        return origin;
      }
      given = chosen.stream().map(FileChoice::name).toList();
    }
    return given.isEmpty()
        ? descriptor.avroSchema().getName().replace('_', '-')
        : given.get(Math.min(number, given.size()) - 1);
  }

  static List<FileChoice> chosenByName(Storage storage) {
    return storage.files().stream().filter(file -> file.position() == 0).toList();
  }
}
