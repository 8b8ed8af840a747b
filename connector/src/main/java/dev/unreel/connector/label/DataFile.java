package dev.unreel.connector.label;

import dev.unreel.schemas.storage.FileChoice;
import dev.unreel.schemas.storage.RecordFormat;
import dev.unreel.schemas.storage.Storage;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One file of records: a whole flat file, or one of a tape's.
 *
 * @param number its position among a tape's data files, from 1; 0 for a flat file
 * @param name what its label calls it, or empty
 * @param format what its label says of its records
 * @param blockPrefix the bits that its label says to drop from the start of each block
 * @param problem why none of its blocks can be read as records, or empty
 */
public record DataFile(
    int number, String name, @Nullable RecordFormat format, long blockPrefix, String problem)
    implements Serializable {
  static DataFile unlabelled(int number) {
    return new DataFile(number, "", null, 0, "");
  }

  /** Whether {@code files} leaves it in. */
  boolean isWantedBy(Storage storage) {
    return storage.files().isEmpty() || storage.files().stream().anyMatch(this::matches);
  }

  /** A flat file counts as a tape's first. */
  boolean matches(FileChoice choice) {
    return choice.matches(Math.max(1, number), name);
  }

  @Override
  public String toString() {
    return "file " + number + (name.isEmpty() ? "" : " (" + name + ")");
  }
}
