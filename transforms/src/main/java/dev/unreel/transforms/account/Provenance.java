package dev.unreel.transforms.account;

import dev.unreel.schemas.api.Internal;
import java.io.Serializable;
import java.util.Locale;

/**
 * Where a record came from.
 *
 * @param file the input's name; empty for a record that came from no file
 * @param tapeFile which file of a tape, from 1; 0 for a flat file
 * @param record its number in that file, from 1, rejects included; 0 if it has none
 * @param bitOffset where it starts in the input, after any decompression
 */
public record Provenance(String file, int tapeFile, long record, long bitOffset)
    implements Serializable {

  /** The provenance of a record that came from no file. */
  @Internal public static final Provenance NONE = new Provenance("", 0, 0, 0);

  @Override
  public String toString() {
    return (file.isEmpty() ? "a record" : file)
        + (tapeFile > 0 ? ", file " + tapeFile : "")
        + (record > 0 ? String.format(Locale.ROOT, ", record %,d", record) : "");
  }
}
