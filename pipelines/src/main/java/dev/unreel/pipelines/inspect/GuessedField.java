package dev.unreel.pipelines.inspect;

import dev.unreel.schemas.api.Internal;
import dev.unreel.schemas.source.Names;
import java.util.List;

/**
 * A likely field of an input's records. Data does not show its name or its decimal point.
 *
 * @param bitOffset where it starts in the record, from 0
 * @param bits its size, or 0 if it runs to the end of records whose lengths vary
 * @param type as a descriptor spells it, such as {@code packed(7)}
 * @param examples a few of its values, for people to read
 * @param isSometimesInvalid whether some of the sampled records hold no value of this type there
 */
public record GuessedField(
    long bitOffset,
    long bits,
    Kind kind,
    String type,
    List<String> examples,
    boolean isSometimesInvalid) {
  /** What a field holds. */
  public enum Kind {
    TEXT,
    ZONED,
    PACKED,
    BINARY,
    FLOAT,
    /** Nothing that was recognised. */
    BYTES;

    @Override
    public String toString() {
      return Names.key(name());
    }
  }

  @Internal
  public GuessedField {}

  @Internal
  public static GuessedField of(long bitOffset, long bits, Kind kind, String type) {
    return new GuessedField(bitOffset, bits, kind, type, List.of(), false);
  }
}
